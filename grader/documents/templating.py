"""Jinja for HTML and for Typst. In both, a plain string can only ever be text."""

import io
import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache, lru_cache
from typing import Any

from jinja2 import (
    ChoiceLoader,
    DictLoader,
    Environment,
    FileSystemLoader,
    StrictUndefined,
    Template,
    TemplateError,
    TemplateSyntaxError,
)
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup, escape

from grader import sentences, shipped
from grader.documents.typeset.direction import by_direction
from grader.documents.typeset.maths import Format, typst_characters
from grader.errors import Refusal
from grader.quantities import printing
from grader.sentences import sheet


class TypstCode(str):
    """Typst that heatbank wrote itself, to be placed as it is."""

    __slots__ = ()


def trusted(marked_up: str, format: Format) -> str:
    if format == "html":
        return Markup(marked_up)
    return TypstCode(f"[{marked_up}]") if format == "typst" else marked_up


def typst_value(value: Any) -> str:
    """A Python value as a Typst expression."""
    if isinstance(value, str):
        return value if isinstance(value, TypstCode) else _quoted(value)
    if value is None or isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return repr(value)
    if isinstance(value, list | tuple):
        return "(" + "".join(f"{typst_value(item)}, " for item in value) + ")"
    return _quoted(str(value))


@lru_cache(maxsize=1024)
def _quoted(text: str) -> str:
    return f'"{typst_characters(text)}"'


def typst_data(value: Any) -> TypstCode:
    """Lists of plain values. Typst reads JSON much faster than its own syntax."""
    return TypstCode(f"json(bytes({typst_value(json.dumps(value, ensure_ascii=False))}))")


def built_in_names() -> list[str]:
    return sorted(path.name for path in shipped.TEMPLATES.iterdir() if path.is_file())


class Templates:
    """The built-in templates, less those that an instructor has replaced."""

    def __init__(self, own: Mapping[str, str] | None = None) -> None:
        self._own = tuple(sorted((own or {}).items()))

    @property
    def are_built_in(self) -> bool:
        return not self._own

    def render(self, name: str, /, **context: Any) -> str:
        with self._template(name) as template:
            return template.render(context)

    def render_large(self, name: str, /, **context: Any) -> bytes:
        """In UTF-8, without ever holding the whole as text, which can take several times the memory."""
        content = io.BytesIO()
        with self._template(name) as template:
            template.stream(context).dump(content, "utf-8", "replace")
        return content.getvalue()

    @contextmanager
    def _template(self, name: str) -> Iterator[Template]:
        try:
            yield _environment(self._own, name.split(".")[1]).get_template(name)
        except TemplateSyntaxError as error:
            raise Refusal(f"{error.name}:{error.lineno}: {error.message}. Mend the template.") from error
        except TemplateError as error:
            raise Refusal(f"{name}: {error}. Mend the template, or one that it includes.") from error
        except (TypeError, ValueError, ArithmeticError, LookupError, RecursionError) as error:
            if not self._own:
                raise
            raise Refusal(f"{name}: {error}. Mend the templates that you replaced.") from error


class _BuiltInEnvironment(Environment):
    def getattr(self, obj: Any, attribute: str) -> Any:
        """Jinja would find `say.sheet` only after failing to find it as an attribute, which is slow."""
        if type(obj) is dict and attribute in obj:
            return obj[attribute]
        try:
            return getattr(obj, attribute)
        except AttributeError:
            return super().getattr(obj, attribute)


@cache
def _environment(own: tuple[tuple[str, str], ...], kind: str) -> Environment:
    # The sandbox doubles the time, and the built-in templates are heatbank's own code.
    environment = (SandboxedEnvironment if own else _BuiltInEnvironment)(
        loader=ChoiceLoader([DictLoader(dict(own)), FileSystemLoader(shipped.TEMPLATES)]),
        autoescape=kind == "html",
        finalize=typst_value if kind == "typ" else None,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        optimized=False,  # folding constants takes longer than it saves
    )
    environment.filters["number"] = printing.number
    environment.filters["data"] = typst_data
    environment.filters["by_direction"] = by_direction
    environment.filters["points"] = points
    environment.filters["fill"] = _fill_html if kind == "html" else str.format
    environment.globals["say"] = sentences.catalogue()
    return environment


def _fill_html(sentence: str, **values: Any) -> Markup:
    """Values that are markup stay so, and the rest is escaped."""
    escaped = {name: each if isinstance(each, int | float) else escape(each) for name, each in values.items()}
    return Markup(_escaped_sentence(sentence).format_map(escaped))


@lru_cache(maxsize=1024)
def _escaped_sentence(sentence: str) -> str:
    return str(escape(sentence))


def points(value: float) -> str:
    shown = f"{round(value, 2):g}"
    return sheet.ONE_POINT if shown == "1" else sheet.POINTS.format(points=shown)
