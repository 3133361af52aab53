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
_PAIRS = (
    ("no", "outlet"),  # que no aparezca en el buscador
    ("no", "show"),  # aún no se puede dar a conocer
    ("remove", "outlet"),  # tirar do ar
    ("remove", "show"),  # testar nombres antes de difundir
    ("remove", "this"),  # esconder esta fila
    ("remove", "for_now"),  # retener hasta nuevo aviso
    ("lacking", "consent"),  # awaiting the donor's consent
    ("only", "staff"),  # solo para el equipo
    ("sealed", "for_now"),  # embargado hasta 2040
    ("sealed", "grounds"),  # em segredo de justiça
)
_EITHER_ORDER = ("remove", "lacking", "only", "sealed")
_MOST_WORDS_BETWEEN = 5
_LONGEST = 25  # words; a longer sentence is description, in which any two words may meet
_ENOUGH_IN_A_COMMENT = ("remove", "show", "consent", "staff", "sealed")


def joins_two_ideas(sentence: str) -> bool:
    """Tell whether a folded sentence has a pair of ideas that together say not to publish."""
    return _is_a_remark(sentence) and any(
        _follows(first, second, sentence)
        or (first in _EITHER_ORDER and _follows(second, first, sentence))
        for first, second in _PAIRS
    )


def touches_on_publishing(sentence: str) -> bool:
    """Tell whether a folded sentence has one such idea. In a cell's comment that is enough."""
    return _is_a_remark(sentence) and any(_IDEAS[i].search(sentence) for i in _ENOUGH_IN_A_COMMENT)


def names_the_staff(sentence: str) -> bool:
    """Tell whether a folded sentence speaks of the archive's staff, or of their drafts."""
    return bool(_IDEAS["staff"].search(sentence))


def _follows(first: str, second: str, sentence: str) -> bool:
    """Tell whether the second idea comes soon after the first. They may share a word."""
    return any(
        one.start() <= other.start()
        and sentence.count(" ", one.end(), other.start()) <= _MOST_WORDS_BETWEEN + 1
        for one in _IDEAS[first].finditer(sentence)
        for other in _IDEAS[second].finditer(sentence)
    )


def _is_a_remark(sentence: str) -> bool:
    return sentence.count(" ") < _LONGEST and not _IDEAS["otherwise"].search(sentence)
