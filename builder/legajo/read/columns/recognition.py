"""Says what each column of a table means, from its header and the file's settings."""

import re
from collections.abc import Mapping
from difflib import get_close_matches

from msgspec import Struct

from legajo.model.elements import ELEMENTS
from legajo.notation.instructions import Voice, instruction_in
from legajo.notation.remarks import names_the_staff
from legajo.notation.vocabulary.lookup import any_of, any_word, words
from legajo.read.columns.headers import DATE_WORDS, HEADERS, LABELLED, LAST_RESORT_TITLES
from legajo.read.columns.targets import WITHHOLDING_TARGETS
from legajo.text.cleaning import one_line
from legajo.text.comparing import fold

_SMALL_WORDS = frozenset(words("headers", "words", "small"))
_REMARK = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")  # (obligatorio), [opcional]
# The "1.2" of "3.1.2 Título" and of "1.2 Título"; not of "1.2.3".
_ISAD_NUMBER = re.compile(r"(?<![\d.])(?:3\.)?([1-7]\.[1-5])(?![\d]|\.\d)")
_FOR_STAFF = re.compile(
    rf"""
      \b {any_of("publication", "staff", "alone")} \b  # internas
    | \b {any_word("publication", "staff", "not")}     # no se publica
      (?: [ ] {any_word("publication", "staff", "link")} )?
      [ ] {any_of("publication", "staff", "publish")} \b
    """,
    re.VERBOSE,
)
_STAFF_REMARK = re.compile(any_of("publication", "staff", "remark"))
_OTHER_DATE = re.compile(
    rf"""
    ^ (?: {any_word("headers", "words", "of")} [ ] )?  # de
    {any_of("headers", "words", "other_date")} $       # ingreso
    """,
    re.VERBOSE,
)
_NUMBERED = re.compile(r"\s*[_#]?\d{1,2}$")  # the end of "Materia 2" and of "Materia_2"
_CAMEL_CASE_JOIN = re.compile(r"(?<=[a-z])(?=[A-Z][a-z])")  # between "event" and "Dates"


class Column(Struct, frozen=True):
    """A column's header, and what it means.

    `target` is empty when nothing maps the column. `setting` is the key that mapped it. A cell that
    `is_whole` is one value, whatever separators it holds. A meaning `is_guessed` if neither a
    setting nor the list of headers gave it.
    """

    header: str
    target: str = ""
    label: str = ""
    setting: str = ""
    is_whole: bool = False
    is_guessed: bool = False

    @property
    def name(self) -> str:
        """The header without its remark."""
        return _without_remark(self.header)


def _without_remark(header: str) -> str:
    return one_line(_REMARK.sub("", header)).strip(" *:") or header


def is_for_staff(header: str) -> bool:
    """Tell whether a header says that its column is internal or not to be published."""
    return bool(_FOR_STAFF.search(fold(header))) or _remarks_say_staff(header)


def _remarks_say_staff(header: str) -> bool:
    """Tell whether a header's brackets keep its column for staff: "Notas (no difundir)"."""
    return any(
        _FOR_STAFF.search(fold(remark))
        or _STAFF_REMARK.fullmatch(fold(remark))
        or names_the_staff(fold(remark))
        or instruction_in(remark, Voice.BANNER)
        for remark in _REMARK.findall(header)
    )


def is_last_resort_title(column: Column) -> bool:
    """Tell whether a header, such as "Nombre", is the title only for want of a better one."""
    return header_key(column.name) in map(header_key, LAST_RESORT_TITLES)


def header_key(header: str) -> str:
    """Return the header without case, accents, spaces, punctuation or words such as "de"."""
    return "".join(_words(header))


def _words(header: str) -> list[str]:
    spaced = _CAMEL_CASE_JOIN.sub(" ", header.replace("'", "").replace("’", ""))
    return [word for word in fold(spaced).split() if word not in _SMALL_WORDS]


def _known_headers() -> dict[str, tuple[str, str]]:
    """Return the target and the label of each known header, by its keys."""
    meanings = {(target, ""): names for target, names in HEADERS.items()}
    meanings |= {(element.value, label): names for (element, label), names in LABELLED.items()}
    known = {}
    for meaning, names in meanings.items():
        for name in names:
            # With its small words too: `levelofdescription` cannot be split to drop them.
            known[header_key(name)] = known[fold(name).replace(" ", "")] = meaning
    return known


_MEANINGS = _known_headers()
_DATE_WORDS = {word: sense for sense, listed in DATE_WORDS.items() for word in listed}
# The headers of withholding columns that are long enough to be known despite a slip.
_WITHHOLDING_KEYS = [
    key for key, (target, _) in _MEANINGS.items() if target in WITHHOLDING_TARGETS and len(key) > 8
]
_BY_NUMBER = {number[2:]: element.value for element, (number, _) in ELEMENTS.items() if number}


def identify(header: str, mapping: Mapping[str, str]) -> Column:
    """Return what a header means, by the `columns` setting in `mapping` or by the known headers.

    A setting wins over a known header; the whole header over the header without its remark.
    """
    if not header:
        return Column(header)
    for spelling in (header, Column(header).name):
        for written, target in mapping.items():
            if fold(written) == fold(spelling) and (fold(written) or written == spelling):
                return Column(header, target, setting=written)
    return _recognise(header)


def _recognise(header: str) -> Column:
    """Return what a header means without a setting: by name, by ISAD(G) number or as a slip."""
    remarks = _REMARK.findall(header)
    name = _ISAD_NUMBER.sub("", _REMARK.sub("", header))
    meaning = _meaning_of(name) or _meaning_of(_NUMBERED.sub("", name))
    if meaning and meaning[0] in WITHHOLDING_TARGETS:
        return Column(header, *meaning)
    if _remarks_say_staff(header):
        return Column(header)
    # "Actores (Punto de acceso onomástico)", "Fecha (final)": the remark says which is meant.
    for remark in remarks:
        if closer := _meaning_of(name + " " + remark):
            return Column(header, *closer)
        if meaning and meaning[0] == "creator" and (_meaning_of(remark) or ("",))[0] == "name":
            return Column(header, "name")
    # "Fecha (de ingreso)" is some other date.
    if meaning and not (meaning[0] == "date" and _OTHER_DATE.search(fold(" ".join(remarks)))):
        return Column(header, *meaning)
    number = _ISAD_NUMBER.search(header)
    if number and number[1] in _BY_NUMBER and not is_for_staff(header):
        is_certain = (number[0].startswith("3.") and len(number[0]) == 5) or "isad" in fold(header)
        if is_certain or not fold(name):
            return Column(header, _BY_NUMBER[number[1]])
    # A slip in the header of a column that withholds must not publish its rows.
    near = get_close_matches(header_key(name), _WITHHOLDING_KEYS, 1, 0.92)
    return Column(header, _MEANINGS[near[0]][0]) if near else Column(header)


def _meaning_of(name: str) -> tuple[str, str] | None:
    """Return the target and the label of a header that is listed or is made of date words."""
    known = _MEANINGS.get(header_key(name)) or _MEANINGS.get(fold(name).replace(" ", ""))
    return known or _date_part(name)


def _date_part(name: str) -> tuple[str, str] | None:
    """Return the meaning of a header made only of the words for dates, if it is one.

    Such are "MesInicio" and "Fechas extremas, final, día".
    """
    said = {_DATE_WORDS.get(word) for word in _words(name)}
    ends, parts = said & {"start", "end"}, said & {"year", "month", "day"}
    if None in said or len(ends) > 1 or not said - ends:
        return None
    part = parts if len(parts) == 1 and "year" not in parts else set()
    return "_".join(filter(None, (*ends, *part))) or "date", ""
