"""The table of the fields that the BNMM's manual uses in its own way."""

from collections.abc import Iterator

from legajo.read.profiles.marc.manuals import BNMM_FIELDS
from tools.docs.marc_fields import field_rows


def rows() -> Iterator[tuple[str, ...]]:
    return field_rows(BNMM_FIELDS, {})
