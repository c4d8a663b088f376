"""Each problem's section of a feedback page. Sections that differ only in their texts share one rendering."""

from collections.abc import Mapping
from typing import Any

from markupsafe import Markup, escape

from grader.documents.slots import as_pattern
from grader.documents.templating import Templates
from grader.expressions.prose import slot


class FeedbackSections:
    def __init__(self, templates: Templates) -> None:
        self._templates = templates
        self._patterns: dict[tuple[object, ...], str] = {}

    def section(
        self, problem: Mapping[str, Any], marks: str, earned: float, *, all_correct: bool, withhold: bool
    ) -> Markup:
        """`marks` are the boxes of its parts."""
        facts = {"earned": earned, "all_correct": all_correct, "withhold": withhold}
        if not self._templates.are_built_in:
            # An instructor's template may do more with a text than print it.
            return Markup(self._render(problem, marks, facts))
        texts = _texts(problem) | {"marks": marks}
        heading = {name: problem[name] for name in ("number", "title", "points")}
        shape = (*heading.values(), *facts.values(), *texts)
        if shape not in self._patterns:
            stand_in = heading | _placeholders(texts)
            self._patterns[shape] = as_pattern(self._render(stand_in, slot("marks"), facts))
        return Markup(self._patterns[shape].format_map(texts))

    def _render(self, problem: Mapping[str, Any], marks: str, facts: Mapping[str, Any]) -> str:
        return self._templates.render("feedback-problem.html.j2", problem=problem, marks=marks, **facts)


def _texts(problem: Mapping[str, Any]) -> dict[str, str]:
    """In HTML, all that the problem has of what differs between students."""
    texts = {name: problem[name] for name in ("statement", "solution") if problem.get(name)}
    for name in ("figure", "plot"):
        if picture := problem.get(name):
            texts[f"{name}_svg"] = picture.svg
            texts[f"{name}_alt"] = escape(picture.alt)
    return texts


def _placeholders(texts: Mapping[str, str]) -> dict[str, object]:
    """What a template gets in place of these texts and pictures."""
    placeholders: dict[str, object] = {}
    for name in ("statement", "solution"):
        placeholders[name] = slot(name) if name in texts else ""
    for name in ("figure", "plot"):
        picture = {"svg": slot(f"{name}_svg"), "alt": slot(f"{name}_alt")}
        placeholders[name] = picture if f"{name}_svg" in texts else None
    return placeholders
