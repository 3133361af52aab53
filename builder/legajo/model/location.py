"""Where a unit is kept: shelf marks, and ARNAD's location codes for photographs."""

from legajo.model.frozen import Frozen

# The largest print that each size letter holds, in centimetres.
SIZES = {"a": (10, 14), "b": (12, 18), "c": (18, 24), "d": (20, 40)}


class LocationCode(Frozen, frozen=True, order=True):
    """One print, such as `a(114)c.1`. Copy 0 is the original."""

    size: str
    number: int
    copy: int = 0

    @property
    def original(self) -> "LocationCode":
        return LocationCode(self.size, self.number)

    def __str__(self) -> str:
        return f"{self.size}({self.number})" + (f"c.{self.copy}" if self.copy else "")


class ShelfMark(Frozen, frozen=True):
    """A shelf mark as typed. It has `prints` when it is a valid location code."""

    text: str
    prints: tuple[LocationCode, ...] = ()
