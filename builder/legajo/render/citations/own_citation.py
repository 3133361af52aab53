"""The form in which the archive itself asks to be cited (MARC 524, EAD's `prefercite`)."""

import re
from functools import lru_cache

from legajo.edition.cards import Card
from legajo.model.elements import Element
from legajo.notation.vocabulary.lookup import any_of
from legajo.render.citations.reference import locator

# "Cite as: ", "Cítese de este modo: "
_INSTRUCTION = re.compile(
    rf"^[^:\[]*\b{any_of('citations', 'preferred', 'instructions')}\b[^:\[]*:\s+", re.IGNORECASE
)
# What a fonds' form leaves for the reader to fill in.
_BLANKS = re.compile(
    rf"""
    ([,;]\s*)?  # the separator before it
    (?:
        # "[Identification of item]", "[date]"
        \[ [^\]]* \b{any_of("citations", "preferred", "blank_words")}\b [^\]]* \]
        # "box or folder number"
        | \b{any_of("citations", "preferred", "blank_phrases")}
    )
    """,
    re.IGNORECASE | re.VERBOSE,
)


def own_citation(card: Card) -> str:
    """Return the unit's own form as written; else the one it inherits, completed; else nothing."""
    form = " ".join(note.text for note in card.notes_of(Element.CITATION))
    if not form or any(note.element is Element.CITATION for note in card.unit.notes):
        return form
    before, after = _around_the_unit(form)
    facts = dict.fromkeys((card.entry.title.removesuffix("."), card.unit.date.text, locator(card)))
    return before + ", ".join(filter(None, facts)) + after


@lru_cache(maxsize=64)  # a fonds' units share its form: without it, pages take 3% longer
def _around_the_unit(form: str) -> tuple[str, str]:
    """Return what an inherited form puts before the unit and after it.

    The unit takes the place of the first blank, or else goes first.
    """
    form = _INSTRUCTION.sub("", form)
    if blank := _BLANKS.search(form):
        return form[: blank.start()] + (blank[1] or ""), _BLANKS.sub("", form[blank.end() :])
    return "", f". {form}"
