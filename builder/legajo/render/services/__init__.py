"""Citations and the reader's list: functions that templates may call."""

from collections.abc import Callable

from legajo.render.services.own_citation import own_citation
from legajo.render.services.reference import reference_to

READER_SERVICES: dict[str, Callable[..., object]] = {
    "own_citation": own_citation,
    "reference_to": reference_to,
}
