"""Slips in a formula itself: something left out, turned over or mistyped, or the wrong relation."""

import math
from collections.abc import Iterator, Sequence
from functools import cache, reduce
from itertools import combinations

from grader.expressions.relation_lines import body
from grader.expressions.syntax import Node, constant, parse
from grader.marking.slips.slip import (
    OCCASIONAL,
    RARE,
    USUAL,
    VERY_USUAL,
    Rewrite,
    Slip,
    SlipKind,
    number,
    operation,
)
from grader.physics.library import relations

_ONE = number(1.0)
_PI = Node("name", "pi")
_OTHER_FUNCTION = {"log": "log10", "ln": "log10", "log10": "ln"}
_HEATING_AND_COOLING = {0.4: 0.3, 0.3: 0.4}
_MOST_TERMS = 7  # in a sum from which several are left out
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}


def rewrites(node: Node, *, in_sum: bool = False) -> Iterator[Rewrite]:
    """The formula after each slip that can be made somewhere in it, or in a relation that it calls."""
    yield from _at(node)
    if node.is_operator("+") and not in_sum:
        yield from _several_terms_left_out(node)
    for place, arg in enumerate(node.args):
        is_exponent = node.text == "**" and place == 1
        is_condition = node.kind == "if" and place == 0
        if not is_exponent and not is_condition:
            for inner in rewrites(arg, in_sum=node.is_operator("+")):
                args = (*node.args[:place], inner.formula, *node.args[place + 1 :])
                yield Rewrite(inner.slip, Node(node.kind, node.text, args))


def _at(node: Node) -> Iterator[Rewrite]:
    if node.kind == "if":
        test, then, otherwise = node.args
        yield Rewrite(Slip(SlipKind.other_case, USUAL), Node("if", args=(test, otherwise, then)))
    elif node.kind == "call" and node.text in relations():
        arguments = dict(zip(relations()[node.text].arguments, node.args, strict=True))
        for inner in relation_rewrites(node.text):
            yield Rewrite(_in_terms_of(inner.slip, node.text, arguments), inner.formula.substitute(arguments))
        yield from _other_exponent(node)
    elif node.kind == "call":
        yield from _in_function(node)
    elif node.is_operator("+", "-"):
        yield from _in_sum(node)
    elif node.is_operator("**"):
        yield from _in_power(node, *node.args)
    elif node.kind == "operator":
        yield from _in_product(node)


def _in_terms_of(slip: Slip, function: str, arguments: dict[str, Node]) -> Slip:
    """A slip in a relation, told in the problem's own names."""
    subject, other = (piece and piece.substitute(arguments) for piece in (slip.subject, slip.other))
    return slip._replace(subject=subject, other=other, inside=(function, slip))


@cache
def relation_rewrites(function: str) -> tuple[Rewrite, ...]:
    """A relation after each slip in it, as a formula of its own arguments."""
    relation = relations()[function]
    formula = _in_one_formula(function)
    found = list(rewrites(formula)) if formula else []
    others = [
        name
        for name, other in relations().items()
        if name != function
        and (other.result, other.returns) == (relation.result, relation.returns)
        and set(other.arguments) <= set(relation.arguments)
    ]
    for name in others:
        is_related = name.split("_")[0] == function.split("_")[0]
        call = Node("call", name, tuple(Node("name", each) for each in relations()[name].arguments))
        slip = Slip(SlipKind.other_relation, USUAL if is_related else RARE, source=relations()[name].name)
        found.append(Rewrite(slip, call))
    if function == "log_mean_difference":
        # Its own body guards against equal ends, and so is no plain formula.
        found += rewrites(parse(f"({' - '.join(relation.arguments)}) / ln({' / '.join(relation.arguments)})"))
    return tuple(found)


def _in_one_formula(function: str) -> Node | None:
    meanings: dict[str, Node] = {}
    formula = None
    for name, line in body(function):
        formula = meanings[name] = line.substitute(meanings)
    return formula


def _in_function(node: Node) -> Iterator[Rewrite]:
    if node.text in _OTHER_FUNCTION:
        other = Node("call", _OTHER_FUNCTION[node.text], node.args)
        yield Rewrite(Slip(SlipKind.other_logarithm, VERY_USUAL, node, other), other)
    elif node.text in ("sin", "cos", "tan"):
        angle = operation(node.args[0], "*", number(math.pi / 180))
        yield Rewrite(Slip(SlipKind.degrees, VERY_USUAL, node), Node("call", node.text, (angle,)))
    elif node.text in _ROOTS:
        yield from _in_power(node, node.args[0], number(_ROOTS[node.text]))
    elif node.text in ("sinh", "cosh", "tanh"):
        other = Node("call", node.text.removesuffix("h"), node.args)
        yield Rewrite(Slip(SlipKind.other_quantity, OCCASIONAL, node, other), other)
    elif node.text == "exp":
        other = Node("call", "exp", (Node("negative", args=node.args),))
        yield Rewrite(Slip(SlipKind.sign_of_term, OCCASIONAL, node.args[0]), other)


def _in_sum(node: Node) -> Iterator[Rewrite]:
    left, right = node.args
    is_difference = node.text == "-"
    yield Rewrite(Slip(SlipKind.term_left_out, USUAL, right), left)
    if not left.is_operator("+"):
        yield Rewrite(Slip(SlipKind.term_left_out, OCCASIONAL if is_difference else USUAL, left), right)
    yield Rewrite(
        Slip(SlipKind.sign_of_term, OCCASIONAL, right), operation(left, "+" if is_difference else "-", right)
    )
    if is_difference:
        reverse = operation(right, "-", left)
        yield Rewrite(Slip(SlipKind.other_quantity, OCCASIONAL, node, reverse), reverse)
    if is_difference and left.text == right.text == "**" and left.args[1] == right.args[1]:
        # The power of a difference is not the difference of the powers.
        merged = operation(operation(left.args[0], "-", right.args[0]), "**", left.args[1])
        yield Rewrite(Slip(SlipKind.other_quantity, USUAL, node, merged), merged)


def terms_of(node: Node) -> list[Node]:
    return [term for arg in node.args for term in terms_of(arg)] if node.is_operator("+") else [node]


def _several_terms_left_out(node: Node) -> Iterator[Rewrite]:
    """Two, such as the films on both sides of a wall; or all but one."""
    terms = terms_of(node)
    if not 3 <= len(terms) <= _MOST_TERMS:
        return
    for count in {2, len(terms) - 1}:
        for places in combinations(range(len(terms)), count):
            left_out = summed([terms[place] for place in places])
            kept = summed([term for place, term in enumerate(terms) if place not in places])
            is_both_ends = places == (0, len(terms) - 1)
            yield Rewrite(Slip(SlipKind.term_left_out, USUAL if is_both_ends else 2 * RARE, left_out), kept)


def summed(terms: Sequence[Node]) -> Node:
    return reduce(lambda total, term: operation(total, "+", term), terms)


def _other_exponent(call: Node) -> Iterator[Rewrite]:
    """A correlation's exponent is 0.4 for heating and 0.3 for cooling."""
    for place, arg in enumerate(call.args):
        if arg.kind == "number" and arg.value in _HEATING_AND_COOLING:
            other = number(_HEATING_AND_COOLING[arg.value])
            args = (*call.args[:place], other, *call.args[place + 1 :])
            yield Rewrite(Slip(SlipKind.other_power, VERY_USUAL, arg, other), Node("call", call.text, args))


def _in_product(node: Node) -> Iterator[Rewrite]:
    left, right = node.args
    is_ratio = node.text == "/"
    if not right.is_operator("*", "/"):
        yield Rewrite(_factor_left_out(right), left)
    if not left.is_operator("*", "/") and left != _ONE:
        yield Rewrite(_factor_left_out(left), operation(_ONE, "/", right) if is_ratio else right)
    if is_ratio:
        inverse = operation(right, "/", left)
        yield Rewrite(Slip(SlipKind.other_quantity, OCCASIONAL, node, inverse), inverse)
        yield Rewrite(Slip(SlipKind.upside_down, RARE, right), operation(left, "*", right))
    else:
        yield Rewrite(Slip(SlipKind.upside_down, RARE, right), operation(left, "/", right))
    if is_ratio and left.text == "-" and right.text in ("ln", "log") and right.args[0].args == left.args:
        mean = operation(operation(left.args[0], "+", left.args[1]), "/", number(2))
        yield Rewrite(Slip(SlipKind.other_relation, VERY_USUAL, source="Arithmetic mean"), mean)
    if is_ratio and right.text == "*" and right.kind == "operator":
        # Typed without brackets, a / (b c) is a / b × c.
        first, second = right.args
        unbracketed = operation(operation(left, "/", first), "*", second)
        yield Rewrite(Slip(SlipKind.upside_down, RARE, second), unbracketed)


def _factor_left_out(factor: Node) -> Slip:
    is_whole = factor.kind == "number" and factor.value.is_integer()
    return Slip(SlipKind.factor_left_out, USUAL if is_whole or factor == _PI else OCCASIONAL, factor)


def _in_power(node: Node, base: Node, exponent: Node) -> Iterator[Rewrite]:
    yield Rewrite(Slip(SlipKind.other_power, USUAL, node, base), base)
    power = constant(exponent)
    if power is None:
        return
    if power.is_integer():
        others = {power - 1, power + 1}
    else:
        others = {power / 2, power * 2} | ({1 / 4, 1 / 3, 1 / 2} if 0.2 < power < 0.6 else set())
    for other_power in sorted(others - {0, 1, power}):
        other = operation(base, "**", number(other_power))
        weight = OCCASIONAL if power.is_integer() else 2 * RARE
        yield Rewrite(Slip(SlipKind.other_power, weight, node, other), other)
