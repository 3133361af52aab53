"""The licences and rights statements that a unit's conditions of reproduction name by URI."""

import re
from collections.abc import Iterable

from msgspec import Struct

from legajo.i18n.languages import N_
from legajo.model.rich_text import addresses_in
from legajo.model.unit import Note


class Licence(Struct, frozen=True):
    """A Creative Commons licence or dedication, or a statement of RightsStatements.org."""

    uri: str  # in the form that IIIF requires
    name: str  # untranslated
    is_open: bool  # anyone may take a copy


# Each statement's name, and whether it lets anyone take a copy.
_STATEMENTS = {
    "InC": (N_("In copyright"), False),
    "InC-OW-EU": (N_("In copyright: EU orphan work"), False),
    "InC-EDU": (N_("In copyright: educational use permitted"), False),
    "InC-NC": (N_("In copyright: non-commercial use permitted"), False),
    "InC-RUU": (N_("In copyright: rights holders unlocatable or unidentifiable"), False),
    "NoC-CR": (N_("No copyright: contractual restrictions"), False),
    "NoC-NC": (N_("No copyright: non-commercial use only"), True),
    "NoC-OKLR": (N_("No copyright: other known legal restrictions"), False),
    "NoC-US": (N_("No copyright in the United States"), False),
    "CNE": (N_("Copyright not evaluated"), False),
    "UND": (N_("Copyright undetermined"), False),
    "NKC": (N_("No known copyright"), False),
}
_SPELLINGS = {code.lower(): code for code in _STATEMENTS}
_DEDICATIONS = {"zero": "CC0 1.0", "mark": N_("Public domain")}
_URI = re.compile(
    r"""
    (?<![\w./-]) (?:https?://)? (?:www\.)?
    (?:
        # creativecommons.org/licenses/by-nc-sa/2.5/ar
        creativecommons\.org/licenses/
        (?P<terms> by (?:-nc)? (?:-sa|-nd)? | by-nd-nc )
        / (?P<version> \d\.\d )
        (?: / (?P<port> [a-z]{2} | igo ) \b )?
        # creativecommons.org/publicdomain/zero/1.0
        | creativecommons\.org/publicdomain/ (?P<dedication> zero | mark ) /1\.0
        # rightsstatements.org/vocab/inc-edu/1.0
        | rightsstatements\.org/ (?:vocab|page) / (?P<statement> [a-z-]+ ) /1\.0
    )
    """,
    re.VERBOSE,
)


def licences_in(notes: Iterable[Note]) -> tuple[Licence, ...]:
    """Return the licences that the notes name in their text or their links, each once."""
    texts = (text for note in notes for text in (note.text, *addresses_in(note.rich)))
    found = (_licence(match) for text in texts for match in _URI.finditer(text.lower()))
    return tuple(dict.fromkeys(filter(None, found)))


def _licence(match: re.Match[str]) -> Licence | None:
    if kind := match["dedication"]:
        uri = f"http://creativecommons.org/publicdomain/{kind}/1.0/"
        return Licence(uri, _DEDICATIONS[kind], True)
    if match["terms"]:
        parts = [part for part in match.group("terms", "version", "port") if part]
        uri = f"http://creativecommons.org/licenses/{'/'.join(parts)}/"
        return Licence(uri, f"CC {' '.join(parts).upper()}", True)
    if code := _SPELLINGS.get(match["statement"]):
        return Licence(f"http://rightsstatements.org/vocab/{code}/1.0/", *_STATEMENTS[code])
    return None
