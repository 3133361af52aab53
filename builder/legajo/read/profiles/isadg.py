"""The profile of any table that no other claims: the usual headers, read in their context."""

from collections.abc import Sequence

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.notation.vocabulary.lookup import words
from legajo.read.columns.headers import FILING_TITLES, LAST_RESORT_TITLES
from legajo.read.columns.recognition import Column, header_key
from legajo.read.profiles.table.profile import HeaderMatch, TableProfile
from legajo.read.profiles.table.units import read_units

_FILING_TITLES = set(map(header_key, FILING_TITLES))
_LAST_RESORT_TITLES = list(map(header_key, LAST_RESORT_TITLES))


def _in_context(columns: list[Column]) -> list[Column]:
    """Change the meaning of headers that mean something else beside certain others."""
    keys = [header_key(column.name) for column in columns]
    targets = {column.target for column in columns}
    changes: dict[str, tuple[str, str]] = {}
    present = set(keys)

    def change(headers: Sequence[str], target: str, label: str = "") -> None:
        changes.update(dict.fromkeys(headers, (target, label)))

    if present.intersection(words("headers", "context", "mother")):
        change(words("headers", "context", "father"), "")  # a parish register: people, not units
    if present.intersection(words("headers", "context", "surname")):
        change(words("headers", "context", "given_names"), "")
    if present & _FILING_TITLES:  # the code is the series', and every file in it repeats it
        change(words("headers", "context", "code"), "imprint", N_("Classification code"))
    if "parent_id" in targets and "reference" in targets and "id" not in targets:
        change(words("headers", "context", "identifier"), "id")
    if "title" not in targets and len(targets - {""}) > 1:
        change([key for key in _LAST_RESORT_TITLES if key in present][:1], "title")
    return [
        structs.replace(column, target=changes[key][0], label=changes[key][1])
        if key in changes and not column.setting
        else column
        for column, key in zip(columns, keys, strict=True)
    ]


def _match(headers: Sequence[str], usual: list[Column], forced: bool) -> HeaderMatch:
    return HeaderMatch(_in_context(usual))


PROFILE = TableProfile("isadg", _match, read_units)
