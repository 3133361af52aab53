"""Tells UNIMARC from MARC 21, which come in the same containers."""

import re

from legajo.read.raw import TaggedRecord

_PROCESSING_DATA = re.compile(r"\d{8}[a-z]")  # the date of entry, and the type of date


def is_unimarc(record: TaggedRecord) -> bool:
    """Tell whether a record is in UNIMARC.

    Its title is in 200, and its 100 holds coded data where MARC 21 has a name.
    """
    if any(record.tagged("245")):
        return False
    return bool(record.first("200", "a") or _PROCESSING_DATA.match(record.first("100", "a")))


def is_bibliographic(record: TaggedRecord) -> bool:
    """Tell whether a UNIMARC record is neither an authority record nor holdings."""
    return record.leader[6].lower() not in "uvwxyz"
