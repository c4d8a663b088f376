"""Ask only some of a problem's parts, under new letters. The solution stays whole."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from string import ascii_lowercase
from typing import Any, NamedTuple

from grader.expressions.prose import Prose
from grader.parts.part import Part
from grader.problem.model import Method, Problem
from grader.problem.part_references import letters_in, relabelled, speaks_of_previous_part


class SelectionError(ValueError):
    """Whoever knows the assignment's file and line adds them."""


class Selection(NamedTuple):
    """What an assignment says about a problem's parts. Its letters are those of the problem's file."""

    letters: tuple[str, ...] = ()  # none for all
    scaffold: bool = True
    points: Sequence[float] | Mapping[str, float] = ()  # in the order asked, or by letter


def selected(problem: Problem, selection: Selection) -> Problem:
    parts = {part.letter: part for part in problem.parts}
    letters = list(selection.letters or (parts if selection.scaffold else end_results(problem)))
    for letter in letters:
        if letter not in parts:
            raise SelectionError(f"{problem.id} has no part ({letter}). Its parts are {', '.join(parts)}.")
        if letters.count(letter) > 1:
            raise SelectionError(f"part ({letter}) of {problem.id} is listed twice. Keep one.")
    if not letters:
        raise SelectionError(f"no part of {problem.id} is `final`. Name those to keep under `parts`.")
    if letters != list(parts):
        _require_standing_alone(problem, letters)
    points = {letter: parts[letter].points for letter in letters}
    return with_parts(problem, {**points, **_stated_points(problem, letters, selection.points)})


def end_results(problem: Problem) -> list[str]:
    """The parts that no other is worked from, unless their author says otherwise.

    Where parts depend on each other through an unknown that is solved for, the unknown is the result.
    """
    graph = problem.graph
    needs = {part.answer: graph.involved([part.answer]) for part in problem.parts}

    def leads_on(step: str) -> bool:
        feeds_another = any(needs[step] < other for other in needs.values())
        in_a_loop = any(graph.steps[other].between and needs[other] == needs[step] for other in needs)
        return feeds_another or (in_a_loop and not graph.steps[step].between)

    return [
        part.letter
        for part in problem.parts
        if part.scaffolding.final or (part.scaffolding.final is None and not leads_on(part.answer))
    ]


def _stated_points(
    problem: Problem, letters: Sequence[str], points: Sequence[float] | Mapping[str, float]
) -> Mapping[str, float]:
    asked = f"The parts asked are {', '.join(letters)}, by their letters in the problem's own file."
    if isinstance(points, Mapping):
        if others := sorted(points.keys() - set(letters)):
            raise SelectionError(
                f"`points` names part ({others[0]}) of {problem.id}, which is not asked. {asked}"
            )
        return points
    if points and len(points) != len(letters):
        raise SelectionError(f"`points` needs one number for each part of {problem.id}. {asked}")
    return dict(zip(letters, points, strict=False))


def _worded(problem: Problem, letters: Sequence[str]) -> list[Part]:
    """The parts kept. One that no longer follows all that came before it takes its wording for that case."""
    parts = {part.letter: part for part in problem.parts}
    kept = []
    for place, letter in enumerate(letters):
        part = parts[letter]
        follows_all = {other for other in parts if other < letter} <= set(letters[:place])
        kept.append(part if follows_all else replace(part, ask=part.scaffolding.alone or part.ask))
    return kept


def _require_standing_alone(problem: Problem, letters: Sequence[str]) -> None:
    """A sheet's words cannot be changed by guesswork, so one that speaks of a part left out is refused."""
    gone = {part.letter for part in problem.parts} - set(letters)
    kept = _worded(problem, letters)
    for prose in replace(problem, parts=tuple(kept)).sheet_prose():
        if missing := sorted(letters_in(prose.text) & gone):
            raise SelectionError(
                f"part ({missing[0]}) of {problem.id} is left out, but {prose.where} speaks of it. Keep that "
                "part, move those words into its `ask`, or give the part that needs them an `alone` wording."
            )
    for part, before in zip(kept, ["", *letters], strict=False):
        previous = ascii_lowercase[: ascii_lowercase.index(part.letter)][-1:]
        if previous and previous != before and speaks_of_previous_part(part.ask.text):
            raise SelectionError(
                f"part ({part.letter}) of {problem.id} speaks of the part before it ({part.ask.where}). "
                f"Keep ({previous}) before it, or give it an `alone` wording."
            )


def with_parts(problem: Problem, points: Mapping[str, float]) -> Problem:
    """`points` names the parts to ask, in order, by their letters in the problem's file."""
    kept = [replace(part, points=points[part.letter]) for part in _worded(problem, list(points))]
    if list(points) == [part.letter for part in problem.parts]:
        return replace(problem, parts=tuple(kept))
    letters = {part.letter: "" for part in problem.parts} | dict(zip(points, ascii_lowercase, strict=False))
    left_out = tuple(part for part in problem.parts if part.letter not in points)
    asked = [part.answer for part in kept]

    def reworded(prose: Prose) -> Prose:
        text = relabelled(prose.text, letters)
        return prose if text == prose.text else prose.with_text(text)

    def bearing(methods: Sequence[Method]) -> tuple[Method, ...]:
        changing = (method for method in methods if method.graph.involved(asked) & method.steps.keys())
        return tuple(method._replace(say=reworded(method.say)) for method in changing)

    steps = {}
    for name, step in problem.steps.items():
        explains_options_left_out = step.hidden and name not in asked
        steps[name] = step._replace(
            say=reworded(step.say) if step.say and not explains_options_left_out else None
        )
    return replace(
        problem,
        parts=tuple(replace(part.reworded(reworded), letter=letters[part.letter]) for part in kept),
        left_out=left_out,
        statement=reworded(problem.statement),
        figure=problem.figure and _in_tree(problem.figure, reworded),
        assumptions=tuple(map(reworded, problem.assumptions)),
        steps=steps,
        mistakes=bearing(problem.mistakes),
        alternatives=bearing(problem.alternatives),
        waivers={limit: reworded(reason) for limit, reason in problem.waivers.items()},
    )


def _in_tree(tree: Any, change: Callable[[Prose], Prose]) -> Any:
    if isinstance(tree, Prose):
        return change(tree)
    if isinstance(tree, Mapping):
        return {key: _in_tree(branch, change) for key, branch in tree.items()}
    return [_in_tree(branch, change) for branch in tree] if isinstance(tree, list) else tree
