"""Small problems whose answers can be worked in the head."""

from functools import cache

import yaml

from grader.physics import library
from grader.problem import shelf
from grader.problem.loading.loader import load_problem, read_problem
from grader.yamlfiles.parsing import parse_yaml

# R = 0.1 + 0.1 = 0.2 K/W, Q = 40 / 0.2 = 200 W, T_1 = 30 - 20 = 10 °C, E = 2 kWh, drop = 20 K
WALL = """\
title: Wall
given:
  L: 0.1 m
  k: 0.5 W/(m K)
  A: 2 m^2
  h: 5 W/(m^2 K)
  T_in: 30 degC
  T_out: -10 degC
  t: 10 h
statement: |
  A wall of {{ A }} is {{ L }} thick, with $k$ = {{ k }}. The room is at {{ T_in }}, with {{ h }}.
  The outer face is at {{ T_out }} for {{ t }}.
solution:
  R_film: 1 / (h * A)
  R_wall: L / (k * A)
  R: R_film + R_wall
  Q: (T_in - T_out) / R
  T_1: T_in - Q * R_film
  E: Q * t
  drop: Q * R_wall
parts:
  - {ask: Resistance, answer: R, unit: K/W}
  - {ask: Heat rate, answer: Q, unit: W}
  - {ask: Inner face, answer: T_1, unit: degC}
  - {ask: Energy, answer: E, unit: kWh}
  - {ask: Drop, answer: drop, unit: K, difference: true}
mistakes:
  - say: The wall is counted three times.
    credit: 0.5
    steps: {R_wall: 3 * R_wall}
"""
VARIED_WALL = (
    WALL.replace("L: 0.1 m", "L: {from: 0.05, to: 0.4, step: 0.01, unit: m}")
    .replace("A: 2 m^2", "A: {from: 2, to: 20, step: 0.5, unit: m^2}")
    .replace("T_out: -10 degC", "T_out: {from: -20, to: 5, step: 1, unit: degC}")
    .replace("t: 10 h", "t: {from: 4, to: 24, step: 1, unit: h}")
)


@cache
def built_in(id):
    """Several tests go through the whole bank, and share each problem."""
    return load_problem(shelf.find(id))


def problem_from(text, id="case"):
    return read_problem(parse_yaml(text, f"{id}.yaml"), id, "tests", library.tables(), library.catalogues())


def problem_text(solution, parts=None, given=None, **more):
    """A problem that prints all its givens, and by default asks for its last step."""
    given = given or {"x": {"from": 1, "to": 900, "step": 1}}
    statement = " ".join(f"{{{{ {name} }}}}" for name in given)
    parts = parts or [{"ask": "Find it", "answer": list(solution)[-1]}]
    content = {"title": "Case", "given": given, "statement": statement, "solution": solution, "parts": parts}
    return yaml.safe_dump(content | more, sort_keys=False, width=1000)
