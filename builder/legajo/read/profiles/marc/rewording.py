"""Fields whose subfields, set side by side as they are, would not read as a sentence."""

import re
from collections.abc import Callable, Iterable, Iterator

from legajo.read.profiles.marc.dates import day_in_045, hyphenated
from legajo.read.profiles.marc.kind import language_codes
from legajo.read.raw import Field

Subfields = Iterable[tuple[str, str]]


def reworded(field: Field) -> Field:
    if reword := _BY_TAG.get(field.tag):
        return Field(field.tag, field.indicators, tuple(reword(field)), field.data)
    return field


def _isbn(field: Field) -> Iterator[tuple[str, str]]:
    """A qualifier goes in brackets after the number that it qualifies, valid or not."""
    number = "a"
    for code, value in field.subfields:
        if code in "az":
            number = code
        yield (number, f"({value.strip('() :;.')})") if code == "q" else (code, value)


def _agencies(field: Field) -> Subfields:
    """The agency that catalogued a record has usually transcribed it too."""
    return dict.fromkeys(("a" if code == "c" else code, value) for code, value in field.subfields)


def _other_languages(field: Field) -> Subfields:
    """The codes in `$a` and `$d` are the unit's languages already."""
    return (each for each in field.subfields if not (each[0] in "ad" and language_codes(each[1])))


def _period(field: Field) -> Subfields:
    days = [day_in_045(value) or value for value in field.all("b")]
    between = " – " if field.indicators[0] == "2" else ", "
    return (("b", between.join(days)), *field.without("b").subfields)


def _playing_time(field: Field) -> Subfields:
    return ((c, re.sub(r"^(\d\d)(\d\d)(\d\d)$", r"\1:\2:\3", v)) for c, v in field.subfields)


def _medium(field: Field) -> Subfields:
    return ((c, v.strip("[] .:;/=") if c == "h" else v) for c, v in field.subfields)


def _term_without_its_code(field: Field) -> Subfields:
    return (field.without("b") if field.first("a") else field).subfields


def _contents(field: Field) -> Iterator[tuple[str, str]]:
    """Supplies the dashes and slashes that a 505 in `$t` and `$r` may lack."""
    if any("--" in value for _, value in field.subfields):
        yield from field.subfields
        return
    numbers_lead = field.subfields[:1] and field.subfields[0][0] == "g"
    before = ("", "")
    for code, value in field.subfields:
        opens = code in "at" or (code == "g" and numbers_lead)
        if opens and before[0] and not (numbers_lead and before[0] == "g"):
            value = f"-- {value}"
        elif code == "r" and before[0] and not before[1].endswith("/"):
            value = f"/ {value}"
        yield (before := (code, value))


def _dated(date_code: str) -> Callable[[Field], Subfields]:
    return lambda field: ((c, hyphenated(v) if c == date_code else v) for c, v in field.subfields)


_BY_TAG: dict[str, Callable[[Field], Subfields]] = {
    "020": _isbn,
    "040": _agencies,
    "041": _other_languages,
    "045": _period,
    "245": _medium,
    "306": _playing_time,
    **dict.fromkeys(("336", "337", "338"), _term_without_its_code),
    "505": _contents,
    "541": _dated("d"),
    "583": _dated("c"),
}
