"""Attached files that are not pictures."""

from collections.abc import Iterator
from pathlib import Path

from msgspec import Struct

from legajo.render.job import File


class Attachment(Struct, frozen=True, tag=True):
    url: str
    name: str
    size: int  # bytes


def publish_document(source: Path, stem: str) -> Iterator[File | Attachment]:
    """For whatever is not a picture: WAV sound starts with `RIFF`, as WebP does.

    The `Attachment` comes last. Yields nothing for a kind of file that is not published.
    """
    with source.open("rb") as stream:
        signature = stream.read(8)
    if signature.startswith(b"%PDF"):
        yield File(f"{stem}.pdf", source.read_bytes())
        yield Attachment(f"{stem}.pdf", source.name, source.stat().st_size)
