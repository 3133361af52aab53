"""What containers yield: tagged records and tables, their text already clean."""

import re
from collections.abc import Iterable, Iterator
from contextvars import ContextVar

from msgspec import Struct

from legajo.model.problem import Origin
from legajo.notation.encodings import undo_double_encoding
from legajo.text import clean

# MARC's control characters around an article, in MARC-8's and in Unicode's positions.
_NON_FILING = re.compile("[\x88\x98]([^\x89\x9c]{1,8})[\x89\x9c]")
_BLANKS = str.maketrans("#\\_^", "    ")
# Set while records are read to be handed back as they came: the signs for a blank indicator.
UNTIDIED: ContextVar[str | None] = ContextVar("untidied", default=None)


class Field(Struct, frozen=True):
    """A control field has `data`; any other has two `indicators` and `subfields`."""

    tag: str
    indicators: str = "  "
    subfields: tuple[tuple[str, str], ...] = ()
    data: str = ""

    def all(self, codes: str) -> list[str]:
        return [value for code, value in self.subfields if code in codes]

    def first(self, codes: str) -> str:
        return next((value for code, value in self.subfields if code in codes), "")

    def without(self, codes: str) -> "Field":
        kept = tuple(each for each in self.subfields if each[0] not in codes)
        return Field(self.tag, self.indicators, kept, self.data)


class TaggedRecord(Struct, frozen=True):
    origin: Origin
    leader: str
    fields: tuple[Field, ...]

    def tagged(self, *tags: str) -> Iterator[Field]:
        return (field for field in self.fields if field.tag in tags)

    def control(self, tag: str) -> str:
        return next((field.data or field.first("a") for field in self.tagged(tag)), "")

    def first(self, tag: str, codes: str) -> str:
        return next(filter(None, (field.first(codes) for field in self.tagged(tag))), "")


class NumberedRecord(Struct, frozen=True):
    """A record of CDS/ISIS, or typed in its manner: numbered fields whose text may hold `^a`."""

    origin: Origin
    fields: tuple[tuple[int, str], ...]
    is_deleted: bool = False

    def all(self, tag: int) -> list[str]:
        return [text for number, text in self.fields if number == tag]


class Table(Struct, frozen=True):
    """Row `n` of the file or sheet is `rows[n - 1]`."""

    origin: Origin
    rows: list[list[str]]


def tidy(text: str) -> str:
    if not text.isascii():
        text = _NON_FILING.sub(r"<<\1>>", undo_double_encoding(text))
    return clean(text)


def data_field(tag: str, indicators: str, subfields: Iterable[tuple[str, str]]) -> Field:
    """Blank indicators in any notation become spaces, and empty subfields go."""
    if (blanks := UNTIDIED.get()) is not None:
        stated = "".join(" " if each in blanks else each for each in indicators.ljust(2)[:2])
        return Field(tag, stated, tuple((c[:1] or "a", text) for c, text in subfields if c or text))
    cleaned = ((code.lower() or "a", tidy(value)) for code, value in subfields)
    kept = tuple(each for each in cleaned if each[1])
    return Field(tag.upper(), indicators.ljust(2)[:2].translate(_BLANKS), kept)


def control_field(tag: str, data: str) -> Field:
    """Positions count in a control field, so its spaces stay."""
    if UNTIDIED.get() is not None:
        return Field(tag, data=data)
    return Field(tag.upper(), data="".join(c if c.isprintable() else " " for c in data))


def positional(text: str) -> str:
    return control_field("", text.translate(_BLANKS)).data


def leader_from(text: str) -> str:
    """When spaces were lost, the status is counted from the start and leader/19 from the end."""
    text = positional(text).rstrip()
    if len(text) == 24:
        return text
    rest = re.sub(r"^\s*[\d*-]{0,5}\s*", "", text)
    if rest.endswith("4500"):
        rest = rest[:-7].ljust(12)[:12] + rest[-7:]
    return f"00000{rest}".ljust(24)[:24]
