"""Reads the name of a level of description."""

from legajo.model.level import Level, Rank
from legajo.notation.vocabulary.lookup import word_lists
from legajo.text.cleaning import one_line
from legajo.text.comparing import fold


def _key(name: str) -> str:
    return fold(name).replace(" ", "")


_RANKS = {
    _key(name): Rank(rank)
    for rank, names in word_lists("description", "levels").items()
    for name in names
}


def parse_level(text: str) -> Level:
    """Return the level that a text names.

    A standard level is shown translated; a local one is shown as written.
    """
    name = one_line(text).strip(" .;:,")
    if rank := _RANKS.get(_key(name)):
        return Level(rank)
    # "Fondo fotográfico" and "Colección facticia" keep their name and still get a finding aid.
    rank = _RANKS.get(fold(name).partition(" ")[0])
    return Level(rank if rank in (Rank.FONDS, Rank.COLLECTION) and rank else Rank.OTHER, name)
