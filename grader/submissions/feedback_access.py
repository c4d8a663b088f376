"""Which secrets open whose feedback, and which files' senders must be told that they were not graded."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.submissions.collecting import Submissions

# As a sheet's page makes it. It starts with letters so that no spreadsheet takes it for a number.
_SECRET = re.compile(r"hb[0-9a-f]{32}")
# By the kind of a row in the review, what the student is told.
_REASONS = {
    "other_sheet": "other_sheet",
    "missing_sheet": "other_sheet",
    "conflicting_identity": "identity",
    "doubtful_identity": "identity",
    "unmatched_row": "identity",
    "unreadable_file": "unreadable",
    "malformed_row": "unreadable",
}


class UnusedFile(NamedTuple):
    name: str  # without its folders
    reason: str  # other_sheet, identity or unreadable


@dataclass
class Recipient:
    """One person who may open the posted feedback."""

    secrets: set[str] = field(default_factory=set)
    unused: list[UnusedFile] = field(default_factory=list)


class FeedbackAccess(NamedTuple):
    students: dict[str, Recipient]  # by id
    strangers: list[Recipient]  # known only by the secret in a file that was not graded; they get no marks
    sharing: tuple[str, ...]  # students whose graded hand-ins hold one secret, which then opens nothing


def feedback_access(submissions: Submissions) -> FeedbackAccess:
    held = {
        student: {attempt.secret.lower() for attempt in attempts if _SECRET.fullmatch(attempt.secret.lower())}
        for student, attempts in submissions.attempts.items()
    }
    holders = Counter(secret for secrets in held.values() for secret in secrets)
    students = {
        student: Recipient({secret for secret in secrets if holders[secret] == 1})
        for student, secrets in held.items()
    }
    sharing = tuple(student for student, secrets in held.items() if students[student].secrets != secrets)
    strangers = []
    spoken_for = set(holders)
    for file, uploader, secrets in _unused_files(submissions):
        fresh = secrets - spoken_for
        spoken_for |= fresh
        if uploader:
            students.setdefault(uploader, Recipient()).unused.append(file)
        # A file that names someone else may hold that person's secret, so it must not open the uploader's.
        if uploader and file.reason != "identity":
            students[uploader].secrets |= fresh
        elif fresh:
            strangers.append(Recipient(fresh, [file]))
    return FeedbackAccess(students, strangers, sharing)


def _unused_files(submissions: Submissions) -> Iterator[tuple[UnusedFile, str, set[str]]]:
    """Each of one person's files that gave no graded answer, with its verified uploader and its secret."""
    graded = {attempt for attempts in submissions.attempts.values() for attempt in attempts}
    reasons = {
        item.where.rpartition(", row ")[0] or item.where: _REASONS[item.kind]
        for item in submissions.review
        if item.kind in _REASONS
    }
    for file in submissions.files:
        if file.name not in reasons or any(attempt in graded for _, attempt in file.attempts):
            continue
        secrets = set(_SECRET.findall(file.start.replace(b"\0", b"").decode("ascii", "replace").lower()))
        if len(secrets) <= 1:
            unused = UnusedFile(file.name.rpartition("/")[2], reasons[file.name])
            yield unused, file.uploader.verified, secrets
