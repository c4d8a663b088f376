import math

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from grader.quantities import printing
from grader.quantities.units import parse_unit

EDGES = [0.0, -0.0, 1e-3, 9.9996e-4, 99.5, 998.9, 999.6, 9_998.6, 9_999.6, -12_345.6, math.nan, -math.inf]


def test_a_column_of_numbers_is_printed_as_a_textbook_prints_them():
    values = np.array([0.012345, -273.15, 41_321.0, 2.5e-6, math.nan])
    expected = ["0.01235", "−273.1", "41\u202f320", "2.5\u00a0×\u00a010⁻⁶", "undefined"]
    assert printing.numbers(values) == expected


@pytest.mark.parametrize("digits", [2, 3, 4, 7, 10])
@pytest.mark.parametrize("unit", ["", "mm", "degC"])
@settings(derandomize=True, max_examples=15, deadline=None)
@given(values=st.lists(st.floats(-1e300, 1e300) | st.floats(-2e4, 2e4), max_size=20))
@example(values=EDGES)
def test_a_column_is_printed_as_each_of_its_values_would_be(values, unit, digits):
    singly = [printing.quantity(value, parse_unit(unit), digits) for value in values]
    assert printing.quantities(np.array(values), parse_unit(unit), digits) == singly
