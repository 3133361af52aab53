"""The words by which a row says whether it may be published."""

from legajo.model.record import Mark
from legajo.text import fold

_YES = "si, s, sim, yes, y, true, verdadero, verdadeiro, 1"
_NO = "no, n, nao, false, falso, 0"
_PUBLISHED = (
    "publicado, publicada, publicar, publicable, publico, publica, visible, abierto, aberto, "
    "published, publish, public, publie, open"
)
_DRAFT = (
    "borrador, preliminar, rascunho, draft, brouillon, no publicado, no publicar, nao publicado, "
    "nao publicar, unpublished, privado, private, oculto, hidden, interno, internal, restringido, "
    "restrito, restricted, reservado, confidencial, confidential, cerrado, fechado, closed"
)


def _words(*lists: str) -> frozenset[str]:
    return frozenset(word for words in lists for word in words.split(", "))


# For each kind of column: the words that publish, the words that withhold, and the mark.
_MEANINGS = {
    "status": (_words(_YES, _PUBLISHED), _words(_NO, _DRAFT), Mark.DRAFT),
    "restricted": (_words(_NO, _PUBLISHED), _words(_YES, _DRAFT, "x"), Mark.RESTRICTED),
}


def mark_for(target: str, value: str) -> Mark | None:
    """For a cell that is not blank. Whatever is not known to publish, withholds."""
    publishing, withholding, mark = _MEANINGS[target]
    word = fold(value.removesuffix(".0"))
    if word in publishing and "?" not in value:
        return None
    return mark if word in withholding else Mark.UNKNOWN_STATUS
