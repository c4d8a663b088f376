"""Write a problem of one's own: start it, and see what its text gives before it is saved."""

from dataclasses import dataclass
from pathlib import Path

from grader import shipped
from grader.errors import Refusal
from grader.jobs import check, preview
from grader.jobs.composing import OWN_PROBLEMS
from grader.jobs.own_text import name_for, trial_copy, without_trial
from grader.jobs.starters import write_new_files
from grader.problem import shelf
from grader.problem.checks.findings import Finding


@dataclass(frozen=True)
class Trial:
    findings: tuple[Finding, ...]
    ranges: tuple[str, ...]  # of each part's keys
    page: str  # a sample with its worked solution. Empty if the problem is broken.

    @property
    def passed(self) -> bool:
        return not any(finding.fails for finding in self.findings)


def own_problems(root: Path) -> dict[str, Path]:
    bank = root / OWN_PROBLEMS
    if bank.is_symlink() or not bank.is_dir():
        return {}
    return {path.stem: path for path in shelf.problem_files(bank)}


def start_problem(root: Path, name: str, model: str = "") -> str:
    """From the starter, or from a copy of the built-in problem `model`. Returns its id."""
    id, built_in = name_for(name), shelf.index()
    if id in built_in or id in own_problems(root):
        raise Refusal(f'There is a problem "{id}" already. Choose another name.')
    if model and model not in built_in:
        raise Refusal(f'There is no problem "{model[:100]}" to copy.')
    if (root / OWN_PROBLEMS).is_symlink():
        raise Refusal(f"{OWN_PROBLEMS} is a link, and the desk writes only inside the course's folder.")
    text = (built_in[model] if model else shipped.STARTERS / "problem.yaml").read_text("utf-8")
    if not model:
        text = text[text.index("title:") :]  # without the advice for the terminal
    write_new_files({root / OWN_PROBLEMS / f"{id}.yaml": text.encode()})
    return id


def try_problem(path: Path, text: str, variant: int = 1) -> Trial:
    with trial_copy(path, text) as trial:
        if shelf.is_assignment(trial):
            return Trial((Finding("broken", "This text is an assignment, not a problem."),), (), "")
        (verdict,) = check.check([trial], check.QUICK_VARIANTS)
        findings = tuple(each._replace(message=without_trial(each.message)) for each in verdict.findings)
        page = ""
        if not any(finding.severity == "broken" for finding in findings):
            page = without_trial(preview.show(str(trial), (), variant, ".html", solution=True).decode())
    return Trial(findings, tuple(verdict.ranges), page)
