"""What the exports say alike: a unit's notes in words, its code, and its languages' codes."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from babel.core import get_global

from legajo.edition.cards import Card
from legajo.i18n.translator import Translator
from legajo.model.heading import Heading
from legajo.model.unit import Coding, Note

# ISO 639-2/B: the languages that also have two letters, then others of the Americas, and "none".
_ISO_639_2 = (
    "aar abk afr aka alb amh ara arg arm asm ava ave aym aze bak bam baq bel ben bis bos bre bul "
    "bur cat cha che chi chu chv cor cos cre cze dan div dut dzo eng epo est ewe fao fij fin fre "
    "fry ful geo ger gla gle glg glv gre grn guj hat hau heb her hin hmo hun ibo ice ido iii iku "
    "ile ina ind ipk ita jav jpn kal kan kas kau kaz khm kik kin kir kom kon kor kua kur lao lat "
    "lav lim lin lit ltz lub lug mac mah mal mao mar may mlg mlt mon nau nav nbl nde ndo nep nno "
    "nob nor nya oci oji ori orm oss pan per pli pol por pus que roh rum run rus sag san sin slo "
    "slv sme smo sna snd som sot spa srd ssw sun swa swe tah tam tat tel tgk tha tib tir ton tsn "
    "tso tuk tur uig ukr urd uzb ven vie vol wel wln wol xho yid yor zha zul "
    "arn arw cai car chb grc lad myn nah nai pap rap sai tup zap mul und"
)


class Placed(NamedTuple):
    """A unit within one export. A unit at its top states what it inherits, and its whole code."""

    card: Card
    depth: int
    code: str
    code_is_full: bool  # known to hold without its ancestors' codes
    notes: tuple[Note, ...]
    headings: tuple[Heading, ...]


def placed(cards: Sequence[Card]) -> Iterator[Placed]:
    """`cards` are in the order of a finding aid."""
    above: list[tuple[str, bool]] = []  # each ancestor's URL, and whether it has a code by then
    for card in cards:
        unit, parent = card.unit, card.trail[-1].url if card.trail else ""
        while above and above[-1][0] != parent:
            above.pop()
        if above:
            is_full = above[-1][1] and unit.reference == card.full_reference
            yield Placed(card, len(above), unit.reference, is_full, unit.notes, unit.headings)
        else:
            notes = tuple(note for each in card.inherited for note in each.notes)
            creators = tuple(c.heading for each in card.inherited for c in each.creators)
            yield Placed(
                card, 0, card.full_reference, False, unit.notes + notes, creators + unit.headings
            )
        above.append((card.url, bool(card.full_reference or (above and above[-1][1]))))


def text_of(note: Note, translator: Translator) -> str:
    if note.coding is Coding.LANGUAGE:
        return translator.language_name(note.text)
    return translator.gettext(note.text) if note.coding is Coding.MESSAGE else note.text


def labelled(label: str, text: str, translator: Translator) -> str:
    """For a format that has no place for a label."""
    return f"{translator.gettext(label)}: {text}" if label else text


def heading_text(heading: Heading) -> str:
    return " -- ".join((heading.name, *heading.subdivisions))


def two_letters(language: str) -> str:
    """ISO 639-1; empty when the language has no such code."""
    code = three_letters(language)
    short = str(get_global("language_aliases").get(code, "")).partition("_")[0]
    return short if len(short) == 2 else ""


def three_letters(language: str) -> str:
    """ISO 639-2/B; empty when we do not know it."""
    return _language_codes().get(language.lower(), "")


@cache
def _language_codes() -> dict[str, str]:
    aliases = get_global("language_aliases")
    codes = {aliases.get(code, code): code for code in _ISO_639_2.split()}
    codes |= {code: codes[short] for code, short in aliases.items() if short in codes}
    return codes | {code: code for code in _ISO_639_2.split()}
