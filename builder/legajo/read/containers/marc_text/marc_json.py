"""MARC-in-JSON, and the older MARC-JSON with `controlfield` and `datafield`."""

import json
import re
from collections.abc import Iterator

from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.read.containers.container import Container
from legajo.read.containers.marc_text.lines import MAX_FIELDS, too_big
from legajo.read.raw import Field, FieldMaker, MarcRecords, TaggedRecord, leader_from
from legajo.read.source import Source

MALFORMED = ProblemKind(
    "json-malformed",
    Severity.ERROR,
    N_("The JSON is cut short or damaged here."),
    N_("Export the file again."),
)
TOO_DEEP = ProblemKind(
    "json-too-deep",
    Severity.ERROR,
    N_("The JSON is nested more than {limit} levels deep."),
    N_("Export the records as MARC-in-JSON."),
)
NOT_MARC = ProblemKind(
    "json-record-not-marc",
    Severity.ERROR,
    N_("This is not a MARC record with a leader, fields and subfields."),
    N_("Export the records as MARC-in-JSON."),
)

MAX_DEPTH = 50

_DISTINCTIVE = re.compile(r'"(?:leader|subfields?|controlfield|datafield)"\s*:')
_FIELD_LISTS = ("fields", "controlfield", "datafield", "controlfields", "datafields")
_REMARK = re.compile(r"^(?:```|//|#).*", re.MULTILINE)  # comments, and fences from a pasted text
_NEXT_VALUE = re.compile(r"[^\s,\x1e\x1a\ufeff]")


class _Object(tuple[tuple[str, object], ...]):
    """A JSON object as its pairs, to keep repeated keys, which a dictionary would lose."""


class _NotMarcError(ValueError):
    """A value that has not the shape of MARC. Its argument is the tag, where known."""


def recognises(source: Source) -> bool:
    head = _REMARK.sub("", source.decoded.text[:100_000])
    return head.lstrip().startswith(("[", "{")) and bool(_DISTINCTIVE.search(head))


def records(source: Source) -> Iterator[TaggedRecord]:
    found = ((line, record) for line, value in _values(source) for record in _within(value, source))
    for number, (line, value) in enumerate(found, 1):
        origin = Origin(source.origin.file, record=number, line=line)
        try:
            yield _record(value, origin, source.field_maker)
        except _NotMarcError as error:
            source.lose(NOT_MARC.at(origin, str(error)))


def _values(source: Source) -> Iterator[tuple[int, object]]:
    """Yield the line and each top-level value. An array's line is 0: it is not its records'."""
    text = source.text()
    if _REMARK.match(text):
        text = _REMARK.sub("", text)
    decoder = json.JSONDecoder(
        object_pairs_hook=_Object, parse_int=str, parse_float=str, strict=False
    )
    position = counted = 0
    line = 1
    while start := _NEXT_VALUE.search(text, position):
        line, counted = line + text.count("\n", counted, start.start()), start.start()
        try:
            value, position = decoder.raw_decode(text, start.start())
        except RecursionError:
            raise BuildError(TOO_DEEP.at(source.origin, limit=MAX_DEPTH)) from None
        except json.JSONDecodeError as error:
            # With a record to a line, the next line is sound; otherwise nothing after it is.
            position = text.find("\n", counted) + 1
            is_by_line = position and start[0] == "{" and text.startswith("{", position)
            source.lose(
                MALFORMED.at(Origin(source.origin.file, line=line if is_by_line else error.lineno))
            )
            if not is_by_line:
                return
        else:
            yield 0 if isinstance(value, list) else line, value


def _within(value: object, source: Source, depth: int = 1) -> Iterator[object]:
    """Yield the records, under any wrapping; and whatever stands where a record should."""
    if depth > MAX_DEPTH:
        raise BuildError(TOO_DEEP.at(source.origin, limit=MAX_DEPTH))
    if isinstance(value, list):
        for item in value:
            yield from _within(item, source, depth + 1)
    elif isinstance(value, _Object) and not _is_record(value):
        inner = [list(_within(member, source, depth + 1)) for _, member in value]
        with_records = [found for found in inner if any(map(_is_record, found))]
        yield from (record for found in with_records or [[value]] for record in found)
    else:
        yield value


def _is_record(value: object) -> bool:
    return isinstance(value, _Object) and any(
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
        tag = key.strip().zfill(3)
        if len(tag) != 3:
            raise _NotMarcError(key)
        parts = dict(content) if isinstance(content, _Object) else {"data": content}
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


def _pairs(value: object, tag: str) -> _Object:
    """Return the value if it is an object, and refuse the record if not."""
    if not isinstance(value, _Object):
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
