"""A point on the map."""

from typing import NamedTuple


class Point(NamedTuple):
    """Degrees north and east."""

    latitude: float
    longitude: float
