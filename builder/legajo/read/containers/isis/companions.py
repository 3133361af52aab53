"""The files that come along when someone copies a database's whole folder."""

import re
from collections.abc import Iterator
from pathlib import Path

from legajo.i18n.languages import N_
from legajo.model.problem import ProblemKind, Severity
from legajo.read.columns.recognition import identify
from legajo.read.containers.container import Container
from legajo.read.source import Source

NO_MASTER = ProblemKind(
    "isis-master-missing",
    Severity.ERROR,
    N_("This file belongs to an ISIS database whose records are in {name}, which is not here."),
    N_("Copy that file into the same folder, or export the database as an ISO file."),
)
ALONE = ProblemKind(
    "isis-companion-alone",
    Severity.WARNING,
    N_("This file defines or indexes an ISIS database. It holds no records, and was left out."),
    N_("Copy the database's .mst and .xrf, or its ISO export, beside it; or remove it."),
)

# These have the master file's name, and mean that there are records somewhere.
OF_A_MASTER = (".xrf", ".bkp")
DEFINITIONS = (
    ".fdt", ".fst", ".pft", ".fmt", ".stw", ".any", ".val", ".par", ".def", ".wks", ".hlp",
    ".cnt", ".ifp", ".iyp", ".n01", ".n02", ".l01", ".l02", ".ly1", ".ly2",
    ".ln1", ".ln2", ".lk1", ".lk2", ".srt", ".hit",
)  # fmt: skip
# These may also be someone's table of records.
LISTS = (".tab", ".dat", ".lst")
_ABCD_FOLDERS = ("def", "pfts", "ayudas")
_DATABASES = (".mst", ".iso", ".id")


def within(folder: Path, name: str) -> Path | None:
    """Find a file in a folder, preferring the exact case of `name`.

    DOS wrote names in capitals, and not every file system ignores that.
    """
    found = sorted(folder.iterdir()) if folder.is_dir() else []
    same = [path for path in found if path.name.lower() == name.lower()]
    return next((path for path in same if path.name == name), same[0] if same else None)


def beside(path: Path, suffix: str) -> Path | None:
    """Find the file that has the same name as `path` and another suffix."""
    return within(path.parent, path.stem + suffix)


def folders_above(source: Source) -> list[Path]:
    """Return the file's folder and those above it, as far as records/."""
    return list(source.path.parents)[: source.origin.file.count("/")]


def _holds_database(folder: Path | None) -> bool:
    files = folder.iterdir() if folder and folder.is_dir() else ()
    return any(path.suffix.lower() in _DATABASES for path in files)


def _database_folders(source: Source) -> Iterator[Path]:
    """Yield the nearby folders that hold a database which this file could belong to.

    ABCD keeps the records in data/, and the rest in def/LANGUAGE/ and the like.
    """
    for folder in folders_above(source)[:3]:
        if _holds_database(folder) or _holds_database(within(folder, "data")):
            yield folder


def _may_be_a_table(source: Source) -> bool:
    """Tell whether the first lines look like a table of records: tabs, or a title's header."""
    for line in source.decoded.text[:5000].splitlines()[:30]:
        cells = re.split(r"[\t|;,]", line)
        if len(cells) > 2 and "\t" in line:
            return True
        if any(identify(cell[:300], source.settings.columns).target == "title" for cell in cells):
            return True
    return False


def recognises(source: Source) -> bool:
    """Tell whether the file defines, indexes or backs up a database, and so holds no records."""
    suffix = source.suffix
    if re.match(rb"[0-9]{5}[ -~]{15}45|=LDR", source.data[:24]):
        return False  # MARC exports come under any extension
    if suffix in OF_A_MASTER or suffix in DEFINITIONS:
        return True
    if suffix not in (*LISTS, ".html", ".txt", ""):
        return False
    for folder in folders_above(source)[:2]:
        is_abcd = folder.name.lower() in _ABCD_FOLDERS
        if is_abcd and _holds_database(within(folder.parent, "data")):
            return True
    if suffix not in LISTS or not any(_database_folders(source)):
        return False
    lines = source.decoded.text[:500].strip().splitlines()[:3]
    is_pick_list = all(re.search(r"[|=]|^[0-9 ]*$", line) for line in lines)
    return is_pick_list and not _may_be_a_table(source)


def read(source: Source) -> None:
    """Report the file if its database is missing. It has no records to give."""
    if source.suffix in OF_A_MASTER:
        if not beside(source.path, ".mst"):
            source.report(NO_MASTER.at(source.origin, name=source.path.stem + ".mst"))
    elif not any(_database_folders(source)):
        source.report(ALONE.at(source.origin))


CONTAINER = Container(N_("part of an ISIS database"), recognises, read)
