"""The base of the model's classes."""

from msgspec import Struct


class Frozen(Struct, frozen=True, gc=False, array_like=True):
    """An immutable struct, which is encoded without its field names for the cache.

    It is never part of a cycle, so the garbage collector need not track it.
    """
