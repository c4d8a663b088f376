"""What heatbank needs to know of a learning system."""

import csv
import re
from collections.abc import Callable, Sequence, Set
from typing import NamedTuple

from grader.course.student import Student
from grader.lms.grade_upload import GradeUpload, Rows
from grader.lms.questions import Quiz, QuizFile
from grader.tables.grid import Grid, Row


class RosterFormat(NamedTuple):
    """How a system's exports differ from a plain list. Headers are given as `headers.plain` writes them."""

    recognises: Callable[[Set[str], Grid], bool]
    # The header for each role, where the system uses a header in a sense of its own.
    own_columns: Callable[[Set[str]], dict[str, str]] = lambda headers: {}
    as_class_list: Callable[[Grid], Grid] = lambda grid: grid  # without columns that could mislead
    tidy: Callable[[Student], Student] = lambda student: student
    is_test_student: Callable[[Student], bool] = lambda student: False
    is_no_person: Callable[[Row], bool] = lambda row: False
    is_no_identifier: Callable[[Sequence[str]], bool] = lambda cells: False  # though its header may say so
    item_points: Callable[[Grid], dict[str, float]] = lambda grid: {}  # each grade item's maximum, by header


class UploadName(NamedTuple):
    """What a system wrote into the name of a downloaded file or folder."""

    uploader: str  # as it stands there
    end: int  # where the uploader ends. A student's own file name follows, and can imitate any system.
    names: tuple[str, ...] = ()  # the ways to read the uploader as a name, the likeliest first
    logins: tuple[str, ...] = ()  # and as a login
    lms_id: str = ""  # as in the system's roster
    account: str = ""  # a number that tells uploaders apart, though no roster need have it
    stamp: str = ""
    marked_late: bool = False
    could_be_by_hand: bool = False  # then it counts only if it fits a student


class GradebookFormat(NamedTuple):
    # Matches the header of a grade item, once its spaces are plain and single. Its group "title" is the
    # title. A group "kind" is a word in front, which may be the system's or the start of the title.
    item_header: re.Pattern[str]
    rows: Callable[[GradeUpload], Rows]
    dialect: type[csv.Dialect]
    new_item_advice: str = ""  # may use {maximum}
    can_excuse: bool = False
    takes_comments: bool = False


class System(NamedTuple):
    name: str  # as in `--for`, and in the record
    roster: RosterFormat
    read_upload_name: Callable[[str], UploadName | None] = lambda name: None
    gradebook: GradebookFormat | None = None
    write_quiz: Callable[[Quiz], QuizFile] | None = None

    @property
    def title(self) -> str:
        return self.name.title()


class LineFeeds(csv.excel):
    lineterminator = "\n"
