"""What a table profile is, and how one is chosen for a row of headers."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from msgspec import Struct, field

from legajo.archive.settings.schema import FileSettings
from legajo.model.problem import Origin
from legajo.read.columns.recognition import Column, identify
from legajo.read.columns.schemes.scheme import Scheme, scheme_for
from legajo.read.columns.targets import WITHHOLDING_TARGETS
from legajo.read.containers.sheets.sheet import Sheet
from legajo.read.source import Source

_LONGEST_HEADER = 300


class Fact(Struct):
    """What a form says above its rows, as a column: its value from each row's index onwards."""

    column: Column
    values: dict[int, str]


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
    captions: set[int] = field(default_factory=set)  # in the body, but above the next table
    groups: list[str] = field(default_factory=list)  # for each column, the header that spans it
    side: int = 0  # which of several tables side by side, from 1
    facts: list[Fact] = field(default_factory=list)
    first_release: Sequence[Column] = ()  # how that release read these rows, if it did

    def origin(self, index: int) -> Origin:
        """Return the place of the row that has this index."""
        return Origin(self.sheet.origin.file, self.sheet.origin.sheet, index + 1, self.side)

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
    schemes: Sequence[Scheme]

    def scheme(self, headers: Sequence[str]) -> Scheme | None:
        """Return the form or the program whose headers these are, if any."""
        return scheme_for(headers, self.settings.profile, self.schemes)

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
