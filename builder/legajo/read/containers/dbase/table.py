"""The container of dBase and FoxPro tables. Deleted rows are read, and marked as deleted."""

import codecs
from collections.abc import Iterator
from contextlib import suppress

from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.model.record import Mark, Skipped
from legajo.notation.encodings import decode_as, decode_text, is_mostly_utf8
from legajo.read.containers.container import Container
from legajo.read.containers.dbase import memos
from legajo.read.containers.dbase.header import Column, Header, parse_header
from legajo.read.containers.dbase.values import value_of
from legajo.read.containers.isis.companions import beside
from legajo.read.containers.sheets.cells import tidy_cell
from legajo.read.containers.sheets.sheet import Sheet, check_size
from legajo.read.raw import Tables
from legajo.read.source import Source

UNREADABLE = ProblemKind(
    "dbase-unreadable",
    Severity.ERROR,
    N_("This dBase table is damaged, encrypted, or older than dBase III."),
    N_("Open it in the program that made it, and export it as XLSX or CSV."),
)
CUT_SHORT = ProblemKind(
    "dbase-count",
    Severity.ERROR,
    N_("The table says that it has {stated} records, but the file holds {found}."),
    N_("Copy it again, or repair it in the program that made it."),
)
MISALIGNED = ProblemKind(
    "dbase-record-broken",
    Severity.ERROR,
    N_("This record is damaged, or its long text is not in the memo file."),
    N_("Copy the table and its memo file again, or repair them in the program that made them."),
)
PART_MISSING = ProblemKind(
    "dbase-file-missing",
    Severity.ERROR,
    N_("Part of this dBase table is in {name}, which is not here."),
    N_("Copy that file into the same folder, or export the table as XLSX or CSV."),
)

_INDEXES = (".cdx", ".idx", ".mdx", ".ndx", ".ntx", ".cpg")
_LIVE, _DELETED, _END = b" \0", ord("*"), b"\x1a"
_SOFT_RETURN = b"\x8d\n"  # where dBase's editor wrapped a line

Value = bytes | str  # bytes are text that is still to be decoded


def recognises(source: Source) -> bool:
    # Text that is saved under a .dbf name has no zeros.
    is_named = source.suffix == ".dbf" and b"\0" in source.data[:32]
    return is_named or parse_header(source.data) is not None


def read(source: Source) -> Tables:
    header = parse_header(source.data)
    if header is None or header.is_encrypted:
        raise BuildError(UNREADABLE.at(source.origin))
    shown = [column for column in header.columns if not column.is_system]
    reader = _RecordReader(header, source)
    rows: list[list[Value]] = [[column.name for column in shown]]
    sheet = Sheet(source.origin, [])
    for number, record in enumerate(_records(header, source), 1):
        row = reader.row(record, Origin(source.origin.file, row=number + 1))
        rows.append(row)
        if record[0] == _DELETED:
            sheet.marks[number] = Mark.DELETED
    texts = (value for row in rows for value in row if isinstance(value, bytes))
    encoding = _encoding(b"\n".join(texts), header, source)
    for row in rows:
        cells = (decode_as(v, encoding).text if isinstance(v, bytes) else v for v in row)
        sheet.rows.append([tidy_cell(cell) if type(cell) is str else cell for cell in cells])
    return Tables([sheet])


def _records(header: Header, source: Source) -> Iterator[bytes]:
    """Yield the bytes of each record, and report a file that holds more or fewer than it says."""
    data, size = source.data, header.record_size
    found = (len(data) - header.size) // size
    # Whatever follows the sign for the end is left from before the table was packed.
    if data.startswith(_END, header.size + header.records * size):
        found = header.records
    if found != header.records:
        source.report(CUT_SHORT.at(source.origin, stated=header.records, found=found))
    if found > header.records:
        lost = Skipped(source.origin, N_("could not be read"), found - header.records)
        source.reading.skipped.append(lost)
    check_size(source.origin, min(found, header.records) + 1, len(header.columns))
    for start in range(header.size, header.size + min(found, header.records) * size, size):
        yield data[start : start + size]


class _RecordReader:
    """Cuts the records of one table into their values."""

    def __init__(self, header: Header, source: Source) -> None:
        self._header, self._source = header, source
        self._memos: memos.Memos | None = None

    def row(self, record: bytes, origin: Origin) -> list[Value]:
        """Return a record's values; none if it is damaged."""
        values = list(self._values(record)) if record[0] in (*_LIVE, _DELETED) else [None]
        # A deleted record's memos may have been written over. Its code still counts.
        if None in values and record[0] != _DELETED:
            self._source.lose(MISALIGNED.at(origin))
            return []
        return [value or "" for value in values]

    def _values(self, record: bytes) -> Iterator[Value | None]:
        # Visual FoxPro keeps a bit for each field that may be shorter than its room, or null.
        system = [column for column in self._header.columns if column.is_system]
        bits = int.from_bytes(b"".join(_cut(record, column) for column in system), "little")
        for column in self._header.columns:
            raw, is_null = _cut(record, column), False
            if column.kind in "VQ":
                bits, is_short = divmod(bits, 2)
                raw = raw[: raw[-1]] if is_short and raw else raw
            if column.is_nullable:
                bits, is_null = bits >> 1, bool(bits & 1)
            if not column.is_system:
                yield "" if is_null else self._value(raw, column)

    def _value(self, raw: bytes, column: Column) -> Value | None:
        if column.kind in "CV":
            return raw.partition(b"\0")[0].rstrip(b" ")
        if column.kind != "M":
            return value_of(raw, column, self._header)
        if (block := memos.block_in(raw)) is None:
            return None
        text = self._memo_file().text(block) if block else b""
        return text and text.replace(_SOFT_RETURN, b"")

    def _memo_file(self) -> memos.Memos:
        if self._memos is None:
            version, path = self._header.version, self._source.path
            suffixes = memos.SUFFIXES[:: -1 if version >> 4 in (0x3, 0xF) else 1]
            found = next(filter(None, (beside(path, suffix) for suffix in suffixes)), None)
            if found is None:
                raise BuildError(PART_MISSING.at(self._source.origin, name=path.stem + suffixes[0]))
            self._memos = memos.Memos(found.read_bytes(), found.suffix.lower(), version)
        return self._memos


def _cut(record: bytes, column: Column) -> bytes:
    return record[column.start : column.start + column.size]


def _encoding(texts: bytes, header: Header, source: Source) -> str:
    """Return the encoding that the setting, the text itself, a .cpg file or the header gives."""
    stated = source.settings.encoding
    if not (stated or is_mostly_utf8(texts)):
        stated = _in_cpg_file(source) or header.code_page
    # A space keeps the first bytes from being taken for a byte-order mark, or for UTF-16.
    _, encoding, doubt = decode_text(b" " * 400 + texts, stated)
    if doubt:
        source.report(doubt.at(source.origin, encoding=encoding))
    return encoding


def _in_cpg_file(source: Source) -> str:
    """Return the encoding that a GIS wrote beside the table: `UTF-8`, `1252`, `ANSI 1252`."""
    if path := beside(source.path, ".cpg"):
        name = path.read_bytes()[:40].decode("latin-1").strip().rpartition(" ")[2]
        with suppress(LookupError, ValueError):
            b" ".decode(name)
            return codecs.lookup(name).name
    return ""


def _is_companion(source: Source) -> bool:
    if source.suffix in memos.SUFFIXES:
        return True
    return source.suffix in _INDEXES and bool(beside(source.path, ".dbf"))


def _check_companion(source: Source) -> None:
    if not beside(source.path, ".dbf"):
        source.report(PART_MISSING.at(source.origin, name=source.path.stem + ".dbf"))


CONTAINER = Container("dBase", recognises, read)
COMPANIONS = Container(N_("part of a dBase table"), _is_companion, _check_companion)
