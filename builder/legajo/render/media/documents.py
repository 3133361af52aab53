"""Attached files that are not pictures."""

from collections.abc import Iterator
from pathlib import Path

from msgspec import Struct

from legajo.render.job import File


class Attachment(Struct, frozen=True, tag=True):
    url: str
    name: str
    size: int  # bytes


def publish_document(source: Path, stem: str, signature: bytes) -> Iterator[File | Attachment]:
    """Yields nothing for a kind of file that is not published."""
    if signature.startswith(b"%PDF"):
        yield File(f"{stem}.pdf", source.read_bytes())
        yield Attachment(f"{stem}.pdf", source.name, source.stat().st_size)
