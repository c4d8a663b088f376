"""Write out indices and sums: with i = 2, `T[i + 1]` is the name `T_3`.

This works on Python's tree of an expression, so that everything after it sees only plain names.
"""

import ast
import operator
from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Any, NamedTuple

from grader import limits
from grader.expressions.fits import FITS

Position = tuple[int, ...]
RANGE = "|"  # stands for `..`, which Python cannot read; it binds more loosely than + and -

_WHOLE: Mapping[type, Callable[[int, int], Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
}
_GATHERING = ("sum", "mean", "min", "max")


class IndexingError(ValueError):
    """A fault in an index or a sum."""


@dataclass(frozen=True)
class Indices:
    values: Mapping[str, int] = field(default_factory=dict)
    families: Mapping[str, Sequence[Position]] = field(default_factory=dict)  # the members of each name
    taken: Container[str] = ()  # the names of givens and steps, which an index would hide
    position: Position | None = None  # the member that a name without an index means, as in `sum(x * y)`

    def __post_init__(self) -> None:
        for name in self.values:
            if name in self.taken:
                raise IndexingError(f'the index "{name}" is also a given or a step. Call it something else.')


def member_name(family: str, position: Position) -> str:
    return "_".join([family, *map(str, position)])


def written_out(tree: ast.expr, indices: Indices) -> ast.expr:
    return _Writer().write(tree, _Place(indices))


class _Place(NamedTuple):
    indices: Indices
    depth: int = 0


class _Writer:
    def __init__(self) -> None:
        self.terms = 0

    def write(self, tree: ast.expr, place: _Place) -> ast.expr:
        self.terms += 1
        if self.terms > limits.TERMS:
            raise IndexingError(f"written out, it has over {limits.TERMS:,} terms. Split it into steps.")
        if place.depth > limits.EXPRESSION_DEPTH:
            return tree  # too deep, which the next stage refuses
        place = place._replace(depth=place.depth + 1)
        values = place.indices.values
        match tree:
            case ast.Name(id=name) if name in values:
                return ast.Constant(values[name])
            case ast.Name(id=name) if (position := place.indices.position) and name in place.indices.families:
                return ast.Name(member_name(name, position))
            case ast.Subscript(value=ast.Name(id=name), slice=inside):
                each = inside.elts if isinstance(inside, ast.Tuple) else [inside]
                return ast.Name(member_name(name, tuple(_index(index, values) for index in each)))
            case ast.IfExp(test=test, body=body, orelse=other) if (holds := _truth(test, values)) is not None:
                return self.write(body if holds else other, place)
            case ast.Call(func=ast.Name(id=name), args=[over], keywords=[]) if name in _GATHERING:
                if isinstance(over, ast.GeneratorExp):
                    places = _places(over.generators, place)
                    return _gathered(name, [self.write(over.elt, each) for each in places])
                if name in ("sum", "mean") or _families(over, place):
                    return _gathered(name, [self.write(over, each) for each in _members(name, [over], place)])
            case ast.Call(func=ast.Name(id=name), args=args, keywords=[]) if name in FITS:
                if len(args) != 2:
                    raise IndexingError(f"{name} takes two values, x and then y: {name}(t, log(theta)).")
                places = _members(name, args, place)
                return ast.Call(tree.func, [self.write(arg, each) for arg in args for each in places], [])
        return self._children(tree, place)

    def _children(self, tree: ast.expr, place: _Place) -> ast.expr:
        def child(value: Any) -> Any:
            if isinstance(value, list):
                return [child(each) for each in value]
            return self.write(value, place) if isinstance(value, ast.expr) else value

        fields = {name: value if name == "func" else child(value) for name, value in ast.iter_fields(tree)}
        return type(tree)(**fields)


def _whole(tree: ast.expr, values: Mapping[str, int]) -> int | None:
    """The value of arithmetic on indices and whole numbers."""
    match tree:
        case ast.Constant(value=int(number)):
            return number
        case ast.Name(id=name):
            return values.get(name)
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            inner = _whole(operand, values)
            return None if inner is None else -inner
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _WHOLE:
            first, second = _whole(left, values), _whole(right, values)
            return None if first is None or second is None else int(_WHOLE[type(op)](first, second))
    return None


def _index(tree: ast.expr, values: Mapping[str, int]) -> int:
    index = _whole(tree, values)
    if index is None:
        raise IndexingError(
            f'"{ast.unparse(tree)[:40]}" cannot be an index. Use whole numbers, + - *, and the indices that '
            "the step's name brings in, as in T[i = 1..5]. A unit in brackets follows a number: 5 [mm]."
        )
    if not 0 <= index <= limits.INDEX:
        raise IndexingError(f"an index lies outside 0 to {limits.INDEX:,}. Check the range of the step.")
    return index


def _truth(test: ast.expr, values: Mapping[str, int]) -> bool | None:
    """Whether a condition on indices alone holds."""
    match test:
        case ast.Compare(left=left, ops=signs, comparators=rest) if values:
            sides = [number for side in (left, *rest) if (number := _whole(side, values)) is not None]
            if len(sides) > len(signs) and all(type(sign) in _WHOLE for sign in signs):
                return all(_WHOLE[type(sign)](*sides[at : at + 2]) for at, sign in enumerate(signs))
        case ast.BoolOp(op=join, values=tests):
            truths = [_truth(each, values) for each in tests]
            if None not in truths:
                return all(truths) if isinstance(join, ast.And) else any(truths)
        case ast.UnaryOp(op=ast.Not(), operand=operand):
            truth = _truth(operand, values)
            return None if truth is None else not truth
    return None


def _places(loops: Sequence[ast.comprehension], place: _Place) -> list[_Place]:
    """One for each term of `for j in 1..3 if j != i`."""
    places = [place]
    for loop in loops:
        outer, places = places, []
        for each in outer:
            places += _turns(loop, each)
            _bound(len(places))
    return places


def _turns(loop: ast.comprehension, place: _Place) -> Iterator[_Place]:
    match loop.target, loop.iter:
        case ast.Name(id=name), ast.BinOp(left=first, op=ast.BitOr(), right=last):
            outer = place.indices.values
            for index in range(_index(first, outer), _index(last, outer) + 1):
                values = {**outer, name: index}
                truths = [_truth(test, values) for test in loop.ifs]
                if None in truths:
                    raise IndexingError("the `if` after a range may only compare indices, as in j != i.")
                if all(truths):
                    yield place._replace(indices=replace(place.indices, values=values))
        case _:
            raise IndexingError("write a sum like sum(q[j] for j in 1..4).")


def _bound(terms: int) -> None:
    if terms > limits.SUM_TERMS:
        raise IndexingError(f"a sum may have {limits.SUM_TERMS} terms at most. Add it up in several steps.")


def _families(tree: ast.AST, place: _Place) -> list[str]:
    """The names that stand for all their members: those without an index, and outside an inner sum."""
    match tree:
        case ast.Name(id=name):
            return [name] if name in place.indices.families else []
        case ast.Subscript():
            return []
        case ast.Call(func=ast.Name(id=name), args=args):
            if name in FITS or (name in _GATHERING and len(args) == 1):
                return []
            return [family for arg in args for family in _families(arg, place)]
    return [family for child in ast.iter_child_nodes(tree) for family in _families(child, place)]


def _members(function: str, args: Sequence[ast.expr], place: _Place) -> list[_Place]:
    names = [name for arg in args for name in _families(arg, place)]
    if not names:
        raise IndexingError(
            f"{function} needs a column of data or an indexed step, as in mean(T), "
            "or a range, as in sum(q[j] for j in 1..4)."
        )
    positions = sorted(place.indices.families[names[0]])
    for name in names[1:]:
        if sorted(place.indices.families[name]) != positions:
            raise IndexingError(f"{names[0]} and {name} have different indices, so they cannot be paired.")
    _bound(len(positions))
    return [place._replace(indices=replace(place.indices, position=position)) for position in positions]


def _gathered(function: str, terms: list[ast.expr]) -> ast.expr:
    if not terms and function == "sum":
        return ast.Constant(0)
    if not terms:
        raise IndexingError(f"the range of {function} is empty. Write it from low to high: 1..4.")
    if len(terms) == 1:
        return terms[0]
    if function in ("min", "max"):
        return ast.Call(ast.Name(function), terms, [])
    total = _added(terms)
    return total if function == "sum" else ast.BinOp(total, ast.Div(), ast.Constant(len(terms)))


def _added(terms: list[ast.expr]) -> ast.expr:
    """A long sum is added in runs, which keeps its tree shallow."""
    run = 12
    if len(terms) > run:
        terms = [_added(terms[start : start + run]) for start in range(0, len(terms), run)]
    return reduce(lambda left, right: ast.BinOp(left, ast.Add(), right), terms)
