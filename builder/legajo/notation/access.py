"""What the wording of an access condition says: that the documents are open, or closed."""

import re
from collections.abc import Iterable

from legajo.notation.vocabulary.lookup import any_of, any_word
from legajo.text.comparing import fold

# The whole wording must match: "Libre acceso, salvo los expedientes personales" is not open.
_OPEN = re.compile(
    rf"""
      (?: (?: {any_word("publication", "open_access", "article")} [ ] )?          # el
          {any_word("publication", "open_access", "access")} [ ]                  # acceso
          (?: {any_word("publication", "open_access", "is")} [ ] )? )?            # es
      {any_of("publication", "open_access", "open")}                              # libre
      (?: [ ] (?: {any_word("publication", "open_access", "preposition")} [ ] )?  # para la
          {any_word("publication", "open_access", "purpose")} )?                  # investigacion
    | {any_of("publication", "open_access", "wordings")}                          # no restrictions
    """,
    re.VERBOSE,
)
_CLOSED = re.compile(rf"\b{any_of('publication', 'closed_access', 'words')}")
_ENDS_OPEN = re.compile(rf"\b{any_of('publication', 'open_access', 'endings')}$")
_EXCEPTION = re.compile(rf"\b{any_word('publication', 'open_access', 'exceptions')}\b")
_NOT_SECRECY = re.compile(rf"\b{any_of('publication', 'closed_access', 'unless')}")


def reads_as_open(wording: str, declared_open: Iterable[str] = ()) -> bool:
    """Tell whether a whole condition is known or declared to allow access, as "Libre" is."""
    folded = fold(wording)
    return bool(_OPEN.fullmatch(folded)) or folded in map(fold, declared_open)


def says_open(conditions: Iterable[str]) -> bool:
    """Tell whether one sentence of these says that access is open, and none limits it.

    This is enough to spare a reader a warning. Only `reads_as_open` can publish a scan.
    """
    sentences = [fold(each) for text in conditions for each in re.split(r"[.;\n]", text)]
    is_limited = any(_CLOSED.search(each) or _EXCEPTION.search(each) for each in sentences)
    return not is_limited and any(_ENDS_OPEN.search(each) for each in sentences)


def reads_as_closed(wording: str) -> bool:
    """Tell whether a condition closes the documents for what they say, not for their state."""
    folded = fold(wording)
    return bool(_CLOSED.search(folded)) and not _NOT_SECRECY.search(folded)
