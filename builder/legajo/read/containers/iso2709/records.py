"""ISO 2709. Records are framed by their terminators, since stated lengths are often wrong."""

import codecs
import re
from collections.abc import Iterator
from typing import NamedTuple

from legajo.i18n.languages import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.notation import iso5426
from legajo.notation.encodings import GUESSED, wide_encoding
from legajo.read.containers.container import Container
from legajo.read.containers.iso2709.encodings import MARC8, choose_encodings, decode_field
from legajo.read.raw import Field, FieldMaker, MarcRecords, TaggedRecord
from legajo.read.source import Source

BROKEN = ProblemKind(
    "marc-record-broken",
    Severity.ERROR,
    N_("The record is cut short or damaged: its fields do not match its directory."),
    N_("Export the file again, and copy it in binary mode."),
)

_RECORD_END, _FIELD_END = b"\x1d", b"\x1e"
_PADDING = b" \t\r\n\0\x1a" + codecs.BOM_UTF8
_LEADER_SIZE, _ENTRY_SIZE = 24, 12
# A leader, a directory of at least one entry, and the directory's terminator.
_START = re.compile(rb"[ -~]{24}(?:[0-9A-Za-z]{3}[0-9]{9})+[0-9A-Za-z]*\x1e")
_TAG = re.compile(rb"[0-9A-Za-z ]{3}")


class _Frame(NamedTuple):
    """A record's bytes, and its tags and fields. Without `fields`, it could not be framed."""

    raw: bytes
    fields: list[tuple[bytes, bytes]]


def recognises(source: Source) -> bool:
    data = _bytes(source)
    has_terminators = (
        _FIELD_END + _RECORD_END in data and b"\x1f" in data and b"\0" not in data[:99]
    )
    return has_terminators or bool(_START.match(data.lstrip(_PADDING)))


def _bytes(source: Source) -> bytes:
    """Return the file's bytes, as UTF-8 if an editor saved it as UTF-16."""
    return source.decoded.text.encode() if wide_encoding(source.data) else source.data


def plainly_framed(source: Source) -> tuple[list[bytes], list[str]]:
    """Return the records and their encodings, for a file that is safe to cut into pieces.

    Both lists are empty unless each record has just the fields that it states.
    """
    *chunks, rest = source.data.split(_RECORD_END)
    chunks = [chunk.lstrip(b"\r\n") for chunk in chunks]
    if rest.strip(_PADDING) or not all(map(_is_plain, chunks)):
        return [], []
    return chunks, choose_encodings([chunk[:-1] for chunk in chunks], source.settings.encoding)


def _is_plain(chunk: bytes) -> bool:
    """Tell whether a record is whole, and has one field for each entry of its directory."""
    entries, rest = divmod(chunk.find(_FIELD_END) - _LEADER_SIZE, _ENTRY_SIZE)
    is_whole = chunk[:5].isdigit() and chunk.endswith(_FIELD_END)
    return is_whole and entries > 0 and not rest and chunk.count(_FIELD_END) == entries + 1


def joined(chunks: list[bytes]) -> bytes:
    """Return the file that these records make, each with its terminator."""
    return _RECORD_END.join([*chunks, b""])


def records(source: Source) -> Iterator[TaggedRecord]:
    """Yield the records of the file, or of the piece of it that the source names."""
    piece, maker = source.piece, source.field_maker
    data = piece.data if piece else _bytes(source)
    frames = [frame for chunk in data.split(_RECORD_END) for frame in _frames(chunk)]
    raws = [frame.raw for frame in frames]
    encodings = piece.encodings if piece else choose_encodings(raws, source.settings.encoding)
    if not source.settings.encoding:
        for guess in sorted(set(encodings) - {"utf-8", "cp1252", MARC8, iso5426.NAME}):
            source.report(GUESSED.at(source.origin, encoding=guess))
    first = piece.first_record if piece else 1
    for number, (frame, encoding) in enumerate(zip(frames, encodings, strict=True), first):
        origin = Origin(source.origin.file, record=number)
        leader = frame.raw[:_LEADER_SIZE].decode("latin-1")
        if not frame.fields:
            source.lose(BROKEN.at(origin, value=leader))
            continue
        fields = []
        for tag, raw in frame.fields:
            text, _, doubt = decode_field(raw, encoding, verbatim=maker.is_verbatim)
            fields.append(_field(tag.decode(), text, maker))
            if doubt:
                source.report(doubt.at(origin, tag.decode(), encoding=encoding))
        yield TaggedRecord(origin, leader, tuple(fields))


def _frames(chunk: bytes) -> Iterator[_Frame]:
    """Yield the record in a chunk; or several, when the terminators between them are missing."""
    while chunk.strip(_PADDING):
        chunk = _from_leader(chunk)
        head, *bodies = chunk.split(_FIELD_END)
        if bodies and not bodies[-1].strip(_PADDING):
            bodies.pop()
        elif bodies and _lacks_bytes(head, bodies):
            bodies = []
        bodies = _rejoined(head[_LEADER_SIZE:], bodies)
        tags = _tags(head[_LEADER_SIZE:], bodies)
        rest = _FIELD_END.join([*bodies[len(tags) :], b""])
        if not tags or (rest.strip(_PADDING + _FIELD_END) and not _START.match(_from_leader(rest))):
            yield _Frame(chunk, [])
            return
        own = bodies[: len(tags)]
        yield _Frame(_FIELD_END.join([head, *own]), _by_directory(head, tags, own))
        chunk = rest if rest.strip(_PADDING + _FIELD_END) else b""


def _from_leader(chunk: bytes) -> bytes:
    """Drop what lies before the leader, whose own first bytes may be spaces."""
    start = chunk.lstrip(_PADDING.replace(b" ", b""))
    head = start.partition(_FIELD_END)[0]
    return (
        start.lstrip(_PADDING) if len(head) % _ENTRY_SIZE or head.lstrip()[:5].isdigit() else start
    )


def _lacks_bytes(head: bytes, bodies: list[bytes]) -> bool:
    """Tell whether a last field with no terminator is shorter than the directory says."""
    length = head[-9:-5]
    return not length.isdigit() or len(bodies[-1]) < int(length) - 1


def _rejoined(directory: bytes, bodies: list[bytes]) -> list[bytes]:
    """Mend fields that a stray terminator cuts in two, if the directory's lengths show it exactly.

    Those lengths may count characters, not bytes.
    """
    lengths = [directory[n + 3 : n + 7] for n in range(0, len(directory), _ENTRY_SIZE)]
    if len(bodies) <= len(lengths) or not all(map(bytes.isdigit, lengths)):
        return bodies
    for encoding in ("latin-1", "utf-8"):
        pieces, fields = iter(bodies), []
        for length in map(int, lengths):
            own: list[bytes] = []
            while length > 0 and (piece := next(pieces, None)) is not None:
                own.append(piece[2:] if own and piece[2:3] == b"\x1f" else piece)
                length -= len(piece.decode(encoding, "replace")) + 1
            if length:
                break
            fields.append(b"".join(own))
        else:
            return [*fields, *pieces]
    return bodies


def _tags(directory: bytes, bodies: list[bytes]) -> list[bytes]:
    """Return the directory's tags.

    There are none when it names more fields than there are, or is not a directory.
    """
    tags: list[bytes] = []
    position = offset = 0
    for body in bodies:
        if position >= len(directory):
            break
        tags.append(directory[position : position + 3])
        # In an over-long record some writers let the numbers outgrow their columns.
        numbers = b"%04d%05d" % (len(body) + 1, offset)
        position += 3 + len(numbers) if directory.startswith(numbers, position + 3) else _ENTRY_SIZE
        offset += len(body) + 1
    is_whole = position == len(directory) and all(_TAG.fullmatch(tag) for tag in tags)
    return tags if is_whole else []


def _by_directory(head: bytes, tags: list[bytes], bodies: list[bytes]) -> list[tuple[bytes, bytes]]:
    """Pair each tag with its field.

    Fields may be stored in another order than the directory's; their offsets tell.
    """
    offsets = [head[n + 7 : n + 12] for n in range(_LEADER_SIZE, len(head), _ENTRY_SIZE)]
    is_usable = len(offsets) == len(tags) and all(map(bytes.isdigit, offsets))
    if is_usable and sum(map(len, bodies)) + len(bodies) <= 99_999:
        stored_order = sorted(range(len(tags)), key=lambda n: offsets[n])
        bodies = [body for _, body in sorted(zip(stored_order, bodies, strict=True))]
    return list(zip(tags, bodies, strict=True))


def _field(tag: str, text: str, maker: FieldMaker) -> Field:
    before, *subfields = text.split("\x1f")
    if not subfields and (tag < "010" or not tag.isdigit()):
        return maker.control_field(tag, before)
    if tag < "010" and len(before) > 2:  # a stray delimiter, too far in to follow indicators
        return maker.control_field(tag, text.replace("\x1f", " "))
    # Text between the indicators and the first delimiter is a subfield that lost its code.
    lost = [("a", before[2:])] if any(map(str.isalnum, before[2:])) else []
    return maker.data_field(tag, before[:2], [*lost, *((part[:1], part[1:]) for part in subfields)])


CONTAINER = Container(
    "ISO 2709", recognises, lambda source: MarcRecords(records(source)), blank_signs=""
)
