"""What the words around a date's numbers say: that it is absent, doubtful, open or an aside."""

import re

from legajo.model.dates import Qualifier
from legajo.notation.date_words import MONTH, MONTHS, OF
from legajo.notation.vocabulary.lookup import any_of, any_word, by_language, words
from legajo.text.comparing import fold, unaccented

_NO_DATE = rf"""
    (?: {any_word("dates", "undated", "date")} [ ] (?:[a-z]+[ ]){{0,3}}? )?  # fecha de edicion
    (?: {any_of("dates", "undated", "wordings")}                             # s f, desconocida
      | {any_word("dates", "undated", "not")} [ ]                            # nao informado
        (?: {any_of("dates", "undated", "identified")} | {any_word("dates", "undated", "date")} ) )
"""
_UNDATED = re.compile(rf"(?: {_NO_DATE} (?: [ ] {_NO_DATE} ){{0,2}} | 0[0 ]* )?", re.VERBOSE)
_DASHES = str.maketrans("‐‑‒–—−", "------")

# "Déc. 1960", with no day or other month beside it. In French it is December.
_DECADE_OR_MONTH = re.compile(
    rf"\b{any_word('dates', 'periods', 'decade_or_month')}\b\.?(?= ?(?:\d\d)?\d0\b)", re.IGNORECASE
)
_DAY_OR_MONTH = re.compile(rf"\b{MONTH}\b|\b\d\d?[a-z]{{0,2}} *$")
_DECADE = words("dates", "periods", "decade")[0]
_MONTHS_BY_LANGUAGE = [
    {name for names in tables.get("months", {}).values() for name in names}
    for tables in by_language("dates").values()
    if "decade_or_month" not in tables.get("periods", {})
]
# The months that only a language which writes December so has: "janv", "juin".
_TELLING_MONTHS = frozenset(MONTHS).difference(*_MONTHS_BY_LANGUAGE)

# Asides: the parts of a text that do not bear on its span.
_REMARK = re.compile(
    rf"""\( (?! (?:\d\d?[ ](?:{OF}[ ])?)? {MONTH} \.? (?:[ ]\d\d?)? \) )  # not 1886 (noviembre)
    [^()]* \)""",
    re.VERBOSE,
)
_BULK = re.compile(rf"\b{any_of('dates', 'asides', 'bulk')}\b.*")
_CORRECTION = re.compile(
    r"""
      \d{4} \W* \b i\.?[ ]?e \b \.?                   # the wrong year in "1897 [i.e. 1898]"
    | \b \d{3,4} - \d{0,4} [ ]+ (?=\[\d{4}[ ]?-)      # another calendar's in "1365- [1986-"
    | \b \d{3,4} [ ] (?=\[\d{4})                      # either in "1897 [1898]"
    """,
    re.VERBOSE,
)
# The second year in "1985, c1979".
_COPYRIGHT = re.compile(rf"(?<=[,;] ){any_of('dates', 'asides', 'copyright')}\d{{4}}(?:-\d*)?")
# A remark that is just a year, after no other: "década de 1960 (1965)".
_YEAR_OF_DECADE = re.compile(
    r"^([^\d(]*(\d{3})(?:0\S{0,2}|[-?ux]\W{0,2}) )\(((?:\D{0,8})\2\d\??)\)$"
)

_APPROXIMATE = re.compile(
    rf"""
      \b {any_of("dates", "qualifiers", "approximate")} (?![a-z])  # hacia 1920, ca1920
    | (?<![a-z]\.) \b c [. ] [ ]? \d                               # c. 1920
    | [~%]                                                         # ~1920
    """,
    re.VERBOSE,
)
_BETWEEN = re.compile(rf"\b{any_word('dates', 'qualifiers', 'between')}(?![a-z])")
_UNCERTAIN = re.compile(
    rf"""\? | {_BETWEEN.pattern}
    | (?<!\d\.) \b {any_of("dates", "qualifiers", "uncertain")} (?![a-z])  # not the o of 1.o
    | ^\[ [\d-]+ (?:,|\.\.) \d  # EDTF's "one of": [1667,1668]
    """,
    re.VERBOSE,
)
_BEFORE = re.compile(
    rf"""^\W* {any_word("dates", "qualifiers", "before")} (?![a-z])
    | ^\[? (?: (?:\.\.|\?)? [ ]? [-/] [ ]? | \.\. ) \d{{4}}  # ../1984, ?-1984, [..1984]
    """,
    re.VERBOSE,
)
_AFTER = re.compile(rf"^\W*{any_word('dates', 'qualifiers', 'after')}\b|^[\d-]+/$")
_SINCE = re.compile(rf"^\W*{any_word('dates', 'qualifiers', 'since')}\b")
_OPEN = re.compile(
    rf"""
      (?: - | /[ ]?\.\. | \d\.\.(?=[\]}}]) ) [^\w-]* (?:9999\W*)? $  # 1920-, 1920/.., 1920-9999
    | \b {any_of("dates", "qualifiers", "ongoing")} \b              # 1920 en adelante
    """,
    re.VERBOSE,
)
# In "[192-]", "19--" and "1920/--" the last hyphen is an unknown digit, not an open end.
_WILD_END = re.compile(r"(?:(?<!\d)(?:\d{3}-|\d\d--)|/--)[^\w-]*$")


def is_undated(text: str) -> bool:
    """Tell whether a text is blank, only punctuation, or a way to say that there is no date."""
    return bool(_UNDATED.fullmatch(fold(text)))


def wording_of(text: str) -> str:
    """Return a date in lower case and without accents, with one kind of dash."""
    if text.isascii():
        return text.lower()
    if may_be_december(text):
        text = _DECADE_OR_MONTH.sub(f"{_DECADE} ", text).replace("  ", " ")
    return unaccented(text).translate(_DASHES)


def may_be_december(text: str) -> bool:
    """Tell whether a date is like "Déc. 1960": a decade in Portuguese, and a month in French."""
    before, *after = _DECADE_OR_MONTH.split(text)
    return bool(after) and not any(
        _DAY_OR_MONTH.search(unaccented(part)) for part in (before, f"{' '.join(after)}.")
    )


def shows_december(text: str) -> bool:
    """Tell whether a date is in a language whose "déc." is December."""
    return not _TELLING_MONTHS.isdisjoint(fold(text).split())


def without_asides(wording: str) -> str:
    """Drop what does not bear on the span: remarks, bulk dates and corrected years."""
    wording = _YEAR_OF_DECADE.sub(_with_year_of_decade, wording)
    for aside in (_REMARK, _BULK, _CORRECTION, _COPYRIGHT):
        rest, count = aside.subn(" ", wording)
        if count and re.search(r"\d{3}", rest):
            wording = rest
    return wording.strip()


def _with_year_of_decade(found: re.Match[str]) -> str:
    """Return a decade and its year without the brackets. After a plain year, that is a remark."""
    return found[0] if found[1].strip().isdigit() else f"{found[1]}> {found[3]}"


def is_one_stretch(wording: str) -> bool:
    """Tell whether the dates that a text lists are the limits of one: "entre 1906 y 1912"."""
    return bool(_BETWEEN.search(wording))


def known_ends(wording: str, *, is_single: bool) -> tuple[bool, bool, Qualifier]:
    """Return whether the start is known, whether the end is, and how sure the date is."""
    has_no_end = _OPEN.search(wording) and not _WILD_END.search(wording)
    if is_single and not has_no_end and _BEFORE.search(wording):
        return False, True, Qualifier.UNCERTAIN
    if is_single and _AFTER.search(wording):
        return True, False, Qualifier.UNCERTAIN
    if has_no_end or (is_single and _SINCE.search(wording)):
        return True, False, Qualifier.OPEN
    if _APPROXIMATE.search(wording):
        return True, True, Qualifier.APPROXIMATE
    return True, True, Qualifier.UNCERTAIN if _UNCERTAIN.search(wording) else Qualifier.NONE
