"""The profile of any table that no other claims: the usual headers, read in their context."""

from collections.abc import Sequence

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.read.columns.headers import FILING_TITLES, LAST_RESORT_TITLES
from legajo.read.columns.recognition import Column, header_key
from legajo.read.profiles.table.profile import HeaderMatch, TableProfile
from legajo.read.profiles.table.units import read_units

_FILING_TITLES = set(map(header_key, FILING_TITLES.split(",")))
_LAST_RESORT_TITLES = list(map(header_key, LAST_RESORT_TITLES.split(",")))


def _in_context(columns: list[Column]) -> list[Column]:
    """Change the meaning of headers that mean something else beside certain others."""
    keys = [header_key(column.name) for column in columns]
    targets = {column.target for column in columns}
    changes: dict[str, tuple[str, str]] = {}
    if {"madre", "mae"} & set(keys):  # a parish register: these are people, not units
        changes["padre"] = changes["pai"] = ("", "")
    if {"apellido", "apellidos", "sobrenome", "surname"} & set(keys):
        changes["nombres"] = changes["nomes"] = changes["names"] = ("", "")
    if _FILING_TITLES & set(keys):  # the code is the series', and every file in it repeats it
        changes["codigo"] = ("imprint", N_("Classification code"))
    if "parent_id" in targets and "reference" in targets and "id" not in targets:
        changes["identificador"] = ("id", "")
    if "title" not in targets and len(targets - {""}) > 1:
        for key in [key for key in _LAST_RESORT_TITLES if key in keys][:1]:
            changes[key] = ("title", "")
    return [
        structs.replace(column, target=changes[key][0], label=changes[key][1])
        if key in changes and not column.setting
        else column
        for column, key in zip(columns, keys, strict=True)
    ]


def _match(headers: Sequence[str], usual: list[Column], forced: bool) -> HeaderMatch:
    return HeaderMatch(_in_context(usual))


PROFILE = TableProfile("isadg", _match, read_units)
