"""The `[media]` table. `docs/reference/pictures.md` explains it."""

from typing import Literal

from msgspec import Struct, field

Download = Literal["open", "all", "none"]


class MediaSettings(Struct, frozen=True, kw_only=True):
    folders: tuple[str, ...] = ()
    hosts: tuple[str, ...] = ()
    largest_size: int = 3000
    largest_size_in: dict[str, int] = field(default_factory=dict)
    tiles: bool = False
    masters: bool = False
    download: Download = "open"
