"""Slips that are slips under any manual."""

import re
from collections.abc import Iterator

from legajo.i18n.languages import N_
from legajo.model.location import SIZES
from legajo.model.problem import Problem, ProblemKind, Severity
from legajo.model.unit import Unit
from legajo.notation.vocabulary.lookup import any_of
from legajo.read.raw import TaggedRecord

BAD_ISBN = ProblemKind(
    "isbn-invalid",
    Severity.ADVICE,
    N_("This ISBN has the wrong length or the wrong check digit."),
    N_("Compare it with the book. If it is printed so, move it to 020 $z."),
)
WRONG_SIZE = ProblemKind(
    "location-size",
    Severity.ADVICE,
    N_("These dimensions belong to size {expected}, but the location code says {letter}."),
    N_("Measure the print, and correct the dimensions or the location code."),
)

_NUMBER = r"(\d{1,4}(?:[.,]\d+)?)"
_DIMENSIONS = re.compile(
    rf"""
    {_NUMBER} \s* (?:[cm]m\.?\s*)? [x×] \s* {_NUMBER} \s*  # `8,5 x 13`, `85 mm. x 130 mm`
    (mm | (?-x:{any_of("marc", "dimensions", "inches")}))?   # else centimetres
    """,
    re.IGNORECASE | re.VERBOSE,
)
_CENTIMETRES = {"": 1, "mm": 0.1}  # in each unit of measure; any other is the inch
_CENTIMETRES_IN_AN_INCH = 2.54
_AT_MOST = re.compile(any_of("marc", "dimensions", "at_most"), re.IGNORECASE)


def advice_on(record: TaggedRecord, unit: Unit) -> Iterator[Problem]:
    """Yield advice on invalid ISBNs, and on dimensions that contradict a location code."""
    for text in (text for field in record.tagged("020") for text in field.all("a")):
        if not is_isbn(text):
            yield BAD_ISBN.at(record.origin, "020 $a", text)
    stated = " ; ".join(text for field in record.tagged("300") for text in field.all("c"))
    if unit.prints and (expected := sorted(set(_size_letters(stated)))):
        for letter in sorted({code.size for code in unit.prints} - set(expected)):
            if not (_AT_MOST.search(stated) and letter < expected[-1]):
                details = {"expected": ", ".join(expected), "letter": letter}
                yield WRONG_SIZE.at(record.origin, "300 $c", stated, **details)


def is_isbn(text: str) -> bool:
    """Tell whether a text begins with a valid ISBN.

    A qualifier may follow the number. Nine digits are an SBN, which lacks the leading 0.
    """
    match = re.match(r"(?:ISBN:? ?)?([0-9][0-9 .‐–-]*X?)", text.upper())
    written = match[1] if match else ""
    return any(
        _adds_up(re.sub("[^0-9X]", "", number)) for number in (written, written.split(" ")[0])
    )


def _adds_up(number: str) -> bool:
    """Tell whether a number has the length and the check digit of an ISBN."""
    digits = [10 if sign == "X" else int(sign) for sign in number]
    if len(digits) in (9, 10):
        return sum(n * digit for n, digit in enumerate(reversed(digits), 1)) % 11 == 0
    is_ean = len(digits) == 13 and number.isdigit() and number.startswith(("978", "979"))
    return is_ean and (sum(digits[::2]) + 3 * sum(digits[1::2])) % 10 == 0


def _size_letters(text: str) -> Iterator[str]:
    """Yield the smallest size that holds each print, either way up; else the largest."""
    for *sides, unit in _DIMENSIONS.findall(text):
        scale = _CENTIMETRES.get(unit.lower(), _CENTIMETRES_IN_AN_INCH)
        short, long = sorted(round(float(side.replace(",", ".")) * scale, 1) for side in sides)
        holding = (letter for letter, (w, h) in SIZES.items() if short <= w and long <= h)
        yield next(holding, max(SIZES))
