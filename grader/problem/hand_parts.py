"""Give a problem parts that a person marks: those of its file, and those that an assignment adds."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from string import ascii_lowercase

from grader import limits
from grader.errors import Place, Refusal
from grader.expressions.dimensions import Kind
from grader.expressions.graph import Graph
from grader.expressions.prose import Prose
from grader.expressions.steps import Step
from grader.expressions.syntax import Node
from grader.parts.by_hand import HandPart
from grader.parts.part import NO_UNIT
from grader.problem.model import Method, Problem, Quantity


@dataclass(frozen=True)
class AddedPart:
    """As an assignment states it, and as the record keeps it."""

    ask: str
    points: float
    explain: str = ""
    room: float | None = None


def stand_in_key(where: Place, explanation: Prose | None) -> tuple[Step, Quantity]:
    """Every part has a step for its key, so that one without a key needs no special case."""
    quantity = Quantity(Kind(), NO_UNIT, where, say=explanation, hidden=True)
    return Step(Node("number", "0", value=0.0), where), quantity


def with_added_parts(problem: Problem, added: Sequence[AddedPart], where: Place) -> Problem:
    """They follow the problem's own parts."""
    if not added:
        return problem
    if len(problem.parts) + len(added) > limits.PARTS:
        raise Refusal(f"{where}: {problem.id} would have over {limits.PARTS} parts. Add fewer.")
    parts, quantities, keys = list(problem.parts), dict(problem.steps), {}

    def prose(text: str) -> Prose:
        return Prose(text, where, {name: bool(given.kind.words) for name, given in problem.givens.items()})

    for each in added:
        letter = ascii_lowercase[len(parts)]
        name = f"added ({letter})"
        keys[name], quantities[name] = stand_in_key(where, prose(each.explain) if each.explain else None)
        parts.append(
            HandPart(
                letter=letter,
                ask=prose(each.ask),
                answer=name,
                points=each.points,
                where=where,
                room=each.room,
                added=True,
            )
        )

    def extended(graph: Graph) -> Graph:
        return Graph(graph.steps | keys, graph.givens, graph.variables)

    def methods(own: Sequence[Method]) -> tuple[Method, ...]:
        return tuple(method._replace(graph=extended(method.graph)) for method in own)

    return replace(
        problem,
        parts=tuple(parts),
        steps=quantities,
        graph=extended(problem.graph),
        mistakes=methods(problem.mistakes),
        alternatives=methods(problem.alternatives),
    )


def added_parts(problem: Problem) -> list[AddedPart]:
    """What `with_added_parts` was given."""
    added = []
    for part in problem.parts:
        if isinstance(part, HandPart) and part.added:
            explanation = problem.steps[part.answer].say
            explain = explanation.text if explanation else ""
            added.append(AddedPart(part.ask.text, part.points, explain, part.room))
    return added
