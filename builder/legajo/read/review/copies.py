"""Finds the files and sheets that are copies of others. A copy may hold rows that were deleted."""

import re
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Sequence
from itertools import combinations
from pathlib import PurePosixPath

from legajo.archive.settings.answers import file_setting
from legajo.i18n.languages import N_
from legajo.model.doubt import Answer, Doubt, Holding, Item, item_name
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.model.record import Record
from legajo.model.unit import Unit
from legajo.notation.vocabulary.lookup import any_of
from legajo.read.orders import IN_FILE_NAME, IN_SHEET_NAME
from legajo.read.source import Reading
from legajo.text.comparing import fold

NAMED_AS_COPY = ProblemKind(
    "file-copy",
    Severity.WARNING,
    N_("By its name this is a copy of {other}, so its records are withheld."),
    N_("Move it out of records/. To publish it as well, run: legajo review"),
)
NEARLY_REPEATS = ProblemKind(
    "file-repeats",
    Severity.WARNING,
    N_("This repeats most of {other}. Records that are not the same in both are withheld."),
    N_("Move the older one out of records/, or run: legajo review"),
)

Tables = dict[Origin, list[Record]]

_COPY_WORD = re.compile(rf"\b{any_of('publication', 'files', 'copy')}(?: \d+)*\b")  # copia 2
_PUBLIC, _FULL = (
    re.compile(rf"\b{any_of('publication', 'files', key)}$") for key in ("public", "full")
)
_NUMBERED_COPY = re.compile(r"\(\d+\)(\.\w+)?$")  # Hoja1 (2), inventario (1).csv
_MOST_TABLES = 8  # a record that more tables share, such as their fonds, shows no copying


def copies_among(readings: Sequence[Reading]) -> Iterator[Doubt]:
    """Yield a doubt for each table that is named as a copy, and for each pair that nearly agree."""
    places: dict[tuple[str, str], list[Record]] = defaultdict(list)
    for reading in readings:
        held = {i.origin for doubt in reading.doubts if _holds_table(doubt) for i in doubt.items}
        for record in reading.records:
            if not (held and record.origin in held):
                places[reading.file, record.origin.sheet].append(record)
    tables = {Origin(*place): records for place, records in places.items()}
    for copy, original in _named_as_copies(list(tables)).items():
        yield _as_copy(copy, original, tables.pop(copy))
    for first, second in _overlapping(tables):
        if doubt := _compared(first, second, tables):
            yield doubt


def _as_copy(copy: Origin, original: Origin, records: list[Record]) -> Doubt:
    items, details = tuple(map(_item, records)), (("other", original),)
    return Doubt(
        kind=NAMED_AS_COPY, holding=Holding.TABLE, origin=copy, items=items, details=details
    )


def _holds_table(doubt: Doubt) -> bool:
    return doubt.holding is Holding.TABLE or doubt.about in (IN_FILE_NAME, IN_SHEET_NAME)


def _item(record: Record) -> Item:
    return Item(record.origin, record.unit.title, item_name(record.unit))


def _named_as_copies(tables: list[Origin]) -> dict[Origin, Origin]:
    """Return the original of each table whose name is another's with a word such as "copia".

    Of `inventario.csv` and `inventario web.csv`, the second is taken for the one that counts.
    """
    names = {table: _names(table) for table in tables}
    by_file = {
        names[table][1]: Origin(table.file) for table in tables if not _is_copy(names[table])
    }
    by_sheet = {(table.file, names[table][2]): table for table in tables}
    abridged = {
        fold(_PUBLIC.sub("", file)): Origin(table.file)
        for table, (_, file, _) in names.items()
        if _PUBLIC.search(file)
    }
    found = {}
    for table, (folder, file, sheet) in names.items():
        original = by_file.get(_uncopied(file)) if _is_copy((folder, file, sheet)) else None
        if not original and _COPY_WORD.search(sheet):
            original = by_sheet.get((table.file, _uncopied(sheet)))
        if not original and not _PUBLIC.search(file):
            original = abridged.get(fold(_FULL.sub("", file)))
        if original:
            found[table] = original
    return found


def _names(table: Origin) -> tuple[str, str, str]:
    path = PurePosixPath(table.file)
    return fold(path.parent.name), fold(path.stem), fold(table.sheet)


def _is_copy(names: tuple[str, str, str]) -> bool:
    folder, file, _ = names
    return bool(_COPY_WORD.fullmatch(folder) or _COPY_WORD.search(file))


def _uncopied(name: str) -> str:
    return fold(_COPY_WORD.sub("", name))


def _overlapping(tables: Tables) -> Iterator[tuple[Origin, Origin]]:
    """Yield the pairs of tables that share enough titles to be worth comparing in full."""
    if len(tables) < 2:
        return
    places = list(tables)
    holders: dict[str, list[int]] = defaultdict(list)
    sizes = []
    for index, records in enumerate(tables.values()):
        titles = {record.unit.title for record in records}
        sizes.append(len(titles))
        for title in titles:
            holders[title].append(index)
    shared = Counter(
        pair
        for indexes in holders.values()
        if 1 < len(indexes) <= _MOST_TABLES
        for pair in combinations(indexes, 2)
    )
    for (first, second), count in shared.items():
        if count * 2 >= min(sizes[first], sizes[second]):
            yield places[first], places[second]


def _placed(record: Record) -> tuple[Unit, Hashable]:
    """Return a record's unit, with the place that it names."""
    return record.unit, (record.placement.path, record.placement.parents)


def _compared(first: Origin, second: Origin, tables: Tables) -> Doubt | None:
    """Return the doubt about two tables, if they are the same in most of their records."""
    ours, theirs = (set(map(_placed, tables[each])) for each in (first, second))
    fonds = [{unit.title for unit, _ in each if unit.level.is_fonds} for each in (ours, theirs)]
    if all(fonds) and fonds[0].isdisjoint(fonds[1]):  # any two may have "Correspondencia, 1950"
        return None
    same = ours & theirs
    smaller, larger = sorted((len(ours), len(theirs)))
    is_contained = len(same) >= max(5, 0.8 * smaller)
    # One record in common is a fonds that two inventories both describe.
    has_substance = any(not unit.level.is_fonds for unit, _ in same) and (
        len(same) > 1 or all(unit.reference or unit.date.text for unit, _ in same)
    )
    if not (has_substance and (is_contained or len(same) * 2 >= larger)):
        return None
    for copy, original in ((second, first), (first, second)):
        name = copy.sheet if first.file == second.file else copy.file
        if _NUMBERED_COPY.search(name) or _COPY_WORD.search(fold(name)):
            return _as_copy(copy, original, tables[copy])
    apart = {each: [r for r in tables[each] if _placed(r) not in same] for each in (first, second)}
    labels = {second: N_("Do not read {file}"), first: N_("Do not read {other}")}
    answers = tuple(
        Answer(
            "skip-this" if table is second else "skip-other",
            label,
            (file_setting(table.file, "skip", value=True),),
            closes=tuple(record.origin for record in apart[table]),
        )
        for table, label in labels.items()
        if first.file != second.file and [each.file for each in tables].count(table.file) == 1
    )
    items = tuple(_item(record) for each in (second, first) for record in apart[each])
    return Doubt(
        kind=NEARLY_REPEATS,
        holding=Holding.UNITS if items else Holding.NOTHING,
        origin=second,
        about=first.sheet if first.file == second.file else first.file,
        items=items or (Item(second, name=first.file),),
        details=(("other", first),),
        answers=answers,
    )
