"""Turns the fields of a record that are not text into what a spreadsheet would give."""

from contextlib import suppress
from datetime import date
from struct import unpack

from legajo.read.containers.dbase.header import Column, Header
from legajo.read.containers.sheets.cells import as_typed
from legajo.read.containers.sheets.sheet import Day

_LOGICAL = {**dict.fromkeys("TYS", "true"), **dict.fromkeys("FN", "false"), "?": ""}
_JULIAN_DAY_OF_ORDINAL_0 = 1_721_425


def value_of(raw: bytes, column: Column, header: Header) -> str:
    """Return a number, a date or a yes or no. A picture or another binary field gives nothing."""
    written = raw.strip(b"\0 ").decode("latin-1")
    match column.kind, len(raw):
        case "N" | "F", _:
            return written.strip("*")  # stars fill a number that did not fit
        case "L", _:
            return _LOGICAL.get(written.upper(), written)
        case "D", _:
            return _day(written) if written.strip("0") else ""
        case "I" | "+", 4 if header.is_level_7:
            return str(int.from_bytes(raw, "big") - 2**31) if any(raw) else ""
        case "I", 4:
            return str(int.from_bytes(raw, "little", signed=True))
        case "Y", 8:
            return str(as_typed(int.from_bytes(raw, "little", signed=True) / 10_000))
        case "B", 8:
            return str(as_typed(unpack("<d", raw)[0]))
        case "T", 8 if written:
            ordinal = int.from_bytes(raw[:4], "little") - _JULIAN_DAY_OF_ORDINAL_0
            return Day(date.fromordinal(ordinal)) if 0 < ordinal <= date.max.toordinal() else ""
    return ""


def _day(written: str) -> str:
    """Return `19270315` as a day; and what is not one as it stands, to be reported as a date."""
    with suppress(ValueError):
        return Day(date(int(written[:4]), int(written[4:6]), int(written[6:])))
    return written
