"""Finds an instruction in a remark that is worded freely: "Ojo, esto no va a la página".

No list can hold all such wordings, but most join two of a few ideas, such as denying and the web.
The words for each idea are in `vocabulary/*/instructions.toml`.
"""

import re

from legajo.notation.vocabulary.lookup import word_lists

_IDEAS = {
    idea: re.compile(rf"\b(?:{'|'.join(entries)})\b")
    for idea, entries in word_lists("instructions", "ideas").items()
}
# Each idea, with those that complete it.
_PAIRS = {
    "no": ("outlet", "show"),  # que no aparezca en el buscador
    "remove": ("outlet", "show", "this", "for_now"),  # tirar do ar; esconder esta fila
    "lacking": ("consent",),  # awaiting the donor's consent
    "only": ("staff",),  # solo para el equipo
    "sealed": ("for_now", "grounds"),  # embargado hasta 2040; em segredo de justiça
}
_MOST_WORDS_BETWEEN = 5
_LONGEST = 25  # words; a longer sentence is description, in which any two words may meet
_ENOUGH_IN_A_COMMENT = ("remove", "show", "consent", "staff", "sealed")


def joins_two_ideas(sentence: str) -> bool:
    """Tell whether a folded sentence has a pair of ideas that together say not to publish."""
    is_joined = any(
        _are_near(one, other) and (first != "no" or one.start() <= other.start())
        for first, seconds in _PAIRS.items()
        for one in _IDEAS[first].finditer(sentence)
        for second in seconds
        for other in _IDEAS[second].finditer(sentence)
    )
    return is_joined and _is_a_remark(sentence)


def touches_on_publishing(sentence: str) -> bool:
    """Tell whether a folded sentence has one such idea. In a cell's comment that is enough."""
    return _is_a_remark(sentence) and any(_IDEAS[i].search(sentence) for i in _ENOUGH_IN_A_COMMENT)


def names_the_staff(sentence: str) -> bool:
    """Tell whether a folded sentence speaks of the archive's staff, or of their drafts."""
    return bool(_IDEAS["staff"].search(sentence))


def _are_near(one: re.Match[str], other: re.Match[str]) -> bool:
    between = one.string[min(one.end(), other.end()) : max(one.start(), other.start())]
    return len(between.split()) <= _MOST_WORDS_BETWEEN


def _is_a_remark(sentence: str) -> bool:
    return sentence.count(" ") < _LONGEST and not _IDEAS["otherwise"].search(sentence)
