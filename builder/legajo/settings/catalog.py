"""The `[catalog]` table. `docs/catalog.md` explains it."""

from enum import StrEnum

from msgspec import Struct


class CatalogProfile(StrEnum):
    MARC21 = "marc21"
    BNMM = "bnmm"


class CatalogSettings(Struct, frozen=True, kw_only=True):
    url: str = ""
    agency: str = ""
    note: str = ""
    profile: CatalogProfile = CatalogProfile.MARC21
    former_base_urls: tuple[str, ...] = ()
