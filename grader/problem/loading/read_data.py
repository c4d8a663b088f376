"""A table of measured data. Each cell is a given of its own: the third reading of T is T_3."""

import re
from collections.abc import Iterator, Mapping
from decimal import Decimal

from grader import limits
from grader.expressions.dimensions import kind_of
from grader.expressions.indices import Indices, member_name
from grader.expressions.syntax import ExpressionError, Node
from grader.problem.loading.read_givens import declare_derived, read_given
from grader.problem.loading.reader import Reader
from grader.problem.loading.schema import ColumnSchema, GivenSchema
from grader.problem.model import Derived, Range, Rows
from grader.quantities.printing import unit_text
from grader.quantities.units import si_unit
from grader.quantities.written_units import read_quantity, read_unit

Draw = Range | Rows | Derived

_ROW_NUMBER = "i"
_ACROSS = 8  # readings on one line of the printed table
_NEWLINE = "{{ '\\n' }}"  # leaves the lines of the author's text where they were, for messages
_SCATTER = {"from": "-1", "to": "1", "step": "0.001"}


def read_draws(reader: Reader, specs: Mapping[str, GivenSchema]) -> Iterator[Draw]:
    for name, spec in specs.items():
        if spec.data is None:
            yield read_given(reader, name, spec)
        else:
            yield from _read_data(reader, name, spec)


def _read_data(reader: Reader, entry: str, spec: GivenSchema) -> list[Draw]:
    columns = spec.data or {}
    with reader.at(("given", entry), f"given {entry}"):
        reader.check_name(entry)
        if spec.model_fields_set - {"data", "readings"}:
            raise ExpressionError("only `readings` goes with `data`. Put other keys in its columns.")
        listed = {name: values for name, column in columns.items() if (values := _listed(column))}
        count = _count(spec, listed)
    draws: list[Draw] = []
    for name, column in columns.items():
        with reader.at(("given", entry, "data", name), f"column {name}"):
            if name in reader.families or name in reader.givens:
                raise ExpressionError(f'"{name}" is already a given or a column. Rename one of them.')
            if (name in listed) == (column.formula is not None):
                raise ExpressionError("write one of: `values`; `from`, `to` and `step`; or `is`.")
            for row in range(1, count + 1):
                value = listed[name][row - 1] if name in listed else None
                draws += _cell(reader, entry, name, row, column, value)
            reader.families[name] = [(row,) for row in range(1, count + 1)]
            _finish(reader, entry, name, column, listed.get(name, []))
    reader.data_tables[entry] = _markdown(reader, columns, count)
    return draws


def _listed(column: ColumnSchema) -> list[Decimal]:
    if column.start is None and column.to is None:
        return column.values or []
    if column.start is None or column.to is None or column.step is None or column.values:
        raise ExpressionError("a column of even steps needs `from`, `to` and `step`, and no `values`.")
    if not 0 < column.to - column.start < limits.READINGS * column.step:
        raise ExpressionError(f"`from`, `to` and `step` must rise, in {limits.READINGS} readings at most.")
    count = int((column.to - column.start) // column.step) + 1
    return [column.start + row * column.step for row in range(count)]


def _count(spec: GivenSchema, listed: Mapping[str, list[Decimal]]) -> int:
    counts = {name: len(values) for name, values in listed.items()}
    if spec.readings:
        counts["`readings`"] = spec.readings
    if not counts:
        raise ExpressionError("say how many readings there are, as in `readings: 6`.")
    if len(set(counts.values())) > 1:
        lengths = ", ".join(f"{name} has {count}" for name, count in counts.items())
        raise ExpressionError(f"the columns differ in length: {lengths}. Make them equal.")
    return max(counts.values())


def _cell(
    reader: Reader, entry: str, name: str, row: int, column: ColumnSchema, value: Decimal | None
) -> Iterator[Draw]:
    cell = member_name(name, (row,))
    shown = {"unit": column.unit, "difference": column.difference}
    if value is not None and column.scatter is None:
        yield read_given(reader, cell, GivenSchema.model_validate({"value": str(value), **shown}), entry)
        return
    if value is None:
        numbered = {} if _ROW_NUMBER in reader.kinds else {_ROW_NUMBER: row}
        indices = Indices(numbered, reader.families, reader.kinds, position=(row,))
        formula = reader.parse(column.formula or "", indices)
    else:
        unit = read_unit(column.unit or "")
        unit = unit.as_difference() if column.difference else unit
        formula = Node("quantity", f"{value} {unit.text}".strip(), value=unit.to_si(float(value)))
    if column.scatter is not None:
        share = f"{cell}_scatter"
        yield read_given(reader, share, GivenSchema.model_validate(_SCATTER), entry)
        formula = _scattered(reader, formula, Node("name", share), column.scatter)
    step = column.step if column.start is None else None
    if step is None and column.values and column.digits is None:
        step = Decimal(1).scaleb(-_decimals(column.values))
    rounding = GivenSchema.model_validate({"step": step, "digits": column.digits, **shown})
    yield declare_derived(reader, cell, rounding, formula)


def _scattered(reader: Reader, exact: Node, share: Node, scatter: str) -> Node:
    """`share` lies between -1 and 1."""
    kind = kind_of(exact, reader.kinds, reader.tables)
    number, unit = read_quantity(scatter, kind.dimension)
    if unit.text in ("%", "percent") and not kind.is_temperature:
        relative = Node("operator", "*", (share, Node("number", value=number / 100)))
        return Node("operator", "*", (exact, Node("operator", "+", (Node("number", value=1.0), relative))))
    if unit.dimension != kind.dimension:
        remedy = "0.3 K" if kind.is_temperature else "2%, or as an amount with its unit"
        raise ExpressionError(
            f'the scatter "{scatter}" does not fit a column {kind}. Write it like {remedy}.'
        )
    amount = number * unit.factor
    text = f"{amount!r} {si_unit(kind.dimension).text}".strip()
    return Node(
        "operator", "+", (exact, Node("operator", "*", (share, Node("quantity", text, value=amount))))
    )


def _decimals(values: list[Decimal]) -> int:
    return min(max(0, *(-int(value.as_tuple().exponent) for value in values)), 10)


def _finish(reader: Reader, entry: str, name: str, column: ColumnSchema, values: list[Decimal]) -> None:
    """Give a column's cells their line and their symbols, and as many decimals as its values have."""
    cells = [member_name(name, position) for position in reader.families[name]]
    if len({reader.givens[cell].kind for cell in cells}) > 1:
        raise ExpressionError("it may be a temperature or a difference. Add `difference: true` or `false`.")
    for row, cell in enumerate(cells, 1):
        given = reader.givens[cell]
        reader.givens[cell] = given._replace(
            where=reader.file.where("given", entry, "data", name),
            symbol=f"{{{_latex(column)}}}_{{{row}}}" if column.symbol else "",
            decimals=_decimals(values) if values and column.scatter is None else given.decimals,
        )


def _latex(column: ColumnSchema) -> str:
    return (column.symbol or "").strip().strip("$")


def _markdown(reader: Reader, columns: Mapping[str, ColumnSchema], count: int) -> str:
    """A line for each column. A long table is cut into pieces of equal length."""
    pieces = -(-count // _ACROSS)
    length = -(-count // pieces)
    lines = ["", ""]
    for first in range(1, count + 1, length):
        rows = range(first, min(first + length, count + 1))
        table = [
            [_heading(reader, name, column), *(f"{{{{ {name}_{row} | number }}}}" for row in rows)]
            for name, column in columns.items()
        ]
        table.insert(1, ["---"] * len(table[0]))
        lines += [*("| " + " | ".join(cells) + " |" for cells in table), ""]
    return _NEWLINE.join([*lines, ""])


def _heading(reader: Reader, name: str, column: ColumnSchema) -> str:
    latex = re.sub(r"\{(?=[{%#])", "{ ", _latex(column)).replace("|", r"\vert ") or rf"\symbol{{{name}}}"
    unit = unit_text(reader.givens[member_name(name, (1,))].unit.text)
    words = " ".join(column.label.replace("|", "/").split())
    return " ".join(filter(None, (words, f"${latex}$", unit and f"({unit})")))


def with_data_tables(statement: str, tables: Mapping[str, str]) -> str:
    """Each table stands where the statement names it, or else at its end."""
    for name, table in tables.items():
        statement, placed = re.subn(rf"\{{\{{\s*{name}\s*\}}\}}", table.replace("\\", "\\\\"), statement)
        if not placed:
            statement += table
    return statement
