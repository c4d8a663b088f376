"""Record the instructor's decision on an item of the review. The next `grade` applies it."""

from pathlib import Path

from grader.course.record_file import read_record, require_record
from grader.jobs.files import DECISIONS, EXTENSIONS, OVERRIDES
from grader.storage.filenames import RECORD
from grader.storage.folder import Folder, open_folder
from grader.submissions.decisions import Decision, checked, decisions_bytes, read_decisions, with_decision


def decide(root: Path, decision: Decision) -> list[Decision]:
    """Add it to the file, in place of an earlier one about the same thing. Returns all that stand."""
    with open_folder(require_record(root)) as folder:
        record = read_record(root)
        labels = list(record.part_points)
        earlier = read_decisions(root / DECISIONS, record.students, labels)
        decisions = with_decision(earlier, checked(decision, record.students, labels))
        folder.amend(DECISIONS, decisions_bytes(decisions))
    return decisions


def grading_state(folder: Folder) -> str:
    """What grades depend on besides the submissions. They are out of date once this changes."""
    optional = [name for name in (DECISIONS, EXTENSIONS) if (folder.root / name).exists()]
    return folder.state(RECORD, OVERRIDES, *optional)
