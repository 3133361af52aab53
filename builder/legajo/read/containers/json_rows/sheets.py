"""The container of JSON rows: each list of records becomes a sheet."""

import re
from collections.abc import Iterator

from legajo.i18n.languages import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.model.record import Mark, Skipped
from legajo.read.containers.container import Container
from legajo.read.containers.json_rows import keys
from legajo.read.containers.json_rows.cells import Flattener
from legajo.read.containers.json_rows.shapes import Listing, listings
from legajo.read.containers.json_text import JsonObject, head_of, top_values
from legajo.read.containers.sheets.sheet import Sheet, check_size
from legajo.read.raw import Tables, tidy
from legajo.read.source import Source
from legajo.text.cleaning import shorten

NOT_A_ROW = ProblemKind(
    "json-not-a-row",
    Severity.ERROR,
    N_("This value stands where a record should, and is not shaped like the records of its list."),
    N_("Make every record an object, or every record an array. Remove any other value."),
)
NESTED = ProblemKind(
    "json-records-nested",
    Severity.ERROR,
    N_("This record holds other records, which are not read."),
    N_("Export all the records in one list, each with the code of its parent."),
)
WRAPPER_UNREAD = ProblemKind(
    "json-wrapper-unread",
    Severity.WARNING,
    N_("The object around the records has a title of its own, but is not read as a record."),
    N_("If it describes a fonds or a collection, add it to the list of records."),
)
LIST_UNREAD = ProblemKind(
    "json-list-unread",
    Severity.WARNING,
    N_("This list stands beside the list of records, and has no titles. It was left out."),
    N_("If it holds records, save it as a file of its own."),
)

_START = re.compile(
    r"""
    (?: \[ \s* )*+ \{ \s* ["}]                      # `[{"`
    | (?: \[ \s* )++ " (?:[^"\\]|\\.)* " \s* [,\]]  # `[["Título",`
    | \[ \s* \] \s* $
    """,
    re.VERBOSE,
)


def recognises(source: Source) -> bool:
    return bool(_START.match(head_of(source)))


def read(source: Source) -> Tables:
    values = [value for _, value in top_values(source)]
    found = _without_side_lists(list(listings(values, source)), source)
    by_name: dict[str, list[Listing]] = {}
    for listing in (each for each in found if each.items):
        by_name.setdefault(listing.name.lstrip("_"), []).append(listing)
    records = (item for each in found for item in each.items if isinstance(item, JsonObject))
    closed = {str(dict(each).get("@id")) for each in records if _is_closed(each)}
    flattener = Flattener(closed, source)
    sheets = []
    for name, pages in by_name.items():
        sheet = Sheet(Origin(source.origin.file, tidy(name) if len(by_name) > 1 else ""), [])
        _fill(sheet, pages, flattener, source)
        _note_wrappers(sheet, pages, flattener, source)
        sheets.append(sheet)
    return Tables(sheets)


def _without_side_lists(found: list[Listing], source: Source) -> list[Listing]:
    """Leave out and count the lists, such as facets, that stand beside the list of records."""
    titled = [any(map(keys.has_title, each.items)) for each in found]
    named = [keys.word(each.name) in keys.LISTS for each in found]
    if not any(named):
        return found
    kept = []
    for listing, *signs in zip(found, titled, named, strict=True):
        if any(signs):
            kept.append(listing)
        else:
            origin = Origin(source.origin.file, tidy(listing.name))
            source.report(LIST_UNREAD.at(origin))
            source.reading.skipped.append(
                Skipped(origin, N_("rows of other sheets"), len(listing.items))
            )
    return kept


def _fill(sheet: Sheet, pages: list[Listing], flattener: Flattener, source: Source) -> None:
    """Write a row for each item. Objects are headed by their keys, and arrays by their first."""
    has_objects = any(isinstance(item, JsonObject) for page in pages for item in page.items)
    columns: dict[str, int] = {}
    if has_objects:
        sheet.rows.append([])
    for page in pages:
        is_closed = any(map(keys.is_not_public, page.wrappers))
        for item in page.items:
            row = len(sheet.rows)
            sheet.rows.append([])
            origin = Origin(sheet.origin.file, sheet.origin.sheet, row + 1)
            if is_closed or (isinstance(item, JsonObject) and _is_closed(item)):
                sheet.marks[row] = Mark.RESTRICTED
            if isinstance(item, JsonObject):
                cells = flattener.row(_without_parts(item, origin, source))
                if not any(cells.values()):
                    source.reading.skipped.append(Skipped(origin, N_("records with no values")))
                for header, text in cells.items():
                    sheet.put(row, columns.setdefault(header, len(columns)), text)
            elif isinstance(item, list) and not has_objects:
                sheet.rows[row] = [flattener.cell(cell) for cell in item]
            elif item is not None:
                source.lose(NOT_A_ROW.at(origin, value=shorten(flattener.cell(item), 120)))
            check_size(sheet.origin, row + 1, len(columns))
    if has_objects:
        sheet.rows[0] = list(map(tidy, columns))


def _layers(record: JsonObject) -> Iterator[JsonObject]:
    """Yield a record, and each envelope that holds its fields."""
    yield record
    for key, member in record:
        if isinstance(member, JsonObject) and keys.is_envelope(key):
            yield member


def _is_closed(record: JsonObject) -> bool:
    return any(map(keys.is_not_public, _layers(record)))


def _without_parts(record: JsonObject, origin: Origin, source: Source) -> JsonObject:
    """Return a record without the records that it holds, each of which is counted as lost."""
    kept = []
    for key, member in record:
        listed = member if isinstance(member, list) and keys.word(key) in keys.PARTS else []
        parts = list(filter(keys.has_title, listed))
        if parts:
            source.report(NESTED.at(origin, tidy(key)))
            source.reading.skipped.append(Skipped(origin, N_("could not be read"), len(parts)))
        else:
            kept.append((key, member))
    return JsonObject(kept)


def _note_wrappers(
    sheet: Sheet, pages: list[Listing], flattener: Flattener, source: Source
) -> None:
    """Set what the objects around the records say over their sheet, where it may be heeded."""
    wrappers = {id(wrapper): wrapper for page in pages for wrapper in page.wrappers}
    for key, member in (pair for wrapper in wrappers.values() for pair in wrapper):
        if isinstance(member, str):
            sheet.banners.append(tidy(member))
        if keys.is_title(key):
            source.report(
                WRAPPER_UNREAD.at(sheet.origin, tidy(key), shorten(flattener.cell(member), 120))
            )


CONTAINER = Container("JSON", recognises, read)
