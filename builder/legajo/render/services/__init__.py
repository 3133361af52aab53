"""Citations and the reader's list: functions that templates may call."""

from collections.abc import Callable

READER_SERVICES: dict[str, Callable[..., object]] = {}
