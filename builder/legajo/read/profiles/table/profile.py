"""What a table profile is, and how one is chosen for a row of headers."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from msgspec import Struct, field

from legajo.archive.settings.schema import FileSettings
from legajo.read.columns.recognition import Column, identify
from legajo.read.columns.targets import WITHHOLDING_TARGETS
from legajo.read.containers.sheets.sheet import Sheet
from legajo.read.source import Source

_LONGEST_HEADER = 300


class Block(Struct):
    """Headers and the rows under them. The ranges are indexes into the sheet's rows."""

    sheet: Sheet
    above: range  # titles and instructions
    header: range
    body: range
    columns: list[Column]
    profile: "TableProfile"
    kind: str  # which of the profile's kinds of file
    repeats: set[int] = field(default_factory=set)  # the headers again, within the body

    def has(self, target: str) -> bool:
        return any(column.target == target for column in self.columns)


class HeaderMatch(NamedTuple):
    """A profile's reading of a row of headers. `None` leaves a column to its usual meaning.

    A profile that sets `kind` is sure that the row holds headers, even if none names a unit.
    """

    columns: Sequence[Column | None]
    kind: str = ""


class TableProfile(NamedTuple):
    """One layout of tables: how to recognise its headers, and how to read its rows."""

    setting: str  # the value of the `profile` setting that chooses it
    # Given the headers, their usual meanings, and whether the setting chose this profile.
    match: Callable[[Sequence[str], list[Column], bool], HeaderMatch | None]
    read: Callable[[Block, Source], object]  # adds the block's records to the source's reading


class Headers(NamedTuple):
    """The meaning of a row of headers, and the profile that gave it."""

    columns: list[Column]
    profile: TableProfile
    kind: str


class HeaderReader(NamedTuple):
    """The settings and the profiles by which the headers of one file are read."""

    settings: FileSettings
    profiles: Sequence[TableProfile]

    def column(self, header: str) -> Column:
        """Return what a header means by itself, whatever its neighbours and its profile."""
        return identify(header, self.settings.columns)

    def row(self, cells: Sequence[str]) -> Headers:
        """Read a row as headers, by the first profile that matches it."""
        headers = [cell if len(cell) < _LONGEST_HEADER else "" for cell in cells]
        usual = [self.column(header) for header in headers]
        chosen = self.settings.profile
        for profile in self.profiles:
            may_match = chosen in ("", profile.setting) or profile is self.profiles[-1]
            if may_match and (match := profile.match(headers, usual, bool(chosen))):
                return Headers(list(map(_prevailing, usual, match.columns)), profile, match.kind)
        raise AssertionError("the last table profile must match every row")


def _prevailing(usual: Column, own: Column | None) -> Column:
    """Let a profile's column win, except over the `columns` setting or a column that withholds."""
    return own if own and not (usual.setting or usual.target in WITHHOLDING_TARGETS) else usual
