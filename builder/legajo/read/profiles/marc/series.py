"""A series is given as printed (490) and again as the catalogue files it (8XX)."""

import re

from legajo.read.raw import Field, TaggedRecord
from legajo.text.comparing import fold


def repeated_series(record: TaggedRecord) -> list[Field]:
    """Return, of each statement and its entry, the one that adds nothing to the other."""
    repeated = []
    for stated in record.tagged("440", "490"):
        for entry in record.tagged("800", "810", "811", "830"):
            if _words(entry) <= _words(stated):
                repeated.append(entry)
            elif _words(stated) <= _words(entry):
                repeated.append(stated)
    return repeated


def _words(field: Field) -> set[str]:
    """Return the words and numbers by which series are compared.

    `no. 5` and `v. 5` are one number.
    """
    numbers = re.findall(r"\d+", " ".join(field.all("vx")))
    return {*fold(" ".join(field.all("abnpt"))).split(), *(numbers or map(fold, field.all("v")))}
