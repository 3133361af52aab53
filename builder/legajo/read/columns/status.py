"""The words by which a row says whether it may be published."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache

from legajo.model.record import Mark
from legajo.text.comparing import fold

_YES = "si, s, sim, yes, y, true, verdadero, verdadeiro, 1"
_NO = "no, n, nao, false, falso, 0"
_PUBLISHED = (
    "publicado, publicada, publicar, publicable, publico, publica, visible, abierto, aberto, "
    "abierta, aberta, ostensivo, visivel, "
    "published, publish, public, publie, open"
)
_DRAFT = (
    "borrador, preliminar, rascunho, draft, brouillon, no publicado, no publicar, nao publicado, "
    "nao publicar, unpublished, privado, private, oculto, hidden, interno, internal, restringido, "
    "restrito, restricted, reservado, confidencial, confidential, cerrado, fechado, closed, "
    "privada, oculta, interna, restringida, restrita, reservada, cerrada, fechada, no publicada, "
    "no publicable, no publico, sin publicar, sigiloso, sigilosa, secreto, secreta, clasificada"
)


def _words(*lists: str) -> frozenset[str]:
    return frozenset(word for words in lists for word in words.split(", "))


# For each kind of column: the words that publish, the words that withhold, and the mark.
_MEANINGS = {
    "status": (_words(_YES, _PUBLISHED), _words(_NO, _DRAFT), Mark.DRAFT),
    "restricted": (_words(_NO, _PUBLISHED), _words(_YES, _DRAFT, "x"), Mark.RESTRICTED),
}
# What a header that we do not know may say, if its column withholds.
_HINTS = {
    "closed_until": r"embarg|desclasific|"
    r"(reserv|restri|cerrad|fechad|closed|sigil).*(hasta|ate|until)"
    r"|(fin|fim|vencimiento|plazo|prazo) .*(reserva|restri|sigil)",
    "restricted": r"restri|confiden|reservad|sigil|privad|private|ocult|sensib|sensitiv"
    r"|\b(no|nao|not) (se )?(publi|mostrar|difund|divulg)",
    "status": r"publica(r|ble|cion)|publish|\bpublic[oa]?\b|visib|difundi|divulga|mostrar|\bweb\b",
}


@lru_cache(maxsize=256)
def mark_for(target: str, value: str) -> Mark | None:
    """For a cell that is not blank. Whatever is not known to publish, withholds."""
    publishing, withholding, mark = _MEANINGS[target]
    word = fold(value.removesuffix(".0"))
    if word in publishing and "?" not in value:
        return None
    return mark if word in withholding else Mark.UNKNOWN_STATUS


def says_closed(target: str, value: str) -> bool:
    """The value plainly withholds, and is not merely unknown to this kind of column."""
    if target == "closed_until":
        return bool(re.fullmatch(r"[\d/-]*2\d{3}[\d/-]*", value))
    return mark_for(target, value) not in (None, Mark.UNKNOWN_STATUS)


def holds_statuses(values: Sequence[str]) -> bool:
    """Mostly words such as "draft" and "published"; yes and no could answer any question."""
    words = Counter(map(fold, values))
    closed, opened = (sum(words[each] for each in _words(one)) for one in (_DRAFT, _PUBLISHED))
    return closed > 0 and (closed + opened) * 2 > len(values)


def guard_by_header(header: str, values: Sequence[str]) -> str:
    """The kind of guard that an unknown header suggests, when its values bear that out."""
    for target, hint in _HINTS.items():
        if re.search(hint, fold(header)):
            closed = sum(says_closed(target, value) for value in values)
            opened = sum(target in _MEANINGS and not mark_for(target, value) for value in values)
            if closed and (closed + opened) * 2 > len(values):
                return target
    return ""
