"""Make one student of two whom a folder already knows, each with a sheet."""

from dataclasses import replace

from grader.course.entries import seem_two_people, updated
from grader.course.finder import Finder
from grader.course.student import Roster, Student
from grader.course.who_is_who import Rulings, described
from grader.errors import Refusal


def join_entries(earlier: Roster, latest: Roster, rulings: Rulings) -> tuple[Roster, Rulings]:
    """The student keeps the id, and so the sheet, that stands before the `=`.

    The rulings come back as the rest of the merge needs them, with an id of the latest roster after the `=`.
    """
    listed = Finder(latest.students)
    remaining = []
    for ruling in rulings.same:
        known = Finder(earlier.students)
        first, _, second = (text.strip() for text in ruling.partition("="))
        kept, other = _one(known, first), _one(known, second)
        if kept is None or other is None:
            remaining.append(ruling)
            continue
        on_roster = dict.fromkeys([*listed.find(first), *listed.find(second)])
        if kept.id != other.id:
            _check(ruling, other, [listed.students[id] for id in on_roster], known, listed)
            earlier = _joined(earlier, kept, other)
        elif listed.find(second):
            remaining.append(ruling)
            continue
        remaining += [f"{kept.id}={id}" for id in on_roster]
    return earlier, rulings._replace(same=remaining)


def _one(finder: Finder, text: str) -> Student | None:
    ids = finder.find(text) if text else ()
    return finder.students[ids[0]] if len(ids) == 1 else None


def _check(ruling: str, other: Student, on_roster: list[Student], known: Finder, listed: Finder) -> None:
    if len(on_roster) > 1:
        raise Refusal(f"--same {ruling}: both are on the roster. If they are one person, delete one row.")
    for now in on_roster:
        if now.id == other.id and seem_two_people(other, now, known, listed):
            raise Refusal(
                f'--same {ruling}: the id "{other.id}" is that of {described(other)}, who has a sheet. '
                f"Give {now.name or 'the other'} the earlier id on the roster."
            )


def _joined(roster: Roster, kept: Student, other: Student) -> Roster:
    both = updated(kept, replace(other, former_ids=(*other.former_ids, other.id)))
    students = (both if each.id == kept.id else each for each in roster.students if each.id != other.id)
    return replace(roster, students=tuple(students))
