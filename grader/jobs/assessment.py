"""The steps of grading before and after the marking itself. `grade` and the desk both take these."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from grader.course.record import Record
from grader.jobs.accepting import not_accepted
from grader.jobs.deadlines import Counted, count_hand_ins
from grader.jobs.files import EXTENSIONS, OVERRIDES
from grader.jobs.handed_in import without_sheet
from grader.jobs.unmarked import unmarked_review
from grader.marking.fit import PoorFit
from grader.marking.totals import Total, final_totals
from grader.notices import Notice
from grader.submissions.attempts import Review
from grader.submissions.collecting import Submissions
from grader.submissions.extensions import read_extensions
from grader.submissions.marker_points import MarkerPoints, read_marker_points
from grader.submissions.overrides import Overrides, above_maximum, read_overrides
from grader.submissions.pool_overrides import on_own_sheets, overridable_parts


class Assessment(NamedTuple):
    """What counts for each student, and what the instructor has ruled."""

    root: Path
    counted: Counted
    overrides: Overrides
    extensions: Mapping[str, datetime]
    by_hand: MarkerPoints
    notices: list[Notice]

    @property
    def record(self) -> Record:
        return self.counted.record

    def totals(self, earned: Mapping[str, float], unmarked: Mapping[str, Sequence[str]]) -> dict[str, Total]:
        return final_totals(self.record, earned, unmarked, self.counted.timings, self.overrides.totals)

    def review(
        self,
        totals: Mapping[str, Total],
        doubtful_cells: Iterable[tuple[str, str, str, str, str]],
        fit: PoorFit | None,
        others: Iterable[Review] = (),
    ) -> list[Review]:
        """Each doubtful cell is a kind, a student, a part, what was typed and a note."""
        rows = [Review("poor_fit", "the whole class", "", "", "", fit.note)] if fit else []
        rows += self.counted.review
        rows += [
            Review(kind, self.counted.answers[student][label].where, student, label, typed, note)
            for kind, student, label, typed, note in doubtful_cells
        ]
        rows += [*others, *self.by_hand.review, *unmarked_review(totals)]
        rows += without_sheet(self.record, [each.student for each in self.overrides.parts], OVERRIDES)
        return not_accepted(self.root, rows, self.overrides.parts)


def assess(root: Path, record: Record, submissions: Submissions) -> Assessment:
    part_points = overridable_parts(record)
    written = read_overrides(root / OVERRIDES, record.students, part_points)
    overrides = on_own_sheets(record, written, submissions.answers.keys(), OVERRIDES)
    extensions = read_extensions(root / EXTENSIONS, record.students)
    counted = count_hand_ins(record, submissions, overrides, extensions)
    by_hand = read_marker_points(counted.record, submissions.attempts)
    notices = [*above_maximum(written, part_points), *counted.notices]
    return Assessment(root, counted, overrides, extensions, by_hand, notices)
