"""The record's file name, and one for each student that is safe, and distinct, on every file system."""

import hashlib
import re
import unicodedata
from collections.abc import Mapping, Sequence

RECORD = "instructor/record.json"

_BYTES = 100
_RESERVED = re.compile(r"(?:con|prn|aux|nul|(?:com|lpt)[0-9¹²³])(?:\..*)?", re.IGNORECASE)
_PLAIN = re.compile(r"\w[\w@+-]*(?:\.[\w@+-]+)*")


def file_stems(ids: Sequence[str], taken: Mapping[str, str] = {}) -> dict[str, str]:
    """Stems by id. Those in `taken` are kept, and given to nobody else even if their owner has left."""
    stems = {id: taken[id] for id in ids if id in taken}
    used = {_folded(stem) for stem in taken.values()}
    # Sorted, so that a stem does not depend on the roster's order; plain ids choose first.
    for id in sorted(set(ids) - stems.keys(), key=lambda id: (not _is_plain(id), id)):
        stem, attempt = id, 0
        while not _is_plain(stem) or _folded(stem) in used:
            digest = hashlib.sha256(f"{attempt}:{id}".encode("utf-8", "surrogatepass")).hexdigest()[:8]
            readable = re.sub(r"\W+", "_", unicodedata.normalize("NFC", id)).strip("_")[:20]
            stem, attempt = unicodedata.normalize("NFC", f"{readable or 'student'}-{digest}"), attempt + 1
        used.add(_folded(stem))
        stems[id] = stem
    return {id: stems[id] for id in ids}


def _is_plain(stem: str) -> bool:
    return (
        bool(_PLAIN.fullmatch(stem))
        and len(stem.encode("utf-8")) <= _BYTES
        and not _RESERVED.fullmatch(stem)
        and unicodedata.is_normalized("NFC", stem)
    )


def _folded(stem: str) -> str:
    # Windows compares in upper case, where the dotless i meets the plain one.
    return unicodedata.normalize("NFKD", unicodedata.normalize("NFKD", stem).upper().casefold())
