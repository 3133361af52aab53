"""The base of the model's classes."""

from msgspec import Struct


class Frozen(Struct, frozen=True, gc=False, array_like=True):
    """Immutable, so never part of a cycle; and encoded without its field names, for the cache."""
