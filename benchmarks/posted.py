"""The two files that are posted for a whole class: their size, and a student's wait for their own page."""

import os
import shutil
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from playwright.sync_api import Browser, Page, sync_playwright

from benchmarks.classes import ANSWERS, build, hand_in, secret
from benchmarks.timing import HEATBANK, print_row, seconds, typical
from grader.course.record_file import read_record
from grader.jobs.files import POSTED_FEEDBACK, POSTED_SHEETS


def post(folder: Path) -> None:
    names = (os.environ.get("HEATBANK_CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    chromium = next(filter(None, map(shutil.which, names)), None)
    if chromium is None:
        print("Chromium is not installed here, so the posted files were not opened.")
        return
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        for count in (120, 1_000):
            _measure(browser, folder / "class", count)


def _measure(browser: Browser, out: Path, count: int) -> None:
    build(out, count, "--no-sheets", "--one-file")
    hand_in(out, with_secrets=True)
    seconds(*HEATBANK, "grade", out, out / ANSWERS)
    saved = out / "saved.csv"
    saved.write_text(f"secret\n{secret(0)}\n", encoding="utf-8")
    student = read_record(out).students[0].id

    def type_id(page: Page) -> None:
        page.fill("#who", student)
        page.press("#who", "Enter")

    def choose_file(page: Page) -> None:
        page.set_input_files("#file", saved)

    for name, identify in ((POSTED_SHEETS, type_id), (POSTED_FEEDBACK, choose_file)):
        (wait,) = typical(3, partial(_opening, browser, out / name, identify))
        print_row(f"`{name}`", f"{count:,}", f"{(out / name).stat().st_size / 1e6:.2f} MB", f"{wait:.2f} s")


def _opening(browser: Browser, file: Path, identify: Callable[[Page], None]) -> float:
    """Seconds from opening the file until the student's first problem shows."""
    with browser.new_page() as page:
        start = time.perf_counter()
        page.goto(file.as_uri())
        identify(page)
        page.locator(".statement").first.wait_for()
        return time.perf_counter() - start
