"""What a container hands to a profile: raw records, in one of four shapes.

`MarcRecords`, `NumberedRecords`, `Tables` and `XmlFile` are those shapes. Their text is decoded
and cleaned, but nothing has yet been said of what a field means.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from lxml import etree
from msgspec import Struct

from legajo.model.problem import Origin
from legajo.notation.encodings import undo_double_encoding
from legajo.text.cleaning import clean

# MARC's control characters around an article, in MARC-8's and in Unicode's positions.
_NON_FILING = re.compile("[\x88\x98]([^\x89\x9c]{1,8})[\x89\x9c]")
_BLANKS = str.maketrans("#\\_^", "    ")


class Field(Struct, frozen=True):
    """A MARC field. A control field has `data`; any other has two `indicators` and `subfields`."""

    tag: str
    indicators: str = "  "
    subfields: tuple[tuple[str, str], ...] = ()
    data: str = ""

    def all(self, codes: str) -> list[str]:
        """Return the values of the subfields that have any of these codes, in the field's order."""
        return [value for code, value in self.subfields if code in codes]

    def first(self, codes: str) -> str:
        """Return the first value that has any of these codes, or an empty string."""
        return next((value for code, value in self.subfields if code in codes), "")

    def without(self, codes: str) -> "Field":
        """Return the field without the subfields that have any of these codes."""
        kept = tuple(subfield for subfield in self.subfields if subfield[0] not in codes)
        return Field(self.tag, self.indicators, kept, self.data)


class TaggedRecord(Struct, frozen=True):
    """A MARC record."""

    origin: Origin
    leader: str
    fields: tuple[Field, ...]

    def tagged(self, *tags: str) -> Iterator[Field]:
        """Yield the fields that have any of these tags, in the record's order."""
        return (field for field in self.fields if field.tag in tags)

    def control(self, tag: str) -> str:
        """Return a control field's data, or its `$a` if it came as a data field."""
        return next((field.data or field.first("a") for field in self.tagged(tag)), "")

    def first(self, tag: str, codes: str) -> str:
        """Return the first value that has any of these codes, in any field with this tag."""
        return next(filter(None, (field.first(codes) for field in self.tagged(tag))), "")


class NumberedRecord(Struct, frozen=True):
    """A record of CDS/ISIS, or typed in its manner: numbered fields whose text may hold `^a`."""

    origin: Origin
    fields: tuple[tuple[int, str], ...]
    is_deleted: bool = False

    def all(self, tag: int) -> list[str]:
        """Return the text of each occurrence of a field."""
        return [text for number, text in self.fields if number == tag]


class Table(Struct, frozen=True):
    """Rows of cells. Row `n` of the file or sheet is `rows[n - 1]`."""

    origin: Origin
    rows: list[list[str]]


class MarcRecords(NamedTuple):
    """The MARC records of one file.

    `suggested_profile` is the manual that the container's notation points to, if any.
    """

    records: Iterable[TaggedRecord]
    suggested_profile: str = ""


class NumberedRecords:
    """The records of one database, or of one text that is typed in the manner of one.

    `profile` names the only profile that the container's notation can hold, if there is one.
    `withholding_tags` gives the tags under which it put lines such as `Restringido: sí`.
    """

    def __init__(
        self,
        records: Sequence[NumberedRecord],
        profile: str = "",
        withholding_tags: Mapping[str, int] | None = None,
    ) -> None:
        self.as_stored = records
        self.profile = profile
        self.withholding_tags = withholding_tags or {}

    @cached_property
    def as_marc(self) -> Sequence[NumberedRecord]:
        """The records for a profile that goes on to split their subfields as MARC's."""
        return self.as_stored

    @cached_property
    def as_text(self) -> Sequence[NumberedRecord]:
        """The records for a profile that takes each field as plain text."""
        return self.as_stored

    @cached_property
    def labels(self) -> Mapping[int, str]:
        """The name that the database gives to each tag, where that is known."""
        return {}


class Tables(NamedTuple):
    """A workbook's sheets, or the one table of a text file."""

    tables: Sequence[Table]


class XmlFile(NamedTuple):
    """A parsed XML file.

    `deleted` holds the elements that wrap whatever an OAI-PMH harvest reports as deleted.
    """

    root: etree._Element
    deleted: frozenset[etree._Element]


RawRecords = MarcRecords | NumberedRecords | Tables | XmlFile


def tidy(text: str) -> str:
    """Clean a text, mend double encoding, and write MARC's non-filing controls as `<<` and `>>`."""
    if not text.isascii():
        text = _NON_FILING.sub(r"<<\1>>", undo_double_encoding(text))
    return clean(text)


def data_field(tag: str, indicators: str, subfields: Iterable[tuple[str, str]]) -> Field:
    """Make a tidy field: blank indicators in any notation become spaces, and empty subfields go."""
    cleaned = ((_plain_code(code), tidy(value)) for code, value in subfields)
    kept = tuple(subfield for subfield in cleaned if subfield[1])
    return Field(tag.upper(), indicators.ljust(2)[:2].translate(_BLANKS), kept)


def _plain_code(code: str) -> str:
    """Return a subfield's code in lower case, and without the accent that `ā` has by mistake."""
    if code.isascii() or not code.islower():  # a capital begins a text that has lost its code
        return code.lower() or "a"
    return unicodedata.normalize("NFD", code)[0]


def control_field(tag: str, data: str) -> Field:
    """Make a tidy control field. Positions count in one, so its spaces stay."""
    return Field(tag.upper(), data="".join(c if c.isprintable() else " " for c in data))


class FieldMaker:
    """The maker of the MARC fields that a container finds. It tidies them for a profile."""

    is_verbatim = False

    def data_field(self, tag: str, indicators: str, subfields: Iterable[tuple[str, str]]) -> Field:
        return data_field(tag, indicators, subfields)

    def control_field(self, tag: str, data: str) -> Field:
        return control_field(tag, data)


class VerbatimFieldMaker(FieldMaker):
    """A maker of fields as they came, for the export back to the library catalogue."""

    is_verbatim = True

    def __init__(self, blank_signs: str) -> None:
        self._blank_signs = blank_signs

    def data_field(self, tag: str, indicators: str, subfields: Iterable[tuple[str, str]]) -> Field:
        stated = "".join(
            " " if sign in self._blank_signs else sign for sign in indicators.ljust(2)[:2]
        )
        return Field(
            tag, stated, tuple((code[:1] or "a", text) for code, text in subfields if code or text)
        )

    def control_field(self, tag: str, data: str) -> Field:
        return Field(tag, data=data)


def with_plain_blanks(text: str) -> str:
    """Return a fixed-length text with spaces for its blanks, in whichever notation they are."""
    return control_field("", text.translate(_BLANKS)).data


def leader_from(text: str) -> str:
    """Return a leader of 24 characters from one as it was written.

    When spaces were lost, the status is counted from the start and leader/19 from the end.
    """
    text = with_plain_blanks(text).rstrip()
    if len(text) == 24:
        return text
    rest = re.sub(r"^\s*[\d*-]{0,5}\s*", "", text)
    if rest.endswith("4500"):
        rest = rest[:-7].ljust(12)[:12] + rest[-7:]
    return f"00000{rest}".ljust(24)[:24]
