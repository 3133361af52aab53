"""The table of the rules checked under the ARNAD profile."""

from collections.abc import Iterator

from legajo.read.profiles.marc.manuals import ARNAD
from tools.docs.marc_fields import rule_rows


def rows() -> Iterator[tuple[str, ...]]:
    return rule_rows(ARNAD.rules)
