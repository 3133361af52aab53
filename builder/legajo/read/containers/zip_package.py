"""Opens the ZIP packages in which office programs save workbooks and documents."""

import io
import struct
import zipfile
import zlib
from lzma import LZMAError

from lxml import etree

from legajo.model.problem import BuildError
from legajo.read.containers.sheets.sheet import MOST_UNPACKED, UNPACKS_TOO_LARGE
from legajo.read.source import Source

ZIP = b"PK\x03\x04"
# What a damaged package, or a damaged part of one, makes the libraries raise.
DAMAGE = (
    zipfile.BadZipFile, zlib.error, LZMAError, etree.XMLSyntaxError, struct.error,
    LookupError, ValueError, EOFError, RuntimeError, OSError,
)  # fmt: skip

# Real sheets shrink some tens of times; only a bomb is both large and packed this tightly.
_TIGHTEST_PACKING = 200
_HARMLESS_SIZE = 50_000_000
_LONGEST_MEDIA_TYPE = 100


def open_package(source: Source) -> zipfile.ZipFile:
    """Open the file, unless it unpacks to too much, or to more than it declares."""
    package = zipfile.ZipFile(io.BytesIO(source.data))
    size = sum(member.file_size for member in package.infolist())
    if size > min(MOST_UNPACKED, max(_HARMLESS_SIZE, len(source.data) * _TIGHTEST_PACKING)):
        raise BuildError(UNPACKS_TOO_LARGE.at(source.origin, size=size // 1_000_000))
    # Python stops at the size that a member declares, and calamine would not.
    if damaged := package.testzip():
        raise zipfile.BadZipFile(damaged)
    return package


def contents(data: bytes) -> list[str]:
    """Return the names of a package's parts in lower case, and OpenDocument's media type.

    The list is empty if the file is not a package, or is too damaged to tell.
    """
    if not data.startswith(ZIP):
        return []
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as package:
            names = package.namelist()
            if "mimetype" in names:
                with package.open("mimetype") as part:
                    names.append(part.read(_LONGEST_MEDIA_TYPE).decode("latin-1").strip())
    except DAMAGE:
        return []
    return [name.replace("\\", "/").lower() for name in names]
