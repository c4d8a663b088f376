"""The commands of an instructor's week."""

from pathlib import Path

import click

from grader import limits
from grader.cli.terminal import PATH, encoding_option, pairs, progress, tell, workers_option

_FORMATS = ("pdf", "html")
format_option = click.option(
    "--format", "formats", multiple=True, type=click.Choice(_FORMATS), help="Write only this format."
)


@click.command()
@click.argument("folder", metavar="DIR", type=PATH)
def demo(folder: Path) -> None:
    """Build and grade a sample assignment in DIR, and say what to open."""
    from grader.jobs import demo as job

    tell(job.demo(folder, progress))


@click.command()
@click.argument("assignment", type=PATH)
@click.option("--roster", type=PATH, metavar="FILE", help="A plain roster, or an LMS's export as it comes.")
@click.option(
    "--count",
    type=click.IntRange(1, limits.STUDENTS),
    metavar="N",
    help="Unnamed sheets, all different. With a roster, submissions say who took which.",
)
@click.option(
    "--versions",
    type=click.IntRange(1, limits.STUDENTS),
    metavar="N",
    help="Unnamed sheets that several students may share, with or without a roster.",
)
@click.option("--out", required=True, type=PATH, metavar="DIR", help="The folder to build in.")
@format_option
@click.option("--no-sheets", is_flag=True, help="Write only the record and the instructor's tables.")
@click.option("--redraw", is_flag=True, help="Allow a change that alters numbers already handed out.")
@click.option("--update", is_flag=True, help="Take this heatbank's newer problems and marking rules.")
@click.option(
    "--one-file",
    is_flag=True,
    help="Also write DIR/post/sheets.html, which serves the whole class. From then on, `grade` writes "
    "DIR/post/feedback.html.",
)
@click.option("--links", metavar="URL", help="Also write DIR/web, with unguessable names, for this address.")
@click.option(
    "--column",
    "columns",
    multiple=True,
    callback=pairs,
    metavar="ROLE=HEADER",
    help="Name the roster's column for student, name, first, last, login, email, section, role or status. "
    "An empty HEADER means that there is none.",
)
@encoding_option
@click.option(
    "--same", multiple=True, metavar="OLD=NEW", help="An earlier id and a new one are one person. Or: all."
)
@click.option("--different", multiple=True, metavar="OLD=NEW", help="They are two people. Or: all.")
@workers_option
def build(
    assignment: Path,
    roster: Path | None,
    count: int | None,
    versions: int | None,
    out: Path,
    formats: tuple[str, ...],
    no_sheets: bool,
    redraw: bool,
    update: bool,
    one_file: bool,
    links: str | None,
    columns: dict[str, str],
    encoding: str,
    same: tuple[str, ...],
    different: tuple[str, ...],
) -> None:
    """Write a sheet for each student, the key table and the record.

    Run it again on the same folder to add late joiners or take corrections: everyone keeps their numbers.
    """
    if not (roster or count or versions):
        raise click.UsageError("Give --roster FILE, --count N or --versions N.")
    if count and versions:
        raise click.UsageError("Give either --count N or --versions N.")
    from grader.jobs import build as job

    chosen = () if no_sheets else tuple(dict.fromkeys(formats)) or _FORMATS
    options = job.BuildOptions(
        roster=roster,
        count=count or 0,
        columns=columns,
        formats=chosen,
        redraw=redraw,
        one_file=one_file,
        links=links,
        update=update,
        versions=versions or 0,
        encoding=encoding,
        same=same,
        different=different,
    )
    tell(job.build(assignment, out, options, progress))


@click.command()
@click.argument("folder", metavar="DIR", type=PATH)
@click.option("--student", metavar="ID", help="Only this student's worked solutions.")
@format_option
@workers_option
def key(folder: Path, student: str | None, formats: tuple[str, ...]) -> None:
    """Write worked solutions, and an answer table for marking on paper."""
    from grader.jobs.key import write_keys

    tell(write_keys(folder, student, formats or _FORMATS, progress))


@click.command()
@click.argument("folder", metavar="DIR", type=PATH)
@click.argument("submissions", nargs=-1, type=PATH)
@click.option("--add", is_flag=True, help="Add these submissions to those graded before.")
@click.option("--no-feedback", is_flag=True, help="Write no feedback pages.")
@click.option(
    "--withhold", is_flag=True, help="Leave keys and solutions out of the feedback, for this run only."
)
@click.option(
    "--column",
    "columns",
    multiple=True,
    callback=pairs,
    metavar="ROLE=HEADER",
    help="Name the column for student, email, time, part, answer, unit, sheet, or a part such as 1a.",
)
@encoding_option
@workers_option
def grade(
    folder: Path,
    submissions: tuple[Path, ...],
    add: bool,
    no_feedback: bool,
    withhold: bool,
    columns: dict[str, str],
    encoding: str,
) -> None:
    """Mark submissions, and write grades, feedback and the class report.

    SUBMISSIONS are tables, folders of them or zips. They replace the earlier ones, unless you give --add.
    Without any, the earlier ones are graded again. After a zip from Moodle, name its grading worksheet.
    """
    from grader.jobs.head_start import head_start

    with head_start(folder, feedback=not no_feedback) as renderer:
        from grader.jobs import grade as job

        options = job.GradeOptions(columns, not no_feedback, withhold, encoding, add)
        result = job.grade(folder, submissions, options, progress, renderer)
    tell(result)


@click.command()
@click.argument("folder", metavar="DIR", type=PATH)
@click.option(
    "--for",
    "lms",
    required=True,
    type=click.Choice(("canvas", "moodle", "blackboard", "brightspace"), case_sensitive=False),
    help="The system to import it into.",
)
@click.option("--out", required=True, type=PATH, metavar="FILE", help="The file to write.")
@click.option("--item", metavar="TITLE", help="The LMS's grade item, if its title is not the assignment's.")
@click.option(
    "--item-points",
    type=click.FloatRange(0, 1e6, min_open=True),
    metavar="N",
    help="The item's maximum, if the roster does not say.",
)
@click.option(
    "--worksheet", type=PATH, metavar="FILE", help="A Moodle assignment's grading worksheet, to fill in."
)
@click.option(
    "--feedback/--no-feedback",
    default=None,
    help="Add each student's feedback as text, for Blackboard or Moodle. A worksheet gets it by default.",
)
def gradebook(
    folder: Path,
    lms: str,
    out: Path,
    item: str | None,
    item_points: float | None,
    worksheet: Path | None,
    feedback: bool | None,
) -> None:
    """Write the grades as a file that an LMS imports."""
    from grader.jobs.gradebook import write_gradebook

    if feedback is None:
        feedback = worksheet is not None
    tell(write_gradebook(folder, lms, out, item, item_points, feedback, worksheet))


COMMANDS = (demo, build, key, grade, gradebook)
