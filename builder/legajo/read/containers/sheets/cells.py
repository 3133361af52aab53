"""Turns the values and number formats of a spreadsheet's cells back into what was typed."""

import datetime
import re

from legajo.read.containers.sheets.sheet import Day, Number
from legajo.read.raw import tidy

# What a number format holds besides digits and dates: `"text"`, `[Red]`, `\-`.
_LITERAL = re.compile(r'"[^"]*"|\[[^\]]*\]|\\.')
_NOT_PLAIN = re.compile("[^ -~¡-¬®-ÁÄ-ÿ]")  # Â and Ã may be signs of double encoding
# A number format that pads with zeros: `000`, `0.00`.
_FIXED_DIGITS = re.compile(r"(0+)(?:\.(0+))?")


def telling_formats(custom: dict[int, str]) -> dict[int, str]:
    """Return, by number, the formats that show more or less than the value.

    Such are 007, 1.10 and March 1950. `custom` holds the workbook's own formats.
    """
    codes = {2: "0.00", 17: "mmm-yy"} | custom
    plain = {n: _LITERAL.sub("", code).partition(";")[0].lower() for n, code in codes.items()}
    return {
        number: code
        for number, code in plain.items()
        if (_FIXED_DIGITS.fullmatch(code) and code != "0") or ("y" in code and "d" not in code)
    }


def tidy_cell(text: str) -> str:
    """Tidy a cell's text. Most are plain Latin letters, which need only their spaces trimmed."""
    return tidy(text) if _NOT_PLAIN.search(text) else " ".join(text.split())


def as_typed(cell: object, number_format: str = "") -> str:
    """Return a cell's value as the text that was typed: 1600.0 was typed as 1600."""
    match cell:
        case str():
            return tidy_cell(cell)
        case bool():
            return str(cell).lower()
        case float() | int():
            if (fixed := _FIXED_DIGITS.fullmatch(number_format)) and abs(cell) < 1e15:
                decimals = len(fixed[2] or "")
                if round(cell, decimals) == cell:
                    return f"{cell:0{len(number_format)}.{decimals}f}"
            return Number(f"{cell:.15g}")
        case datetime.date():
            length = 19 if "y" not in number_format else 7 if "m" in number_format else 4
            return Day(str(cell)[:length].removesuffix(" 00:00:00"))
        case _:
            return str(cell)
