"""Which sheets a folder has, and who holds them."""

from typing import NamedTuple

from grader.course.rebuild import REDRAW
from grader.course.record import Record
from grader.course.roster_merging import merge_rosters
from grader.course.sheet import Sheet
from grader.course.student import Roster, Student
from grader.course.who_is_who import Rulings
from grader.errors import Refusal


class Seating(NamedTuple):
    roster: Roster
    left: frozenset[str]
    sheets: tuple[Sheet, ...]  # those already handed out, in their order, and then new ones without problems
    held: dict[str, int]
    anonymous: bool
    open_sheets: bool


def variant_codes(count: int) -> Roster:
    """Ids for a class without a roster. The last letter changes with any one slip in the digits."""
    letters = "ABCDEFGHJKLMNPQRSTUVWXY"
    return Roster(tuple(Student(f"V{n:03}{letters[n * 7 % len(letters)]}") for n in range(1, count + 1)))


def seat(
    roster: Roster | None,
    count: int,
    versions: int,
    earlier: Record | None,
    *,
    redraw: bool,
    rulings: Rulings | None = None,
) -> Seating:
    """A sheet for each student; or, with `versions`, or `count` and a roster, sheets for anyone to take."""
    kept = None if redraw else earlier
    if versions or (count and roster) or (kept and kept.open_sheets):
        return _open_seating(roster, count, versions, earlier, kept, rulings)
    latest, left = roster or variant_codes(count), frozenset[str]()
    if earlier and (kept or _has_stand_ins(earlier) == (roster is None)):
        latest, left = merge_rosters(earlier.roster, latest, rulings, redraw=redraw)
    sheets = list(kept.sheets) if kept else []
    held = {}
    # A sheet that was given up in a joining goes back to its student, should the two be parted again.
    rows = (kept.sheet_rows | kept.held) if kept else {}
    for student in latest.students:
        if student.id in rows:
            held[student.id] = rows[student.id]
        else:
            held[student.id] = len(sheets)
            sheets.append(Sheet(student.id))
    return Seating(latest, left, tuple(sheets), held, anonymous=roster is None, open_sheets=False)


def _has_stand_ins(record: Record) -> bool:
    """Whether its students are only the variant codes of its sheets."""
    return record.anonymous and not record.open_sheets


def _open_seating(
    roster: Roster | None,
    count: int,
    versions: int,
    earlier: Record | None,
    kept: Record | None,
    rulings: Rulings | None,
) -> Seating:
    if kept and (count or versions):
        _check_same_kind(kept, versions)
    wanted = [Sheet(f"version-{number}", version=number) for number in range(1, versions + 1)]
    wanted += [Sheet(stand_in.id) for stand_in in variant_codes(count).students]
    sheets = list(kept.sheets) if kept else []
    sheets += [sheet for sheet in wanted if not kept or sheet.name not in kept.sheet_rows]

    seating = Seating(roster or Roster(()), frozenset(), tuple(sheets), {}, anonymous=True, open_sheets=True)
    if earlier is None or _has_stand_ins(earlier):
        return seating
    if roster is None:
        return seating._replace(roster=earlier.roster, left=earlier.left)
    merged, left = merge_rosters(earlier.roster, roster, rulings, redraw=kept is None)
    return seating._replace(roster=merged, left=left)


def _check_same_kind(kept: Record, versions: int) -> None:
    has_versions = bool(kept.sheets[0].version)
    if not kept.anonymous or has_versions != bool(versions):
        before = "--versions" if has_versions else "--count" if kept.anonymous else "a sheet for each student"
        raise Refusal(
            f"{'--versions' if versions else '--count'}: this folder was built with {before}, and those "
            f"sheets would be lost. {REDRAW}"
        )
