"""Reads numbers from a recording, which is mapped into memory and never loaded whole."""

from mmap import mmap
from typing import Literal

from legajo.render.media.cleaning.refusal import require

Data = bytes | mmap


def number(data: Data, at: int, size: int, order: Literal["big", "little"] = "big") -> int:
    """Return the unsigned number of `size` bytes at `at`. A file that ends sooner is refused."""
    require(0 <= at <= len(data) - size)
    return int.from_bytes(data[at : at + size], order)
