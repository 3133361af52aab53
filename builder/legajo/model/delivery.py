"""What sending the site to one place would do, and what came of it."""

from msgspec import Struct, field

from legajo.model.frozen import Frozen
from legajo.model.problem import Problem


class Pages(Frozen, frozen=True):
    """How many units' pages there are of some kind, with the titles of the first."""

    count: int = 0
    titles: tuple[str, ...] = ()


class Delivery(Struct, kw_only=True):
    """The difference between the site and a place."""

    place: str
    digest: str  # stands for all of it, so that she agrees to what she saw and nothing else
    new: Pages
    changed: Pages
    withdrawn: Pages
    scans: Pages  # the new ones, by the names that they have in the site
    files_to_send: int
    bytes_to_send: int
    files_to_remove: int
    needs_consent: bool  # the place holds what is not this archive's
    cautions: list[Problem] = field(default_factory=list)  # to be read beforehand
    is_begun: bool = False
    is_sent: bool = False
    is_verified: bool = False
    findings: list[Problem] = field(default_factory=list)  # of reading the site back

    @property
    def has_work(self) -> bool:
        return bool(self.files_to_send or self.files_to_remove)
