"""Write the sheets, the printer's PDF and the linked copies, each only if it has changed."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from grader.course.changes import Change, outdated_sheets, outdates_solutions
from grader.course.print_run import LARGE_PRINT, copies, large_print_students, pile
from grader.course.record import Record
from grader.documents import pdf
from grader.documents.keys import sheet_pages, sheets_of
from grader.documents.pages import render_all
from grader.jobs.files import (
    ANSWER_TABLE,
    FORMULA_SHEET,
    LINKS,
    MARKING_KEY,
    POSTED_SHEETS,
    PRINT,
    sheet_name,
    stamp,
    volumes,
    web_name,
)
from grader.jobs.fonts import missing_fonts
from grader.jobs.posting import write_posted_sheets
from grader.jobs.results import Progress
from grader.notices import Notice
from grader.storage.folder import Folder
from grader.storage.swap import digest
from grader.tables.writing import csv_bytes

_FORMATS = ("html", "pdf")
_WHOLE_CLASS = (PRINT, POSTED_SHEETS, FORMULA_SHEET)  # how the names of the files for the whole class begin


class SheetsWritten(NamedTuple):
    files: int
    notices: tuple[Notice, ...]


@dataclass(frozen=True)
class CopiesRemoved(Notice):
    files: int
    not_replaced: tuple[str, ...]  # formats

    @classmethod
    def of(cls, names: Sequence[str], formats: Sequence[str]) -> "CopiesRemoved":
        removed = {name.rpartition(".")[2] for name in names}
        return cls(len(names), tuple(sorted(removed - set(formats))))


def prepare(folder: Folder, record: Record, formats: Sequence[str]) -> None:
    """Meet what would stop the sheets before the record changes: another's file, or a faulty template."""
    folder.claim(sheet_name(handout, format) for handout in copies(record) for format in formats)
    folder.claim(_formula_sheets(record, formats))
    if "pdf" in formats:
        folder.claim([f"{PRINT}.pdf"])
    if record.link_base:
        folder.claim([LINKS, "web/index.html"])
    if record.one_file:
        folder.claim([POSTED_SHEETS])
    if record.settings.templates:
        if "pdf" in formats:
            pdf.compile_pdf(sheet_pages(record, "typst")(0))
        sheet_pages(record, "html")(0)


def outdated_copies(folder: Folder, earlier: Record, record: Record, changes: Sequence[Change]) -> list[str]:
    """Every file, in whatever format, that holds a sheet which now asks for something else."""
    outdated = outdated_sheets(earlier, record, changes)
    if not outdated:
        return []
    names = []
    for handout in copies(earlier):
        if earlier.sheets[handout.row].name in outdated:
            for format in _FORMATS:
                names += [sheet_name(handout, format), web_name(earlier, handout.student.id, "sheet", format)]
    present = {*folder.written("students/"), *folder.written("web/")}
    whole_class = [name for start in _WHOLE_CLASS for name in folder.written(start)]
    return [name for name in names if name in present] + whole_class


def outdated_solutions(folder: Folder, changes: Sequence[Change]) -> list[str]:
    if not outdates_solutions(changes):
        return []
    starts = ("instructor/keys/", ANSWER_TABLE, MARKING_KEY)
    return [name for start in starts for name in folder.written(start)]


class _Run:
    """One format's sheets, written in the handouts' order as far as they are asked for."""

    def __init__(
        self, folder: Folder, record: Record, format: str, press: pdf.Press, progress: Progress
    ) -> None:
        self.folder = folder
        self.names = [sheet_name(handout, format) for handout in copies(record)]
        self.stamps: list[str] = []
        self.written = 0
        self._done = -1
        rows = progress(f"{format.upper()} sheets", len(self.names))
        if format == "pdf":
            self._fresh = press.compile_all(self._changed(map(sheet_pages(record, "typst"), rows)))
        else:
            pages = self._changed(render_all(record, sheet_pages, rows, len(self.names)))
            self._fresh = ((row, page.encode("utf-8", "replace")) for row, page in pages)

    def _changed(self, sources: Iterator[str]) -> Iterator[tuple[int, str]]:
        for row, source in enumerate(sources):
            self.stamps.append(stamp(self.names[row], source))
            if not self.folder.is_current(self.names[row], self.stamps[row]):
                yield row, source

    def finish(self, row: int) -> None:
        """Bring every sheet up to this row up to date."""
        while self._done < row:
            self._done, content = next(self._fresh, (len(self.names), None))
            if content is not None:
                self.folder.write(self.names[self._done], content, self.stamps[self._done])
                self.written += 1

    def path(self, row: int) -> Path:
        self.finish(row)
        return self.folder.root / self.names[row]


def write(
    folder: Folder, record: Record, formats: Sequence[str], press: pdf.Press, progress: Progress
) -> SheetsWritten:
    written = 0
    notices: list[Notice] = []
    for format in formats:
        run = _Run(folder, record, format, press, progress)
        if format == "pdf":
            _write_merged(folder, record, run)
            notices += missing_fonts(record, with_instructions=True)
        run.finish(len(run.names))
        written += run.written
    _write_formula_sheets(folder, record, formats)
    if record.open_sheets and not large_print_students(record):
        folder.remove(name for name in folder.written("students/") if Path(name).stem.endswith(LARGE_PRINT))
    if record.link_base:
        _write_links(folder, record)
    if record.one_file:
        notices += write_posted_sheets(folder, record, progress)
    return SheetsWritten(written, tuple(notices))


def _write_merged(folder: Folder, record: Record, run: _Run) -> None:
    """A first build merges each sheet as it comes, while the workers go on."""
    order = pile(record)
    wanted = dict(volumes(PRINT, len(order)))
    folder.remove(name for name in folder.written(PRINT) if name not in wanted)
    for name, places in wanted.items():
        rows = [order[place] for place in places]
        content = None if (folder.root / name).exists() else pdf.merge(map(run.path, rows))
        run.finish(max(rows))
        if not folder.is_current(name, made_from := digest("".join(run.stamps[row] for row in rows))):
            folder.write(name, content or pdf.merge(map(run.path, rows)), made_from)


def _formula_sheets(record: Record, formats: Sequence[str]) -> list[str]:
    if not record.settings.by_topic:
        return []
    names = [f"{FORMULA_SHEET}.{format}" for format in formats]
    if "pdf" in formats and large_print_students(record):
        names.append(f"{FORMULA_SHEET}{LARGE_PRINT}.pdf")
    return names


def _write_formula_sheets(folder: Folder, record: Record, formats: Sequence[str]) -> None:
    wanted = _formula_sheets(record, _FORMATS)
    folder.remove(name for name in folder.written(FORMULA_SHEET) if name not in wanted)
    for name in _formula_sheets(record, formats):
        is_pdf = name.endswith(".pdf")
        sheets = sheets_of(record, "typst" if is_pdf else "html")
        source = sheets.formula_sheet(large_print=LARGE_PRINT in name)
        if not folder.is_current(name, made_from := stamp(name, source)):
            folder.write(
                name, pdf.compile_pdf(source) if is_pdf else source.encode("utf-8", "replace"), made_from
            )


def _write_links(folder: Folder, record: Record) -> None:
    def link(name: str) -> str:
        return record.link_base.rstrip("/") + name.removeprefix("web")

    # Without an index, many servers list the folder.
    folder.write(
        "web/index.html", b"<!doctype html><title>Use your own link</title>Use the link that you were sent."
    )
    sheet_links = {}
    for handout in () if record.open_sheets else record.handouts:
        for format in _FORMATS:
            if (sheet := folder.root / sheet_name(handout, format)).exists():
                name = web_name(record, handout.student.id, "sheet", format)
                folder.write(name, sheet.read_bytes())
                sheet_links[handout.student.id, format] = link(name)
    rows = []
    for student in record.students:
        if student.id not in record.left:
            links = [sheet_links.get((student.id, format), "") for format in _FORMATS]
            feedback = link(web_name(record, student.id, "feedback", "html"))
            rows.append((student.id, student.name, student.email, student.login, *links, feedback))
    folder.write_together(
        {LINKS: csv_bytes(("student", "name", "email", "login", "sheet", "pdf", "feedback"), rows)}
    )
