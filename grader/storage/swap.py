"""Replace and remove several files as one change.

The files that go are kept aside under a plan until the last has been dealt with. Whoever finds a plan,
after an error or a kill, puts them back.
"""

import hashlib
import json
import shutil
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from grader.storage.patience import delete, rename

STAGED = ".heatbank/staged"
_PLAN = f"{STAGED}/heatbank-plan"


class Swap(NamedTuple):
    """A file's next version and its digest. With neither, the file is removed."""

    name: str
    staged: Path | None = None
    content: str | None = None


def digest(content: bytes | str) -> str:
    data = content.encode("utf-8", "replace") if isinstance(content, str) else content
    return hashlib.sha256(data).hexdigest()[:24]


def digest_of(path: Path) -> str | None:
    return digest(path.read_bytes()) if path.is_file() else None


def is_inside(name: str) -> bool:
    return not Path(name).anchor and ".." not in Path(name).parts


def _earlier(root: Path, index: int) -> Path:
    return root / STAGED / f"heatbank-earlier-{index}"


def swap_all(root: Path, swaps: Sequence[Swap]) -> None:
    """In their order. If this fails, `recover` must follow."""
    plan = [(swap.name, swap.content, (root / swap.name).exists()) for swap in swaps]
    for index, (name, content, existed) in enumerate(plan):
        if content and existed:
            try:
                _earlier(root, index).hardlink_to(root / name)
            except (OSError, NotImplementedError):  # memory sticks and shared drives have no hard links
                shutil.copyfile(root / name, _earlier(root, index))
    draft = root / f"{_PLAN}-draft"
    draft.write_text(json.dumps(plan), encoding="ascii")
    rename(draft, root / _PLAN)
    for index, swap in enumerate(swaps):
        if swap.staged:
            rename(swap.staged, root / swap.name)
        else:
            rename(root / swap.name, _earlier(root, index))
    delete(root / _PLAN)
    for index in range(len(swaps)):
        delete(_earlier(root, index))


def recover(root: Path) -> None:
    """Undo a change that was cut short, and clear away what was staged. A file edited since then stays."""
    try:
        plan = json.loads((root / _PLAN).read_bytes())
    except (FileNotFoundError, ValueError):
        plan = []
    for index, (name, content, existed) in reversed(list(enumerate(plan))):
        if is_inside(name) and digest_of(root / name) == content:
            if not existed:
                delete(root / name)
            elif _earlier(root, index).exists():
                rename(_earlier(root, index), root / name)
    delete(root / _PLAN)
    for path in list((root / STAGED).glob("heatbank-*")):
        delete(path)
