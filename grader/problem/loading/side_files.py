"""The picture and the tables that a problem file names. They lie in its folder, or in one below."""

import keyword
from contextlib import suppress
from dataclasses import replace
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from grader import limits
from grader.errors import suggest
from grader.physics.table import Table
from grader.problem.image import Image
from grader.problem.loading.own_tables import read_own_table
from grader.problem.loading.read_image import read_image
from grader.problem.loading.schema import ProblemSchema
from grader.problem.loading.svg import PictureError
from grader.quantities.units import UnitError, parse_quantity, parse_unit
from grader.yamlfiles.parsing import KeyPath, YamlFile

# A problem from a stranger must not be able to print just any file that lies beside it.
_TABLE_SUFFIXES = (".csv", ".xlsx", ".tsv", ".xls", ".ods")
_POINTS_PER_METRE = 72 / 0.0254
_WIDTHS = (0.010, 0.160)  # metres
# In points. A picture that is not wide for its height stands beside the statement.
_BESIDE, _BELOW, _TALLEST_UNASKED, _TALLEST = 220, 380, 190, 500
_WIDE = 2.2


class SideFiles(NamedTuple):
    file: YamlFile
    spec: ProblemSchema
    folder: Path

    def tables(self) -> dict[str, Table]:
        tables = {}
        for name, spec in self.spec.tables.items():
            if not name.isidentifier() or keyword.iskeyword(name):
                raise self.file.refusal(
                    ("tables", name), f'"{name[:40]}" cannot name a table. Use letters, digits and _: r134a.'
                )
            if not spec.file.lower().endswith(_TABLE_SUFFIXES):
                raise self.file.refusal(
                    ("tables", name),
                    f'"{spec.file[:80]}" is not named as a table. Save it as a .csv or .xlsx file.',
                )
            content = self._read(spec.file, ("tables", name), limits.OWN_TABLE_BYTES)
            tables[name] = read_own_table(spec.file, content, spec.title or name, spec.source)
        return tables

    def image(self) -> Image | None:
        """At the size at which it is printed."""
        figure = self.spec.figure or {}
        if "image" not in figure:
            return None
        for key, value in figure.items():
            if key not in ("image", "alt", "width") or not isinstance(value, str):
                raise self.file.refusal(
                    ("figure", key),
                    "a picture takes `image`, `alt` and `width`, each with a text. Inside { }, put quotes "
                    "round text that holds a comma.",
                )
        try:
            image = read_image(self._read(figure["image"], ("figure", "image"), limits.IMAGE_BYTES))
        except PictureError as error:
            raise self.file.refusal(("figure", "image"), f"{figure['image']}: {error}") from error
        if "width" in figure:
            scale = min(self._width(figure["width"]) / image.width, _TALLEST / image.height)
        else:
            widest = _BELOW if image.width > _WIDE * image.height else _BESIDE
            scale = min(1, widest / image.width, _TALLEST_UNASKED / image.height)
        return replace(image, width=max(1, image.width * scale), height=max(1, image.height * scale))

    def _width(self, text: str) -> float:
        with suppress(UnitError):
            number, unit = parse_quantity(text)
            if unit.dimension == parse_unit("m").dimension and _WIDTHS[0] <= unit.to_si(number) <= _WIDTHS[1]:
                return float(unit.to_si(number) * _POINTS_PER_METRE)
        raise self.file.refusal(
            ("figure", "width"), "a picture's width is from 10 mm to 160 mm. Write its unit."
        )

    def _read(self, name: str, place: KeyPath, most: int) -> bytes:
        written = PureWindowsPath(name)  # which reads either kind of slash
        try:
            path = self.folder.joinpath(*written.parts).resolve()
            if written.anchor or "://" in name or not path.is_relative_to(self.folder):
                raise self.file.refusal(
                    place, f'"{name[:80]}" lies outside the folder of this problem. Copy the file into it.'
                )
            if not path.is_file():
                beside = sorted(each.name for each in self.folder.iterdir() if each.suffix == path.suffix)
                raise self.file.refusal(
                    place, f'there is no file "{name[:80]}" beside this problem.{suggest(name, beside)}'
                )
            if path.stat().st_size > most:
                raise self.file.refusal(place, f"{name} has over {most:,} bytes. Save it smaller.")
            return path.read_bytes()
        except (OSError, RuntimeError) as error:
            raise self.file.refusal(place, f'"{name[:80]}" cannot be read. Check the file.') from error
