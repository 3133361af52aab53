"""The `[catalog]` table. `docs/catalog.md` explains it."""

from msgspec import Struct


class CatalogSettings(Struct, frozen=True, kw_only=True):
    url: str = ""
