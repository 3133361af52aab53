"""The benchmark's archives: finding aids, one table, one MARC file, and tenfold."""

import csv
import json
import re
import shutil
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from pymarc import Field, Indicators, Leader, Record, Subfield

Unit = dict[str, Any]
EDITED = b"Zzedit"


def archive_of(files: Sequence[Path], root: Path, copies: int = 1) -> Path:
    """Make an archive of so many copies of the finding aids.

    Each copy has its own reference codes, so that none is merged with another.
    """
    (root / "records").mkdir(parents=True)
    for file in files:
        shutil.copyfile(file, root / "records" / file.name)
        for copy in range(1, copies):
            content = re.sub(rb"(<unitid\b[^>]*(?<!/)>)", rb"\g<1>K%d" % copy, file.read_bytes())
            (root / "records" / f"{copy}-{file.name}").write_bytes(content)
    return root


def units_in(jsonl: Path) -> Iterator[Unit]:
    with jsonl.open(encoding="utf-8") as lines:
        yield from map(json.loads, lines)


def notes_of(unit: Unit) -> str:
    return "\n".join(note["text"] for note in unit["notes"])


def as_one_table(jsonl: Path, root: Path) -> Path:
    """Make an archive that has the exported units in one CSV file."""
    (root / "records").mkdir(parents=True)
    numbers: dict[str | None, int | str] = {None: ""}
    with (root / "records/all.csv").open("w", encoding="utf-8", newline="") as stream:
        table = csv.writer(stream)
        table.writerow(
            ["ID", "Parent ID", "Identifier", "Title", "Level", "Date", "Location", "Notes"]
        )
        for number, unit in enumerate(units_in(jsonl), 2):
            numbers[unit["url"]] = number
            own = (unit[key] for key in ("reference", "title", "level", "date"))
            table.writerow(
                [number, numbers[unit["parent"]], *own, "|".join(unit["locations"]), notes_of(unit)]
            )
    return root


def as_one_marc_file(jsonl: Path, root: Path) -> Path:
    """Make an archive that has the exported units in one ISO 2709 file."""
    (root / "records").mkdir(parents=True)
    numbers: dict[str | None, str] = {None: ""}
    with (root / "records/all.mrc").open("wb") as stream:
        for number, unit in enumerate(units_in(jsonl), 1):
            numbers[unit["url"]] = str(number)
            record = Record(force_utf8=True)
            record.leader = Leader("00000npdaa2200000   4500")
            record.fields += [Field("001", data=str(number)), Field("003", data="X")]
            fields = [
                ("245", {"a": unit["title"], "f": unit["date"]}),
                ("351", {"c": unit["level"]}),
                *(("500", {"a": note["text"][:2400]}) for note in unit["notes"][:35]),
                ("773", {"w": numbers[unit["parent"]]}),
                *(("852", {"h": mark}) for mark in unit["locations"]),
            ]
            for tag, values in fields:
                if subfields := [Subfield(code, text) for code, text in values.items() if text]:
                    record.fields.append(Field(tag, Indicators(" ", " "), subfields))
            stream.write(record.as_marc())
    return root


def edit_one_title(root: Path, round_: int) -> bytes:
    """Change a title in the file of median size, keeping its length; return its new beginning."""
    files = sorted((root / "records").iterdir(), key=lambda path: path.stat().st_size)
    path = files[len(files) // 2]
    content = path.read_bytes()
    before = {".xml": rb"<unittitle[^>]*>", ".csv": rb"\n\d+,\d+,,", ".mrc": rb"\x1eX\x1e  \x1fa"}
    titles = re.compile(before[path.suffix] + rb"([A-Za-z0-9 ]{7})")
    title = titles.search(content, len(content) // 2) or titles.search(content)
    if title is None:
        raise SystemExit(f"{path} has no title to edit")
    edited = EDITED + str(round_ % 10).encode()
    path.write_bytes(content[: title.start(1)] + edited + content[title.end(1) :])
    return edited
