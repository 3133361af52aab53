"""The formats that Legajo knows and does not read: how each is told, and how to export from it."""

import re
from typing import NamedTuple

from legajo.i18n.languages import N_
from legajo.model.problem import Problem, ProblemKind, Severity
from legajo.notation.encodings import wide_encoding
from legajo.read.containers import zip_package
from legajo.read.source import Source


def _unread(code: str, remedy: str) -> ProblemKind:
    message = N_("This file is in {format} format, which Legajo does not read.")
    return ProblemKind(code, Severity.ERROR, message, remedy)


ACCESS = _unread(
    "format-access",
    N_("In Access, select each table of records and choose External Data > Export > Excel."),
)
CITATIONS = _unread(
    "format-citations",
    N_("Open it in a reference manager such as Zotero, and export it as CSV or MODS."),
)
DATABASE = _unread(
    "format-database",
    N_("Open it in the program that made it, and export each table of records as XLSX or CSV."),
)
DOCUMENT = _unread(
    "format-document",
    N_("Open it, and save or export it as Word (.docx). The records must be in a table."),
)
PACKED = _unread("format-packed", N_("Unpack it into records/, and remove the packed file."))
SLIDES = _unread(
    "format-slides",
    N_("Copy its tables into a spreadsheet. If it holds no records, move it out of records/."),
)
SPREADSHEET = _unread("format-spreadsheet", N_("Open it, and save or export it as Excel (.xlsx)."))
STANDARD = _unread(
    "format-standard",
    N_("Export the records from the system that made it as EAD, MODS, Dublin Core, MARC or CSV."),
)
PASSWORD = ProblemKind(
    "file-password",
    Severity.ERROR,
    N_("This file is protected by a password."),
    N_("Open it, and save a copy without the password."),
)


class Format(NamedTuple):
    """A format and its signs. A file is in it if it shows every sign that is given."""

    name: str  # the same in any language
    kind: ProblemKind
    start: str = ""  # a pattern for its first bytes, each taken as a Latin-1 character
    part: str = ""  # a pattern for the name of a part of its ZIP package
    stream: str = ""  # a stream of its compound file
    suffixes: tuple[str, ...] = ()


_COMPOUND = b"\xd0\xcf\x11\xe0"
_ZIP = r"PK\x03\x04"
_OPENDOCUMENT = r"application/vnd\.oasis\.opendocument\."
_SQL_COMMENTS = r"(?:\s|--.*|/\*(?s:.*?)\*/;?)*+"
_SQL = r"""(?ix: (?:CREATE|DROP) \s+ (?:TABLE|DATABASE|SCHEMA) \s | INSERT \s+ INTO \s
    | SET \s+ (?:NAMES\s | [@\w]+ \s* =) | PRAGMA \s+ \w+ \s* = | BEGIN \s+ TRANSACTION )"""

# The first that fits names the file.
FORMATS = (
    Format("Office", PASSWORD, stream="EncryptedPackage"),
    Format("Word 97-2003", DOCUMENT, stream="WordDocument"),
    Format("RTF", DOCUMENT, r"\{\\rtf"),
    Format("Word 2003 XML", DOCUMENT, r'(?s:.{0,200})<\?mso-application progid="Word\.'),
    Format("WordPerfect", DOCUMENT, r"\xffWPC"),
    Format("Pages", DOCUMENT, _ZIP, suffixes=(".pages",)),
    Format("Keynote", SLIDES, _ZIP, suffixes=(".key",)),
    Format("Numbers", SPREADSHEET, part=r"index/document\.iwa"),
    Format("Numbers", SPREADSHEET, _ZIP, suffixes=(".numbers",)),
    Format("XLSB", SPREADSHEET, part=r"xl/workbook\.bin"),
    Format("Lotus 1-2-3", SPREADSHEET, r"\0\0(?:\x02\0[\x04-\x06]\x04|\x1a\0[\0-\x05]\x10)"),
    Format("PowerPoint", SLIDES, part=r"ppt/presentation\.xml"),
    Format("PowerPoint", SLIDES, stream="PowerPoint Document"),
    Format("OpenDocument Presentation", SLIDES, part=_OPENDOCUMENT + "presentation"),
    Format("Access", ACCESS, r"\0\x01\0\0Standard (?:Jet|ACE) DB"),
    Format("FileMaker", DATABASE, r"\0\x01\0\0\0\x02\0\x01\0\x05\0\x02\0\x02\xc0"),
    Format("LibreOffice Base", DATABASE, part=_OPENDOCUMENT + "(?:base|database)"),
    Format("SQLite", DATABASE, r"SQLite format 3\0"),
    Format("SQL", DATABASE, _SQL_COMMENTS + _SQL),
    Format("SQL", DATABASE, r"--|/\*", suffixes=(".sql",)),
    Format("PostgreSQL", DATABASE, r"PGDMP"),
    Format("Parquet", DATABASE, r"PAR1\x15"),
    Format("Shapefile", DATABASE, r"\0\0\x27\x0a\0{20}"),
    Format("RIS", CITATIONS, r"(?:.*\n){0,5}TY  - \w+\s"),
    Format("BibTeX", CITATIONS, r"(?:\s|%.*)*+@[A-Za-z]+\s*\{"),
    Format("EndNote", CITATIONS, r"\s*%0 \w"),
    Format("RDF (Turtle)", STANDARD, r"(?:\s|#.*)*+(?:@prefix|PREFIX|@base)\s+(?:[\w-]*:\s*)?<"),
    Format("RDF (N-Triples)", STANDARD, r"<https?://[^\s>]+>\s+<https?://"),
    Format("ZIP", PACKED, part=".*"),
    Format("RAR", PACKED, r"Rar!\x1a\x07"),
    Format("7z", PACKED, r"7z\xbc\xaf\x27\x1c"),
    Format("gzip", PACKED, r"\x1f\x8b\x08"),
    Format("bzip2", PACKED, r"BZh\d1AY&SY"),
    Format("xz", PACKED, r"\xfd7zXZ\0"),
    Format("tar", PACKED, r"(?s:.{257})ustar[\0 ]"),
)

# By the name of a record's top element, in lower case.
XML_FORMATS = {
    "lido": Format("LIDO", STANDARD),
    "mets": Format("METS", STANDARD),
    "tei": Format("TEI", STANDARD),
    "tei.2": Format("TEI", STANDARD),
    "rdf": Format("RDF", STANDARD),
    "vra": Format("VRA Core XML", STANDARD),
    "pbcoredescriptiondocument": Format("PBCore", STANDARD),
    "onixmessage": Format("ONIX", STANDARD),
    "feed": Format("Atom", STANDARD),
    "rss": Format("RSS", STANDARD),
    "fmpxmlresult": Format("FileMaker XML", DATABASE),
    "fmpdsoresult": Format("FileMaker XML", DATABASE),
    "dataroot": Format("Access XML", ACCESS),
}

# A package with one of these parts is a workbook or a document that is read.
_READ_PARTS = re.compile(rf"xl/workbook\.xml|word/[^/]+\.xml|{_OPENDOCUMENT}(?:text|spreadsheet).*")
_MAYBE_READ_PARTS = re.compile(r"xl/.*|content\.xml")
_HEAD = 4000


def foreign_format(source: Source) -> Problem | None:
    """Return the problem that names the file's format, if it is one of `FORMATS`."""
    parts = zip_package.contents(source.data)
    if any(map(_READ_PARTS.fullmatch, parts)):
        return None
    is_wide = not parts and wide_encoding(source.data[:400])
    head = source.decoded.text[:_HEAD] if is_wide else source.data[:_HEAD].decode("latin-1")
    head = head.removeprefix("\xef\xbb\xbf")
    for each in FORMATS:
        if (
            re.match(each.start, head)
            and (not each.suffixes or source.suffix in each.suffixes)
            and (not each.part or _has_part(parts, each))
            and (not each.stream or _has_own_stream(source, each.stream))
        ):
            return each.kind.at(source.origin, format=each.name)
    return None


def _has_part(parts: list[str], candidate: Format) -> bool:
    if candidate.kind is PACKED and any(map(_MAYBE_READ_PARTS.fullmatch, parts)):
        return False
    return any(re.fullmatch(candidate.part, part) for part in parts)


def _has_own_stream(source: Source, name: str) -> bool:
    """Tell whether a compound file has a stream, and is not a workbook that only embeds it."""

    def has(stream: str) -> bool:
        return f"{stream}\0".encode("utf-16-le") in source.data

    if not (source.data.startswith(_COMPOUND) and has(name)):
        return False
    return source.suffix in (".doc", ".ppt") or not (has("Workbook") or has("Book"))
