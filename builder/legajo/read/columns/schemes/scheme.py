"""A scheme: the headers of one form or program, and what they mean there."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from legajo.model.columns import Meaning
from legajo.read.columns.inference.header_words import unwrapped
from legajo.read.columns.recognition import Column, header_key

# As the target of a row of a table: it is left out, and not because it is secret.
TECHNICAL = "technical"


class Scheme(NamedTuple):
    """One form's or program's headers. Those that it does not list are read as in any sheet.

    A sheet is its own if each of the patterns in `signs` is found in some header. Each row of
    `columns` is a target, the headers that mean it between bars, and perhaps a label. Case,
    accents, numbers, punctuation and prefixes such as `dc.` do not count in those.
    """

    setting: str  # the value of the `profile` setting that chooses it
    name: str
    signs: tuple[str, ...]
    columns: tuple[tuple[str, str] | tuple[str, str, str], ...]

    def recognises(self, headers: Sequence[str]) -> bool:
        return all(
            any(re.search(sign, header, re.IGNORECASE | re.DOTALL) for header in headers)
            for sign in self.signs
        )

    def meanings(self, headers: Sequence[str], groups: Sequence[str]) -> list[Meaning | None]:
        """Return what each header means here, first with the header above it and then alone."""
        listed = {
            _key(name): Meaning(target, *label)
            for target, names, *label in self.columns
            for name in names.split("|")
        }
        return [
            listed.get(_key(group) + _key(header)) or listed.get(_key(header))
            for header, group in zip(headers, groups, strict=True)
        ]


def scheme_for(headers: Sequence[str], setting: str, schemes: Sequence[Scheme]) -> Scheme | None:
    """Return the scheme that a `profile` setting names, or without one the first that fits."""
    if setting:
        return next((scheme for scheme in schemes if scheme.setting == setting), None)
    return next((scheme for scheme in schemes if scheme.recognises(headers)), None)


def _key(header: str) -> str:
    return re.sub(r"\d", "", header_key(Column(unwrapped(header)).name))
