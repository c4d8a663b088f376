"""Typst to PDF. Threads take turns inside Typst, so a class goes to processes with a compiler each."""

import io
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, nullcontext
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from grader import shipped
from grader.documents.capacity import worker_count
from grader.documents.typeset.maths import typst_characters
from grader.documents.workers import Workers
from grader.errors import Refusal

Tag = TypeVar("Tag")
_DOCUMENTS_PER_WORKER = 8  # fewer are done before a worker has started
_BATCH = 4


@cache
def _fonts() -> Any:
    import typst

    return typst.Fonts()


@cache
def _compiler() -> Any:
    import typst

    # A document can read only below its root, where there is nothing of the instructor's.
    return typst.Compiler(root=shipped.STARTERS, font_paths=_fonts())


def font_families() -> list[str]:
    return sorted(_fonts().families())


@cache
def font_names() -> str:
    """A PDF depends on these as well as on its source."""
    return ",".join(font_families())


def compile_pdf(source: str) -> bytes:
    import typst

    try:
        return bytes(_compiler().compile(input=source.encode("utf-8", "replace"), format="pdf"))
    except typst.TypstError as error:
        raise Refusal(
            f"Typst could not set a document: {error.message}. Check any template that you replaced, "
            "and run `heatbank check` on your problems."
        ) from error


def svg_to_png(svg: str) -> bytes:
    """A picture on white, at twice a screen's usual resolution."""
    import typst

    source = (
        "#set page(width: auto, height: auto, margin: 0pt, fill: white)\n"
        f'#image(bytes("{typst_characters(svg)}"), format: "svg")'
    )
    try:
        return bytes(_compiler().compile(input=source.encode("utf-8", "replace"), format="png", ppi=192))
    except typst.TypstError as error:
        raise Refusal(
            f"Typst could not draw a figure: {error.message}. Run `heatbank check` on your problems."
        ) from error


@contextmanager
def press(count: int) -> Iterator["Press"]:
    """For about so many documents. Its workers get ready while the caller does other things."""
    processes = worker_count(count, _DOCUMENTS_PER_WORKER)
    with Workers(_warm_up, processes) if processes > 1 else nullcontext() as workers:
        yield Press(workers)


def _warm_up() -> None:
    compile_pdf("Aa *b* _c_ $x^2$")


class Press(NamedTuple):
    workers: Workers | None

    def compile_all(
        self, sources: Iterable[tuple[Tag, str]], failed: Callable[[Tag, Refusal], None] | None = None
    ) -> Iterator[tuple[Tag, bytes]]:
        """PDFs in the order of their sources.

        With `failed`, a source that does not compile is told to it, and gives no bytes.
        """
        tags: deque[Tag] = deque()

        def texts() -> Iterator[str]:
            for tag, source in sources:
                tags.append(tag)
                yield source

        for result in self.workers.map(_attempt, texts(), _BATCH) if self.workers else map(_attempt, texts()):
            tag = tags.popleft()
            if isinstance(result, Refusal):
                if failed is None:
                    raise result
                failed(tag, result)
            yield tag, result if isinstance(result, bytes) else b""


def compile_alone(source: str) -> bytes:
    """In a process that then ends. Typst keeps what it has set, which for a long document is a great deal."""
    with Workers(_warm_up, 1) as workers:
        (result,) = workers.map(_attempt, [source], 1)
    if isinstance(result, Refusal):
        raise result
    return result


def _attempt(source: str) -> bytes | Refusal:
    try:
        return compile_pdf(source)
    except Refusal as refusal:
        return refusal


def merge(paths: Iterable[Path]) -> bytes:
    """One PDF for two-sided printing: each file starts on a fresh leaf."""
    import pypdfium2

    output = io.BytesIO()
    with pypdfium2.PdfDocument.new() as merged:
        for path in paths:
            with pypdfium2.PdfDocument(path.read_bytes()) as sheet:
                merged.import_pages(sheet)
                if len(sheet) % 2:
                    merged.new_page(*sheet.get_page_size(0)).close()
        merged.save(output)
    return output.getvalue()


def has_every_glyph(source: str) -> bool:
    """PDF/A forbids the box that stands for a missing glyph, so compiling to it is the test."""
    import typst

    dated = f"#set document(date: datetime(year: 2000, month: 1, day: 1))\n{source}"
    try:
        _compiler().compile(input=dated.encode("utf-8", "replace"), format="pdf", pdf_standards=["a-2b"])
    except typst.TypstError:
        return False
    return True
