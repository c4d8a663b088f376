"""A worked solution from a problem's steps: for each, the formula, the numbers put in and the result.

Lines are composed once for each way through the solution, with slots that every variant fills in.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property

import numpy as np

from grader.documents.passages import Passage, Sentence, filled, listed
from grader.documents.reference import column_unit, key_unit
from grader.documents.typeset.formulas import formula, is_series
from grader.documents.typeset.latex import from_latex, symbol
from grader.documents.typeset.maths import EQUALS, Math, fenced, row, sign
from grader.documents.worked_fits import fit_pieces
from grader.documents.worked_numerics import NumericalSteps
from grader.documents.worked_quantities import Quantities
from grader.expressions.dimensions import Kind
from grader.expressions.expansion import decided
from grader.expressions.fits import FITS
from grader.expressions.functions import CONSTANTS
from grader.expressions.relation_lines import body
from grader.expressions.scope import Mask
from grader.expressions.simplifying import simplified
from grader.expressions.syntax import Node
from grader.physics.library import relations
from grader.physics.relation import Array
from grader.problem.model import Problem, size_of
from grader.problem.ranges import stated_limits
from grader.quantities.units import Unit, parse_unit
from grader.sentences import solution as say

# The end of a relation's `tex` that gives its limit where an argument is 1.
_LIMIT = re.compile(r",\s*\\quad \\text\{at \} (\w+) = 1:.*")
_LONGEST_PIECE, _LONGEST_BRACKET = 10, 26  # in names, numbers and signs


def _is_long_sum(node: Node, longest: int) -> bool:
    if not node.is_operator("+", "-") or not node.args[0].names():
        return False
    return not is_series(node) and len(list(node.walk())) > longest


class Worked(Quantities):
    def __init__(self, problem: Problem, values: Mapping[str, Array]) -> None:
        super().__init__(problem, values)
        self._decisions = [
            each
            for name in problem.valued_steps
            if not problem.graph.steps[name].over and not problem.steps[name].hidden
            for each in self._forks(problem.graph.steps[name].formula)
        ]

    def way(self, index: int) -> tuple[bool, ...]:
        """Variants with the same way share their passages."""
        return tuple(decision[index] for decision in self._decisions)

    def _forks(self, node: Node) -> Iterator[list[bool]]:
        for each in node.walk():
            if each.kind == "if":
                yield (self.scope.evaluate(each.args[0]) == 1).tolist()
            elif each.kind == "lookup":
                yield self.on_a_row(each).tolist()
            elif each.kind == "call" and each.text in relations():
                meaning = dict(zip(relations()[each.text].arguments, each.args, strict=True))
                yield self.at_limit(each).tolist()
                for name, line in body(each.text):
                    meaning[name] = line.substitute(meaning)
                    tests = (n.args[0].substitute(meaning) for n in line.walk() if n.kind == "if")
                    yield from ((self.scope.evaluate(test) == 1).tolist() for test in tests)

    def at_limit(self, call: Node) -> Mask:
        relation = relations()[call.text]
        if not (limit := _LIMIT.search(relation.tex)):
            return np.zeros(size_of(self.values), dtype=bool)
        argument = call.args[list(relation.arguments).index(limit[1])]
        return np.asarray(np.isclose(self.scope.evaluate(argument), 1, rtol=1e-3))

    def on_a_row(self, lookup: Node) -> Mask:
        keys = np.array(self.problem.tables[lookup.text.split(".")[0]].key.values)
        at = self.scope.evaluate(lookup.args[0])
        return np.asarray(np.isclose(at[:, None], keys, rtol=1e-9, atol=0).any(axis=1))

    def passages(self, index: int) -> list[Passage]:
        told: set[str] = set()
        passages = NumericalSteps(self, lambda name: _Composer(self, index, name, told)).passages()
        return [passage for passage in passages if passage.sentences or passage.equations]

    @cached_property
    def in_symbols_only(self) -> set[str]:
        """Steps that serve only formulas, and whose numbers would come from givens that no sheet prints."""
        problem = self.problem
        unprinted = problem.givens.keys() - problem.printed_givens
        serving = problem.graph.involved(part.answer for part in problem.parts if part.formula)
        return {
            name for name in serving - problem.used_as_numbers if problem.graph.involved([name]) & unprinted
        }


class _Composer:
    """Composes one step, as the variant at `index` goes through it."""

    def __init__(self, worked: Worked, index: int, name: str, told: set[str]) -> None:
        self.worked = worked
        self.problem = worked.problem
        self.index = index
        self.name = name
        self.told = told  # relations and tables that an earlier step has introduced
        self.result = Passage(name)
        self.has_branched = False
        self.long_sums = 0

    def tell(self, sentence: str, **values: Sentence) -> None:
        self.result.sentences.append(filled(sentence, **values))

    def passage(self) -> Passage:
        quantity, step = self.problem.steps[self.name], self.problem.graph.steps[self.name]
        if quantity.say:
            self.result.sentences.append([quantity.say])
        if quantity.hidden:
            return self.result
        if step.between:
            self.root(step.formula)
        else:
            self.line(self.name, step.formula)
            self.asked_formulas()
        if waiver := self.problem.waivers.get(f"{self.name}.boundary"):
            self.result.sentences.append([waiver])
        return self.result

    def asked_formulas(self) -> None:
        """The step in the symbols that a part asks for, unless its own line is in those already."""
        for part in self.problem.parts:
            if part.answer == self.name and part.formula:
                key, own = (decided(each, self.holds) for each in (part.formula, self.formula))
                if key != own:
                    pieces = self.terms(simplified(key), self.worked.symbolic)
                    # A line with numbers stays last, since it ends in the result.
                    place = len(self.result.equations) - (self.name not in self.worked.in_symbols_only)
                    self.result.equations.insert(place, [self.worked.symbols[self.name], *pieces])

    @property
    def formula(self) -> Node:
        return self.problem.graph.steps[self.name].formula

    def holds(self, test: Node) -> bool:
        return bool(self.worked.scope.evaluate(test)[self.index] == 1)

    def root(self, equation: Node) -> None:
        own = self.worked.symbols[self.name]
        sentence = say.ITERATE_AND_CONFIRM if self.problem.graph.loops[self.name] else say.ITERATE
        self.tell(sentence, unknown=[own])
        found = row(Math("mspace", "0.5"), sign("⇒"), Math("mspace", "0.5"), own)
        pieces = [*self.equation(equation), found, *self.worked.outcome(self.name)]
        self.result.equations.append(pieces)

    def equation(self, equation: Node) -> list[Math]:
        left, right = (self.expand(side) for side in equation.args)
        return [self.worked.symbolic(left), row(Math("mtext", ""), EQUALS, self.worked.symbolic(right))]

    def line(self, name: str, node: Node) -> None:
        node = self.branch(node)
        own = self.worked.symbols[name]
        kelvin = hourly = False
        in_table = None
        conversions = []
        if node.kind == "lookup":
            in_table = self.column_unit(node) if self.problem.system == "us" else None
            pieces = self.look_up(node)
        elif node.kind == "call" and node.text in FITS:
            pieces = fit_pieces(self.worked, node, self.result, self.told)
        elif node.kind == "call" and node.text in relations() and not body(node.text):
            self.stated_relation(node)
            pieces = []
        elif (node := self.expand(node)).kind in ("word", "quantity", "number"):
            pieces = []
        elif self.name in self.worked.in_symbols_only:
            self.result.equations.append([own, *self.terms(node, self.worked.symbolic)])
            return
        else:
            node = self.without_long_brackets(self.worked.with_stated_numbers(node))
            pieces = self.terms(node, self.worked.symbolic)
            if node.kind != "name" and set(node.names()) - {"pi"}:
                kelvin = self.worked.needs_kelvin(node)
                hourly = self.worked.is_hourly(name, node)
                conversions = self.worked.conversions(name, node, hourly)
                pieces += self.terms(node, lambda term: self.worked.numeric(term, kelvin, hourly))
        outcome = self.worked.outcome(name, kelvin=kelvin, hourly=hourly, first=in_table)
        self.result.equations.append([own, *pieces, *outcome, *conversions])

    def terms(self, node: Node, spell: Callable[[Node], Math]) -> list[Math]:
        """A long sum is cut at its signs, so that it can run on to the next line."""
        if not _is_long_sum(node, _LONGEST_PIECE):
            return [row(Math("mtext", ""), EQUALS, spell(node))]
        earlier, last = node.args
        if node.text == "+":
            return [*self.terms(earlier, spell), row(Math("mtext", ""), sign("+"), spell(last))]
        return [*self.terms(earlier, spell), row(Math("mtext", ""), spell(Node("negative", args=(last,))))]

    def without_long_brackets(self, node: Node) -> Node:
        """A line cannot break inside brackets, so a long sum in a product gets a line of its own."""
        if node.kind != "operator" or node.text not in ("*", "/"):
            return node
        factors = []
        for factor in node.args:
            if _is_long_sum(factor, _LONGEST_BRACKET):
                self.long_sums += 1
                factors.append(self.aside(from_latex(f"Σ_{{{self.long_sums}}}"), factor))
            else:
                factors.append(self.without_long_brackets(factor))
        return replace(node, args=tuple(factors))

    def branch(self, node: Node) -> Node:
        while node.kind == "if":
            test = self.expand(node.args[0])
            holds = self.holds(test)
            if any(each.kind == "word" for each in test.walk()):
                self.name_case(test)
            else:
                self.tell(say.ALSO if self.has_branched else say.HERE, fact=self.reason(test, holds))
                self.has_branched = True
            node = node.args[1 if holds else 2]
        return node

    def name_case(self, test: Node) -> None:
        for name in test.names():
            # A step's own line has just named the case.
            is_named = name in self.told or name in self.problem.steps
            is_word = bool(self.worked.kinds.get(name, Kind()).words)
            if is_word and not is_named and not self.result.sentences:
                self.tell(say.CASE, case=[self.worked.word(name)])
            self.told.add(name)

    def reason(self, test: Node, holds: bool) -> Sentence:
        if test.kind != "compare":
            return filled(
                say.HOLDS if holds else say.DOES_NOT_HOLD, condition=[self.worked.numeric(test, True)]
            )
        sides = [self.worked.valued(side) for side in test.args]
        if len(sides) > 2 and not holds:
            return filled(say.DOES_NOT_HOLD, condition=[self.compared(test.text, sides)])
        opposite = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
        return [self.compared(test.text if holds else opposite[test.text], sides)]

    @staticmethod
    def compared(signs: str, sides: list[Math]) -> Math:
        places = tuple(Node("name", str(i)) for i in range(len(sides)))
        return formula(Node("compare", signs, places), lambda name: (sides[int(name)], False))

    def expand(self, node: Node) -> Node:
        """Take the branches that apply, write out relations, and give look-ups lines of their own."""
        node = self.branch(node)
        if node.kind == "lookup":
            return self.aside(self.column_symbol(node), node)
        if node.kind == "call" and node.text in FITS:
            return self.aside(symbol(node.text), node)
        if node.kind == "call" and node.text in relations() and not body(node.text):
            return self.aside(symbol(relations()[node.text].result), node)
        node = Node(node.kind, node.text, tuple(self.expand(arg) for arg in node.args), node.value)
        if node.kind != "call" or node.text not in relations():
            return node
        meaning = self.introduce(node)
        # A problem may have given a constant's name to something else.
        meaning = {name: self.constant(name) for name in CONSTANTS} | meaning
        *locals_, (_, last) = body(node.text)
        for name, line in locals_:
            meaning[name] = self.aside(symbol(name), line.substitute(meaning))
        return self.expand(last.substitute(meaning))

    def constant(self, name: str) -> Node:
        if name not in self.worked.kinds:
            return Node("name", name)
        value, unit = CONSTANTS[name]
        return Node("quantity", f"{value} {unit}", value=value)

    def aside(self, shown: Math, node: Node) -> Node:
        name = f"'{len(self.worked.symbols)}"
        self.worked.symbols[name] = shown
        self.worked.values[name] = self.worked.scope.evaluate(node)
        self.worked.kinds[name] = self.worked.kind(node)
        self.line(name, node)
        return Node("name", name)

    def introduce(self, call: Node) -> dict[str, Node]:
        """Say which relation this is, and why it holds here."""
        relation = relations()[call.text]
        meaning = dict(zip(relation.arguments, call.args, strict=True))
        limits = [
            limit
            for limit in stated_limits(call.text)
            # That a diameter is positive, or an emissivity at most 1, goes without saying.
            if limit.name in self.problem.waivers or any(n.value not in (0, 1) for n in limit.formula.walk())
        ]
        if call.text in self.told and not limits:
            return meaning
        named = relation.name
        if (limits or relation.properties_at) and call.text not in self.told:
            named += f" ({relation.source})"
        kept = [limit for limit in limits if limit.name not in self.problem.waivers]
        compared = (node for limit in limits for node in limit.formula.walk() if node.kind == "compare")
        sides = dict.fromkeys(side for node in compared for side in node.args if side.names())
        if kept:
            wording = say.RELATION_WITH_RANGE_AND_VALUES if sides else say.RELATION_WITH_RANGE
        else:
            wording = say.RELATION_WITH_VALUES if sides else say.RELATION
        sentence = filled(
            wording,
            relation=[named],
            limits=listed(formula(limit.formula) for limit in kept),
            values=listed(self.valued_side(side, meaning) for side in sides),
        )
        for name in dict.fromkeys(limit.name for limit in limits if limit not in kept):
            stated = next(limit for limit in limits if limit.name == name)
            reason = self.problem.waivers[name]
            sentence += [" ", *filled(say.STATED_RANGE, limit=[formula(stated.formula)], reason=[reason])]
        if limits or relation.properties_at or not self.result.sentences:
            self.result.sentences.append(sentence)
        self.told.add(call.text)
        return meaning

    def valued_side(self, side: Node, meaning: dict[str, Node]) -> Math:
        """One side of a stated limit, with its value in this variant."""
        tested = side.substitute(meaning)
        unit = self.worked.usual_unit(self.worked.kind(tested))
        return row(formula(side), EQUALS, self.worked.number(self.worked.scope.evaluate(tested), unit))

    def stated_relation(self, call: Node) -> None:
        call = Node("call", call.text, tuple(self.expand(arg) for arg in call.args))
        relation = relations()[call.text]
        meaning = self.introduce(call)
        if re.fullmatch(r"[^=]*=[\s\d.]*", relation.tex):  # a constant: the step's result says it all
            return
        at_limit = self.worked.at_limit(call)[self.index]
        pieces = [from_latex(relation.tex if at_limit else _LIMIT.sub("", relation.tex))]
        for number, (name, arg) in enumerate(meaning.items()):
            value = self.worked.number(
                self.worked.scope.evaluate(arg), self.argument_unit(arg, relation.units.get(name, ""))
            )
            lead = (Math("mspace", "0.8"), Math("mtext", say.WITH), Math("mspace", "0.4"))
            pieces.append(row(*(lead[2:] if number else lead), symbol(name), EQUALS, value, sign(",")))
        self.result.equations.append(pieces)

    def argument_unit(self, argument: Node, si_text: str) -> Unit:
        if self.problem.system == "us" and si_text:
            return self.worked.usual_unit(self.worked.kind(argument))
        return parse_unit(si_text)

    def column_unit(self, lookup: Node) -> Unit:
        table, column = lookup.text.split(".")
        return column_unit(self.problem.tables[table].column(column), self.problem.system)

    def column_symbol(self, lookup: Node) -> Math:
        """A column that the step looks up in two places says where: μ(T_s)."""
        table, column = lookup.text.split(".")
        shown = symbol(column, self.problem.tables[table].column(column).tex)
        places = {
            each.args for each in self.formula.walk() if each.kind == "lookup" and each.text == lookup.text
        }
        return row(shown, fenced(self.worked.symbolic(lookup.args[0]))) if len(places) > 1 else shown

    def look_up(self, lookup: Node) -> list[Math]:
        name, column_name = lookup.text.split(".")
        table, argument = self.problem.tables[name], self.expand(lookup.args[0])
        column, at = table.column(column_name), self.worked.scope.evaluate(argument)
        exact = table.kind == "bands" or self.worked.on_a_row(lookup)[self.index]
        if (told := f"{name} {lookup.args[0]}") not in self.told:
            self.told.add(told)
            key = (
                self.worked.symbolic(argument) if argument.names() else symbol(table.key.name, table.key.tex)
            )
            where = row(key, EQUALS, self.worked.number(at, key_unit(table, self.problem.system)))
            sentence = say.READ_TABLE if exact else say.INTERPOLATE_IN_TABLE
            self.tell(sentence, table=[table.title], place=[where])
        if exact:
            return []
        keys, cells, below = np.array(table.key.values), np.array(column.values), table.row(at)
        scale, plain = key_unit(table, self.problem.system), self.column_unit(lookup)._replace(text="")
        bare = Unit("", scale.dimension, scale.factor, scale.offset)
        x, x_0, x_1 = (
            self.worked.number(each, bare, 5, operand=True) for each in (at, keys[below], keys[below + 1])
        )
        y_0, y_1 = (
            self.worked.number(each, plain, 7, operand=True) for each in (cells[below], cells[below + 1])
        )
        minus = sign("−")
        share = Math("mfrac", children=(row(x, minus, x_0), row(x_1, minus, x_0)))
        return [row(Math("mtext", ""), EQUALS, y_0, sign("+"), share, fenced(row(y_1, minus, y_0)))]
