"""How problems are classed: by topic, by level, and by chapter in the two standard textbooks."""

from collections.abc import Mapping
from typing import Literal, NamedTuple, get_args

Level = Literal["one step", "routine", "several ideas", "challenge"]
LEVELS: tuple[str, ...] = get_args(Level)

# The built-in bank's folders, in the order of a course.
TOPICS = (
    "basics",
    "conduction",
    "fins",
    "transient",
    "numerical-methods",
    "boundary-layers",
    "external-flow",
    "internal-flow",
    "natural-convection",
    "phase-change",
    "heat-exchangers",
    "radiation",
    "mass-transfer",
)


class Book(NamedTuple):
    name: str  # as lecturers call it
    citation: str
    chapters: Mapping[int, str]  # each chapter's title, by its number


BOOKS = {
    "incropera": Book(
        "Incropera",
        "Bergman, Lavine, Incropera and DeWitt, Fundamentals of Heat and Mass Transfer, 8th edition",
        {
            1: "Introduction",
            2: "Introduction to Conduction",
            3: "One-Dimensional, Steady-State Conduction",
            4: "Two-Dimensional, Steady-State Conduction",
            5: "Transient Conduction",
            6: "Introduction to Convection",
            7: "External Flow",
            8: "Internal Flow",
            9: "Free Convection",
            10: "Boiling and Condensation",
            11: "Heat Exchangers",
            12: "Radiation: Processes and Properties",
            13: "Radiation Exchange Between Surfaces",
            14: "Diffusion Mass Transfer",
        },
    ),
    "cengel": Book(
        "Cengel",
        "Cengel and Ghajar, Heat and Mass Transfer: Fundamentals and Applications, 5th edition",
        {
            1: "Introduction and Basic Concepts",
            2: "Heat Conduction Equation",
            3: "Steady Heat Conduction",
            4: "Transient Heat Conduction",
            5: "Numerical Methods in Heat Conduction",
            6: "Fundamentals of Convection",
            7: "External Forced Convection",
            8: "Internal Forced Convection",
            9: "Natural Convection",
            10: "Boiling and Condensation",
            11: "Heat Exchangers",
            12: "Fundamentals of Thermal Radiation",
            13: "Radiation Heat Transfer",
            14: "Mass Transfer",
        },
    ),
}


def topic_rank(topic: str) -> int:
    """Where a topic comes in a course. An instructor's own topics come first."""
    return TOPICS.index(topic) if topic in TOPICS else -1


def read_chapters(written: object) -> dict[str, int]:
    """The chapter in each book, from an unchecked `book`. What is left out here, the loader refuses."""
    if not isinstance(written, dict):
        return {}
    return {
        name: number
        for name, book in BOOKS.items()
        for number in book.chapters
        if str(written.get(name)).lstrip("0") == str(number)
    }
