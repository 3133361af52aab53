"""MARC-in-JSON, and the older MARC-JSON with `controlfield` and `datafield`."""

import re
from collections.abc import Iterator

from legajo.i18n.languages import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.read.containers.container import Container
from legajo.read.containers.json_text import JsonObject, check_depth, head_of, top_values
from legajo.read.containers.marc_text.lines import MAX_FIELDS, too_big
from legajo.read.raw import Field, FieldMaker, MarcRecords, TaggedRecord, leader_from, tidy
from legajo.read.source import Source

NOT_MARC = ProblemKind(
    "json-record-not-marc",
    Severity.ERROR,
    N_("This is not a MARC record with a leader, fields and subfields."),
    N_("Export the records as MARC-in-JSON."),
)

_DISTINCTIVE = re.compile(r'"(?:leader|subfields?|controlfield|datafield)"\s*:')
_FIELD_LISTS = ("fields", "controlfield", "datafield", "controlfields", "datafields")


class _NotMarcError(ValueError):
    """A value that has not the shape of MARC. Its argument is the tag, where known."""


def recognises(source: Source) -> bool:
    head = head_of(source)
    return head.startswith(("[", "{")) and bool(_DISTINCTIVE.search(head))


def records(source: Source) -> Iterator[TaggedRecord]:
    found = (
        (line, record) for line, value in top_values(source) for record in _within(value, source)
    )
    for number, (line, value) in enumerate(found, 1):
        origin = Origin(source.origin.file, record=number, line=line)
        try:
            yield _record(value, origin, source.field_maker)
        except _NotMarcError as error:
            source.lose(NOT_MARC.at(origin, tidy(str(error))))


def _within(value: object, source: Source, depth: int = 1) -> Iterator[object]:
    """Yield the records, under any wrapping; and whatever stands where a record should."""
    check_depth(depth, source)
    if isinstance(value, list):
        for item in value:
            yield from _within(item, source, depth + 1)
    elif isinstance(value, JsonObject) and not _is_record(value):
        inner = [list(_within(member, source, depth + 1)) for _, member in value]
        with_records = [found for found in inner if any(map(_is_record, found))]
        yield from (record for found in with_records or [[value]] for record in found)
    else:
        yield value


def _is_record(value: object) -> bool:
    return isinstance(value, JsonObject) and any(
        key == "leader" or key in _FIELD_LISTS for key, _ in value
    )


def _record(value: object, origin: Origin, maker: FieldMaker) -> TaggedRecord:
    pairs = _pairs(value, "")
    items = [item for key, listed in pairs if key in _FIELD_LISTS for item in _items(listed)]
    if len(items) > MAX_FIELDS:
        raise too_big(origin)
    fields = tuple(field for item in items for field in _fields(item, maker))
    if not fields:
        raise _NotMarcError
    return TaggedRecord(origin, leader_from(_text(dict(pairs).get("leader"), "leader")), fields)


def _fields(item: object, maker: FieldMaker) -> Iterator[Field]:
    """Yield the fields in `{"245": {…}}`, or the one in `{"tag": "245", …}`."""
    pairs = _pairs(item, "")
    named = dict(pairs)
    for key, content in [(_text(named["tag"], ""), item)] if "tag" in named else pairs:
        tag = tidy(key).zfill(3)
        if len(tag) != 3:
            raise _NotMarcError(key)
        parts = dict(content) if isinstance(content, JsonObject) else {"data": content}
        listed = parts.get("subfields", parts.get("subfield"))
        if listed is None:
            yield maker.control_field(tag, _data(parts, tag))
            continue
        indicators = _text(parts.get("ind"), tag) or "".join(
            (_text(parts.get(name), tag) or " ")[0] for name in ("ind1", "ind2")
        )
        yield maker.data_field(
            tag,
            indicators,
            [subfield for member in _items(listed) for subfield in _subfields(member, tag)],
        )


def _subfields(item: object, tag: str) -> list[tuple[str, str]]:
    """Return the subfields in `{"a": "Text"}`, or the one in `{"code": "a", …}`."""
    pairs = _pairs(item, tag)
    if "code" in (named := dict(pairs)):
        return [(_text(named["code"], tag), _data(named, tag))]
    if any(len(code) > 1 for code, _ in pairs):
        raise _NotMarcError(tag)
    return [(code, _text(text, tag)) for code, text in pairs]


def _data(parts: dict[str, object], tag: str) -> str:
    """Return the text of a control field or a subfield, under whichever key it has."""
    for key in ("data", "value", "content"):
        if key in parts:
            return _text(parts[key], tag)
    raise _NotMarcError(tag)


def _items(value: object) -> list[object]:
    return value if isinstance(value, list) else [value]


def _pairs(value: object, tag: str) -> JsonObject:
    """Return the value if it is an object, and refuse the record if not."""
    if not isinstance(value, JsonObject):
        raise _NotMarcError(tag)
    return value


def _text(value: object, tag: str) -> str:
    """Return the value if it is text or null, and refuse the record if not."""
    if not isinstance(value, str | None):
        raise _NotMarcError(tag)
    return value or ""


CONTAINER = Container(
    "MARC-in-JSON", recognises, lambda source: MarcRecords(records(source)), blank_signs=""
)
