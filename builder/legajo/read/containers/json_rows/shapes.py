"""Finds the lists of records in a JSON file, however it wraps them."""

from collections.abc import Iterator
from typing import NamedTuple

from legajo.read.containers.json_rows import keys
from legajo.read.containers.json_text import JsonObject, check_depth
from legajo.read.source import Source


class Listing(NamedTuple):
    """The items of one table, under the key `name`, with the objects around them."""

    name: str
    items: list[object]
    wrappers: tuple[JsonObject, ...] = ()


def listings(values: list[object], source: Source) -> Iterator[Listing]:
    """Yield the lists in a file's top-level values. Several values are rows, or pages of rows."""
    for value in values:
        if isinstance(value, list):
            is_row = len(values) > 1 and not _is_table(value)
            yield Listing("", [value] if is_row else value)
        elif isinstance(value, JsonObject) and (len(values) == 1 or _is_page(value)):
            yield from list(_within(value, "", (), source)) or [Listing("", [value])]
        else:
            yield Listing("", [value])


def _is_table(value: object) -> bool:
    return isinstance(value, list) and any(isinstance(item, JsonObject | list) for item in value)


def _has_list(value: object) -> bool:
    """Tell whether an object has a list of records, even empty, under a key such as `items`."""
    return isinstance(value, JsonObject) and any(
        keys.word(key) in keys.LISTS and (member == [] or _is_table(member))
        for key, member in value
    )


def _is_page(value: JsonObject) -> bool:
    return _has_list(value) and not keys.has_title(value)


def _within(
    value: JsonObject, name: str, above: tuple[JsonObject, ...], source: Source
) -> Iterator[Listing]:
    """Yield the lists that an object wraps, or the one that it is. A record yields none."""
    check_depth(len(above), source)
    if rows := _from_columns(value) or _from_keyed(value):
        yield Listing(name, rows, above)
    elif _has_list(value) or not keys.has_title(value):
        for key, member in value:
            if isinstance(member, JsonObject) and key != "@context":
                found = list(_within(member, key, (*above, value), source))
                is_record = not found and keys.has_title(member)
                yield from [Listing(key, [member], (*above, value))] if is_record else found
            elif isinstance(member, list) and _lists_records(key, member):
                yield Listing(key, [*_headers(value, member), *member], (*above, value))


def _lists_records(key: str, items: list[object]) -> bool:
    if not items:
        return keys.word(key) in keys.LISTS
    return _is_table(items) and key != "@context" and keys.word(key) not in keys.HEADERS


def _headers(wrapper: JsonObject, rows: list[object]) -> list[object]:
    """Return the row of headers that a wrapper gives apart from its arrays, if it gives one."""
    for key, member in wrapper if rows and isinstance(rows[0], list) else ():
        if keys.word(key) in keys.HEADERS and isinstance(member, list):
            described = (
                dict(each) if isinstance(each, JsonObject) else {"id": each} for each in member
            )
            return [[each.get("name") or each.get("id") for each in described]]
    return []


def _from_keyed(value: JsonObject) -> list[object]:
    """Return the records of `{"A-1": {…}, "A-2": {…}}`, with the keys for any missing `id`."""
    members = [(key, member) for key, member in value if isinstance(member, JsonObject)]
    if not members or keys.has_title(value) or any(_is_page(member) for _, member in members):
        return []
    shared = set.intersection(*({key for key, _ in member} for _, member in members))
    titled = sum(keys.has_title(member) for _, member in members)
    is_uniform = len(members) == len(value)
    if not (titled > 1 or (is_uniform and (titled or (len(members) > 1 and shared)))):
        return []
    return [
        JsonObject((("id", key), *member))
        if isinstance(member, JsonObject) and "id" not in dict(member)
        else member
        for key, member in value
    ]


def _from_columns(value: JsonObject) -> list[object]:
    """Return the records of `{"title": {"0": …, "1": …}, …}`, as pandas writes a table."""
    if not keys.has_title(value):
        return []
    rows: dict[str, list[tuple[str, object]]] = {}
    for header, column in value:
        if isinstance(column, list) and not _is_table(column) and len(column) > 1:
            column = JsonObject((str(number), cell) for number, cell in enumerate(column))
        if not isinstance(column, JsonObject):
            return []
        for number, cell in column:
            rows.setdefault(number, []).append((header, cell))
    is_table = all(number.isdigit() and len(row) == len(value) for number, row in rows.items())
    return [JsonObject(row) for row in rows.values()] if is_table else []
