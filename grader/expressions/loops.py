"""Find the steps that depend on each other, and which of them are the unknowns of each such loop."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from grader.errors import Refusal
from grader.expressions.steps import Step, reach

Edges = Mapping[str, Sequence[str]]


class Loop(NamedTuple):
    """Roots that are solved together, or steps that are marched together."""

    unknowns: tuple[str, ...]
    steps: frozenset[str]  # the others, which are worked anew for each trial value


def open_variables(steps: Mapping[str, Step], variables: frozenset[str]) -> dict[str, frozenset[str]]:
    """The steps that vary with a variable of integration, and so have no one value, with those variables."""
    users = _reversed({name: step.names for name, step in steps.items()}) if variables else {}
    found: dict[str, frozenset[str]] = {}
    for variable in variables:
        passed_on = {
            used: [name for name in names if steps[name].over != variable or used in steps[name].outer_names]
            for used, names in users.items()
        }
        for name in reach([variable], passed_on):
            found[name] = found.get(name, frozenset()) | {variable}
    return found


def dependencies(steps: Mapping[str, Step]) -> dict[str, list[str]]:
    """What each step uses. Marched steps that one another's derivatives use count as using each other."""
    edges = {name: list(step.names) for name, step in steps.items()}
    if not any(step.is_marched for step in steps.values()):
        return edges
    direct = {name: step.names for name, step in steps.items() if not step.is_marched}
    for name, step in steps.items():
        used = reach(step.formula.names(), direct) if step.over else set()
        for other in sorted(used & steps.keys()):
            if not steps[other].is_marched or steps[other].over != step.over:
                continue
            if step.is_marched and steps[other].between == step.between:
                edges[other].append(name)
            elif step.is_integral:
                raise Refusal(
                    f"{step.where}: step {name}: its integrand would take {other} at its final value. To let "
                    f"{other} vary, write this step as a `derivative` with `initial: 0`. To take the final "
                    f"value, give the variable another name than {step.over}."
                )
    return edges


def find_loops(steps: Mapping[str, Step], edges: Edges, varying: Mapping[str, frozenset[str]]) -> list[Loop]:
    """Every loop, each before those that lie inside it."""

    def among(names: Sequence[str]) -> Iterator[Loop]:
        for tangle in _tangles(names, steps, edges):
            unknowns = _unknowns(tangle, steps, edges, varying)
            others = [name for name in tangle if name not in unknowns]
            yield Loop(tuple(unknowns), frozenset(others))
            waiting.append(others)

    loops: list[Loop] = []
    waiting = [list(steps)]
    while waiting:
        loops += among(waiting.pop())
    return loops


def _reversed(edges: Edges) -> dict[str, list[str]]:
    users: dict[str, list[str]] = {}
    for name, used in edges.items():
        for each in used:
            users.setdefault(each, []).append(name)
    return users


def _tangles(names: Sequence[str], steps: Mapping[str, Step], edges: Edges) -> Iterator[list[str]]:
    """For each root and marched step among these, the steps that both use it and are used by it."""
    unknowns = [name for name in names if steps[name].is_root or steps[name].is_marched]
    inside = {name: edges[name] for name in names} if unknowns else {}
    users = _reversed(inside)
    placed: set[str] = set()
    for unknown in unknowns:
        if unknown in placed:
            continue
        tangle = reach([unknown], inside) & reach([unknown], users)
        step = steps[unknown]
        if step.is_root and not tangle.intersection(step.formula.names()):
            raise Refusal(
                f"{step.where}: step {unknown}: its equation does not involve {unknown}. Put it in."
            )
        placed |= tangle
        yield [name for name in names if name in tangle]


def _unknowns(
    tangle: Sequence[str], steps: Mapping[str, Step], edges: Edges, varying: Mapping[str, frozenset[str]]
) -> list[str]:
    """The outermost unknowns. A root that varies inside an integral is solved there, for each point."""
    candidates = [name for name in tangle if steps[name].is_root or steps[name].is_marched]
    fewest = min(len(varying.get(name, ())) for name in candidates)
    outermost = [name for name in candidates if len(varying.get(name, ())) == fewest]
    roots = [name for name in outermost if steps[name].is_root]
    marched = [name for name in outermost if steps[name].is_marched]
    if not marched:
        return roots
    # A root whose equation settles it at any one instant is solved at each instant of the march. One that
    # acts only through the march, or sets its ends, is found by marching again and again.
    instant = {name: edges[name] for name in tangle if name not in marched}
    setting = reach((used for name in marched for used in steps[name].outer_names), instant)
    if outer := [name for name in roots if name in setting or name not in reach(edges[name], instant)]:
        return outer
    first = steps[marched[0]]
    for name in marched:
        if (steps[name].over, steps[name].between) != (first.over, first.between):
            raise Refusal(
                f"{steps[name].where}: the steps {marched[0]} and {name} depend on each other, so they are "
                "marched together. Give them the same `over` and `between`."
            )
    return marched
