"""What a screen is given, and what it gives back."""

import threading
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple, TypeVar
from urllib.parse import urlencode

from legajo.archive.settings.load import language_of
from legajo.desk.recent import remember
from legajo.desk.survey import Trouble
from legajo.desk.workspace import Workspace
from legajo.report.wording import Wording

T = TypeVar("T")


class Notice(NamedTuple):
    """What the next page says of the last action. `typed` refills a form that was refused."""

    message: str = ""
    undo: int | None = None
    troubles: Sequence[Trouble] = ()
    typed: Mapping[str, str] = {}


@dataclass
class Desk:
    """The running desk. `proposed` is where to start an archive, if the command named a folder."""

    language: str
    proposed: Path | None = None
    workspace: Workspace | None = None
    notice: Notice = field(default_factory=Notice)
    quit: threading.Event = field(default_factory=threading.Event)

    def open(self, root: Path) -> str:
        """Make an archive the open one, and return the address of its screens."""
        if not (self.workspace and self.workspace.folders.root == root.resolve()):
            self.close()
            self.workspace = Workspace(root)
            self.language = language_of(self.workspace.folders)
            remember(self.workspace.folders.root)
        return f"../{self.workspace.key}/"

    def close(self) -> None:
        if workspace := self.workspace:
            self.workspace = None
            workspace.close()


class View(NamedTuple):
    """A template of `templates/desk/`, and its values."""

    template: str
    values: Mapping[str, object]


class Paged(NamedTuple):
    """One page of a long list. The links are empty where there is no such page."""

    items: Sequence[object]
    first: int
    total: int
    before: str
    after: str


class Visit:
    """One request. `values` are those of its address and its form; a missing one is empty."""

    def __init__(self, desk: Desk, name: str, values: Mapping[str, str]) -> None:
        self.desk, self.name, self.values = desk, name, values
        self.wording = Wording(desk.language)
        self.gettext = self.wording.translator.gettext

    def __getitem__(self, name: str) -> str:
        return self.values.get(name, "").strip()

    @property
    def workspace(self) -> Workspace:
        assert self.desk.workspace
        return self.desk.workspace

    def number(self, name: str) -> int:
        return int(self[name]) if self[name].isdecimal() and len(self[name]) < 10 else 0

    def link(self, **changes: object) -> str:
        """Return this screen's address, with some values changed."""
        values = {key: value for key, value in {**self.values, **changes}.items() if value}
        return f"{self.name}?{urlencode(values)}".rstrip("?")

    def paged(self, items: Sequence[T], size: int, name: str = "from") -> Paged:
        first = min(self.number(name), max(0, len(items) - 1)) // size * size
        before = self.link(**{name: first - size}) if first else ""
        after = self.link(**{name: first + size}) if first + size < len(items) else ""
        return Paged(items[first : first + size], first, len(items), before, after)

    def tell(self, message: str, undo: int | None = None) -> None:
        self.desk.notice = Notice(message, undo)


Screen = Callable[[Visit], View]
Action = Callable[[Visit], str | None]  # returns where to go next, if not back
