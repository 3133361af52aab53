"""The `[media]` table. `docs/pictures.md` explains it."""

from msgspec import Struct


class MediaSettings(Struct, frozen=True, kw_only=True):
    folders: tuple[str, ...] = ()
