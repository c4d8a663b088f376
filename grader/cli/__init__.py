"""The heatbank command: parse, call, print. Heavy imports wait until a command needs them."""

import gc
import io
import os
import sys
from typing import Any

import click

from grader import __version__
from grader.cli import authoring, catalogue, course, desk, lms, practice, quizzes, term
from grader.cli.terminal import tell_at_once
from grader.errors import Refusal


class _Heatbank(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def invoke(self, ctx: click.Context) -> Any:
        from grader.decoding.guesses import hearing_guesses

        try:
            with hearing_guesses(tell_at_once):
                return super().invoke(ctx)
        except Refusal as refusal:
            click.echo(str(refusal), err=True)
        except BrokenPipeError:
            raise
        except OSError as error:
            from grader.storage.folder import refusal_for

            click.echo(str(refusal_for(error, error.filename or "heatbank")), err=True)
        ctx.exit(1)


@click.group(
    cls=_Heatbank, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100}
)
@click.version_option(__version__, prog_name="heatbank")
def heatbank() -> None:
    """Heat-transfer homework with each student's own numbers, marked from a spreadsheet.

    Start with `heatbank desk my-course` for a browser, or `heatbank demo my-demo` for the terminal.
    """


for _command in (
    desk.desk,
    *course.COMMANDS,
    term.term,
    quizzes.export,
    *lms.COMMANDS,
    *authoring.COMMANDS,
    catalogue.catalogue,
    practice.practice,
):
    heatbank.add_command(_command)


def tune_process() -> None:
    """Before NumPy and pydantic are imported. A program that imports heatbank is left as it is."""
    # A large class is millions of small objects, which the collector would search again and again.
    gc.set_threshold(500_000, 20, 100)
    # What workers send is read by a thread. By default it would wait 5 ms for each piece, and so would they.
    sys.setswitchinterval(0.0001)
    # The matrices here are small, and more threads for them would only take time from the workers.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Else pydantic searches every installed package for plugins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")


def main() -> None:
    # Windows gives a pipe the local code page, which has neither Greek letters nor everyone's name.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    tune_process()
    try:
        heatbank(prog_name="heatbank")
    finally:
        gc.freeze()
