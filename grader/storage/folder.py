"""An output folder that one run at a time may change, a whole file at a time, and only where heatbank wrote.

A journal names each file before it appears, with a digest of its content and of what it was made from.
After a kill the journal may name a version that never appeared, but no file appears without its entry.
"""

import errno
import json
import os
import stat
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import count, takewhile
from pathlib import Path

from grader.errors import Refusal
from grader.storage.filenames import RECORD
from grader.storage.lock import Busy, locked
from grader.storage.patience import delete, is_held, patiently, rename
from grader.storage.swap import STAGED, Swap, digest, digest_of, is_inside, recover, swap_all

JOURNAL = "instructor/written.log"
_WORK = ".heatbank"
_LOCK = f"{_WORK}/lock"
_FOUND = ""  # in place of a digest: the file was there before the journal


def refusal_for(error: OSError, path: Path | str) -> Refusal:
    if error.errno in (errno.ENOSPC, errno.EFBIG, getattr(errno, "EDQUOT", errno.ENOSPC)):
        return Refusal(f"{path}: the disk is full. Free some space and run the same command again.")
    if is_held(error):
        return Refusal(
            f"{path}: not allowed. If it is open in Excel or another program, close it; "
            "then run the same command again."
        )
    return Refusal(f"{path}: {error.strerror or error}. Check the name, then run the same command again.")


def _foreign(path: Path) -> Refusal:
    kind = "link" if path.is_symlink() else "folder" if path.is_dir() else "file"
    return Refusal(
        f"{path}: heatbank did not write this {kind}, and will not overwrite it. "
        "Move it away, or use another folder."
    )


def _present(path: Path, kind: int = stat.S_IFREG) -> bool:
    """Whether it exists. Anything of another kind, such as a link, is not heatbank's."""
    try:
        if stat.S_IFMT(path.lstat().st_mode) != kind:
            raise _foreign(path)
    except FileNotFoundError:
        return False
    return True


def _start(path: Path) -> bytes:
    """Enough of a file to tell whose it is."""
    if not _present(path):
        return b""
    with path.open("rb") as file:
        return file.read(200).lstrip()


def _require_writable(path: Path) -> None:
    """Fail before anything changes if Excel has the file open."""
    patiently(lambda: path.open("r+b").close())


def _entry(name: str, content: str, source: str) -> str:
    return "\n" + json.dumps([name, content, source])


class Folder:
    def __init__(self, root: Path) -> None:
        self.root = root
        self.notes: list[str] = []
        self._versions: dict[str, dict[str, str]] = {}  # by name: what each content was made from
        self._serial = count()
        self._journal, self._staged = root / JOURNAL, root / STAGED
        self._checked = {""}  # folders known to be real ones, or absent
        text = self._journal.read_text("utf-8", "replace") if self._journal.exists() else ""
        if not text and b'"heatbank":' in _start(root / RECORD):
            text = self._adopt()
        for line in text.split("\n"):
            with suppress(ValueError, TypeError):  # a kill can cut a line short
                name, content, source = json.loads(line)
                if is_inside(name):
                    self._versions.setdefault(name, {})[content] = source

    def _adopt(self) -> str:
        """For a folder copied without its journal: what is there now is set aside, should it have to go."""
        found = (
            p for top in ("instructor", "students", "graded", "web") for p in (self.root / top).rglob("*")
        )
        text = "".join(_entry(p.relative_to(self.root).as_posix(), _FOUND, "") for p in found if p.is_file())
        rename(self._stage(text.encode(), durable=True), self._journal)
        return text

    def _check_way(self, name: str) -> None:
        if (parent := name.rpartition("/")[0]) not in self._checked:
            self._check_way(parent)
            _present(self.root / parent, stat.S_IFDIR)
            self._checked.add(parent)

    def _content(self, name: str) -> str | None:
        try:
            return digest_of(self.root / name)
        except OSError as error:
            raise refusal_for(error, self.root / name) from error

    def is_current(self, name: str, source: str) -> bool:
        """Whether the file is there, untouched, and was made from this source."""
        versions = self._versions.get(name, {})
        return source in versions.values() and versions.get(self._content(name) or "absent") == source

    def is_untouched(self, name: str) -> bool:
        """Whether the file is absent, or just as heatbank wrote it."""
        content = self._content(name)
        return content is None or content in self._versions.get(name, {})

    def holds(self, name: str, content: bytes) -> bool:
        return self._content(name) == digest(content)

    def state(self, *names: str) -> str:
        """A digest of these files as they are now."""
        return digest(repr([self._content(name) for name in names]))

    def written(self, prefix: str) -> list[str]:
        return [
            name
            for name, versions in self._versions.items()
            if name.startswith(prefix) and any(versions) and (self.root / name).exists()
        ]

    def claim(self, names: Iterable[str]) -> None:
        """Refuse, before anything changes, if someone else's file, link or folder is in the way."""
        for name in names:
            self._check_way(name)
            if _present(self.root / name) and name not in self._versions:
                raise _foreign(self.root / name)

    def write(self, name: str, content: bytes, source: str = "") -> None:
        self.write_together({name: content}, source, durable=False)

    def write_together(
        self,
        files: Mapping[str, bytes],
        source: str = "",
        *,
        durable: bool = True,
        removing: Iterable[str] = (),
    ) -> None:
        """Remove some of heatbank's files and then write these: all of it, or none."""
        self.claim(files)
        swaps = [Swap(name) for name in self._removable(removing)]
        target = self.root
        try:
            for name, content in files.items():
                target = self.root / name
                present, fresh = self._content(name), digest(content)
                if present != fresh:
                    if present is not None:
                        _require_writable(target)
                    swaps.append(Swap(name, self._stage(content, durable), fresh))
                    target.parent.mkdir(parents=True, exist_ok=True)
                    if present is not None and present not in self._versions.get(name, {}):
                        self._set_aside(name)
                self._note(name, fresh, source, durable)
            if len(swaps) == 1 and swaps[0].staged:
                rename(swaps[0].staged, self.root / swaps[0].name)
            elif swaps:
                swap_all(self.root, swaps)
        except OSError as error:
            named = (Path(each) for each in (error.filename, error.filename2) if each)
            raise refusal_for(error, next((p for p in named if _WORK not in p.parts), target)) from error

    def create(self, name: str, content: bytes) -> None:
        """Start a file that is the instructor's from then on."""
        if not os.path.lexists(self.root / name):
            rename(self._stage(content, durable=True), self.root / name)

    def amend(self, name: str, content: bytes) -> None:
        """Replace one of the instructor's own files, at their request. It stays theirs."""
        self._check_way(name)
        rename(self._stage(content, durable=True), self.root / name)

    def remove(self, names: Iterable[str]) -> None:
        """Remove heatbank's own files. One that someone has changed is set aside instead."""
        for name in self._removable(names):
            delete(self.root / name)

    def _removable(self, names: Iterable[str]) -> list[str]:
        own = [name for name in dict.fromkeys(names) if name in self._versions]
        self.claim(own)
        for name in own:
            if not self.is_untouched(name):
                self._set_aside(name)
        return [name for name in own if (self.root / name).exists()]

    def _stage(self, content: bytes, durable: bool) -> Path:
        temporary = self._staged / f"heatbank-{next(self._serial)}"
        with temporary.open("xb") as file:
            file.write(content)
            if durable:
                file.flush()
                os.fsync(file.fileno())
        return temporary

    def _note(self, name: str, content: str, source: str, durable: bool) -> None:
        if self._versions.get(name, {}).get(content) != source:
            if not self._versions:
                self._journal.parent.mkdir(exist_ok=True)
            with self._journal.open("ab") as journal:
                journal.write(_entry(name, content, source).encode())
                if durable:
                    journal.flush()
                    os.fsync(journal.fileno())
            self._versions.setdefault(name, {})[content] = source

    def _set_aside(self, name: str) -> None:
        path = self.root / name
        content = path.read_bytes()
        copy = f"instructor/history/{path.stem}-edited-{digest(content)[:8]}{path.suffix}"
        self._check_way(copy)
        if _present(self.root / copy) and not self.holds(copy, content):
            raise _foreign(self.root / copy)
        (self.root / copy).parent.mkdir(parents=True, exist_ok=True)
        rename(self._stage(content, durable=True), self.root / copy)
        self.notes.append(
            f"{path} had been changed since heatbank wrote it. That version is kept as {self.root / copy}."
        )


@contextmanager
def open_folder(root: Path) -> Iterator[Folder]:
    """The folder, locked. It is made if need be, and goes again if nothing is written in it."""
    absent: list[Path] = []
    try:
        absent += takewhile(lambda path: not os.path.lexists(path), (root, *root.parents))
        if not (nearest := absent[-1].parent if absent else root).is_dir():
            raise Refusal(
                f"{nearest}: this is not a folder, and heatbank will not overwrite it. Name a folder."
            )
        absent[:0] = [
            root / name for name in (_WORK, "instructor") if not _present(root / name, stat.S_IFDIR)
        ]
        _present(root / STAGED, stat.S_IFDIR)
        _present(root / _LOCK)
        if not b'["'.startswith(_start(root / JOURNAL)[:2]):
            raise _foreign(root / JOURNAL)
        (root / _WORK).mkdir(parents=True, exist_ok=True)
        with locked(root, _LOCK) as held, _tidied(root) as folder:
            if not held:
                folder.notes.append(
                    f"{root} is on a drive that has no file locks, so nothing keeps two heatbank commands "
                    "from working in it at once. Run one at a time."
                )
            yield folder
    except Busy:
        absent = []
        raise
    except OSError as error:
        raise refusal_for(error, error.filename or root) from error
    finally:
        # Only empty folders go, so this is safe even if another run has started meanwhile.
        for path in absent:
            with suppress(OSError):
                path.rmdir()


@contextmanager
def _tidied(root: Path) -> Iterator[Folder]:
    """Mend what a killed run left, and leave no trace of a first run that comes to nothing."""
    first, folder = not (root / JOURNAL).exists(), None
    try:
        (root / STAGED).mkdir(exist_ok=True)
        recover(root)
        yield (folder := Folder(root))
    finally:
        recover(root)
        with suppress(OSError):
            (root / STAGED).rmdir()
        with suppress(OSError):
            if first and not (folder and folder.written("")):
                (root / JOURNAL).unlink(missing_ok=True)
                (root / _LOCK).unlink(missing_ok=True)
