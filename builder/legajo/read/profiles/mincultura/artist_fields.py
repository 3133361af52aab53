"""The three artists' files: the fields and subfields of each that may be published."""

from functools import cached_property
from typing import NamedTuple

from msgspec import Struct

from legajo.i18n.languages import N_
from legajo.model.authority import Aspect


class FactField(NamedTuple):
    """Where one field of an artist's file goes, and the subfields that are published.

    `for_staff` are the manual's other subfields: supporting papers, and where a work is kept.
    """

    aspect: Aspect
    label: str
    subfields: str
    for_staff: str = ""


class ArtistKind(Struct, frozen=True, kw_only=True, dict=True):
    """One kind of artist's file: its tags, by meaning.

    Only the name, the pseudonym, the years and `facts` are published.
    """

    title: str
    centre: str  # its abbreviation in field 010
    name: int
    pseudonym: int
    birth: int
    death: int | None = None
    identity: int
    addresses: tuple[int, ...]  # with the PO box
    email: int
    telephones: tuple[int, ...]
    for_staff: tuple[int, ...]  # supporting papers, loans, rights, shelving and acquisition
    single: tuple[int, ...]  # not repeatable
    facts: dict[int, FactField]

    @cached_property
    def private(self) -> frozenset[int]:
        """The tags that are never published."""
        contacts = (self.identity, *self.addresses, self.email, *self.telephones)
        return frozenset((*contacts, *self.for_staff))

    @cached_property
    def tags(self) -> frozenset[int]:
        """Every tag that the manual defines for this kind."""
        life = filter(None, (ENTRY_NUMBER, self.name, self.pseudonym, self.birth, self.death))
        return self.private.union(life, self.facts)


def _activity(label: str, subfields: str, for_staff: str = "") -> FactField:
    return FactField(Aspect.FUNCTIONS, label, subfields, for_staff)


def _life(label: str, subfields: str, for_staff: str = "") -> FactField:
    return FactField(Aspect.HISTORY, label, subfields, for_staff)


def _work(label: str, subfields: str, for_staff: str = "") -> FactField:
    return FactField(Aspect.NOTES, label, subfields, for_staff)


ENTRY_NUMBER = 10

_OTHER_AREAS = N_("Other areas of work")
_STUDIES = N_("Formal studies")
_COURSES = N_("Other studies")
_NATIONAL_EVENTS = N_("National events attended")
_FOREIGN_EVENTS = N_("International events attended")
_PUBLICATIONS = N_("Published writings")
_RESEARCH = N_("Unpublished research")
_WORKS = N_("Works")
_PRIZES = N_("Prizes and distinctions")
_GROUPS = N_("Artistic groups")
_ASSOCIATIONS = N_("Associations")

MUSIC = ArtistKind(
    title=N_("Ministerio de Cultura: musicians"),
    centre="CDM",
    name=20,
    pseudonym=30,
    birth=50,
    identity=40,
    addresses=(60, 70, 90),
    email=80,
    telephones=(120, 130),
    for_staff=(180, 210, 230, 260, 290, 340, 360, 380, 390, 400, 410, 420),
    single=(10, 20, 30, 40, 50, 60, 70, 140),
    facts={
        100: _activity(N_("Musical practice"), "ab"),
        110: _life(N_("Professional experience"), "abc"),
        140: _activity(N_("Main instrument"), "ab"),
        150: _activity(N_("Instrumental or vocal genre"), "a"),
        160: _activity(_OTHER_AREAS, "ab"),
        170: _life(_STUDIES, "abcd"),
        190: _life(_COURSES, "ab"),
        200: _work(N_("Concerts as a soloist"), "abcd"),
        220: _work(N_("Concerts with ensembles"), "abcde"),
        240: _life(_NATIONAL_EVENTS, "abcd"),
        250: _life(_FOREIGN_EVENTS, "abcd"),
        270: _work(N_("National talks and workshops"), "abcde"),
        280: _work(N_("International talks and workshops"), "abcde"),
        300: _work(_PUBLICATIONS, "ab"),
        # From here the manual gives no subfields: these are as many as its definitions need.
        310: _work(N_("Published scores"), "ab"),
        320: _work(_RESEARCH, "abc"),
        330: _work(_WORKS, "abcd"),
        350: _work(_PRIZES, "abcd"),
        370: _work(N_("References to the work"), "ab"),
        430: _life(_GROUPS, "ab"),
        440: _life(_ASSOCIATIONS, "ab"),
    },
)
STAGE = ArtistKind(
    title=N_("Ministerio de Cultura: stage artists"),
    centre="CDAE",
    name=20,
    pseudonym=30,
    birth=50,
    identity=40,
    addresses=(60, 70, 90),
    email=80,
    telephones=(100, 110),
    for_staff=(190, 260, 270, 280, 290, 300),
    single=(10, 20, 30, 40, 50, 60, 70, 120),
    facts={
        120: _activity(N_("Main activity"), "a"),
        130: _activity(N_("Artistic speciality"), "a"),
        140: _activity(_OTHER_AREAS, "abcd"),
        150: _life(_STUDIES, "abcd"),
        160: _life(_COURSES, "ab"),
        170: _life(_NATIONAL_EVENTS, "abcd"),
        180: _life(_FOREIGN_EVENTS, "abcd"),
        210: _work(N_("Stage productions"), "abcdef"),
        220: _work(_PUBLICATIONS, "abcde"),
        230: _work(_RESEARCH, "abc"),
        240: _work(_WORKS, "abc"),
        250: _work(_PRIZES, "abcd"),
        310: _life(_GROUPS, "ab"),
        320: _life(_ASSOCIATIONS, "ab"),
    },
)
VISUAL_ARTS = ArtistKind(
    title=N_("Ministerio de Cultura: visual artists"),
    centre="CDAV",
    name=11,
    pseudonym=12,
    birth=14,
    death=46,
    identity=13,
    addresses=(15, 16, 20),
    email=19,
    telephones=(17, 18),
    for_staff=(39, 41, 42, 43),
    single=(10, 11, 12, 13, 14, 15, 16, 21, 22, 46),
    facts={
        21: _activity(N_("Artistic practice"), "ab"),
        22: _activity(N_("Medium and technique"), "abc"),
        23: _activity(_OTHER_AREAS, "abc"),
        24: _life(N_("Teaching"), "abc", "d"),
        25: _life(_STUDIES, "abcd", "e"),
        26: _life(_COURSES, "abc", "d"),
        27: _life(_NATIONAL_EVENTS, "abcde", "f"),
        28: _life(_FOREIGN_EVENTS, "abcd", "e"),
        29: _work(N_("Solo exhibitions"), "abcde", "f"),
        30: _work(N_("Group exhibitions"), "abcde", "f"),
        31: _work(N_("National salons"), "abcde", "f"),
        32: _work(N_("Regional salons"), "abcde", "f"),
        33: _work(N_("International exhibitions"), "abcdef", "g"),
        34: _work(N_("Other national exhibitions"), "abcdef", "g"),
        35: _work(_RESEARCH, "abc", "d"),
        36: _work(_PUBLICATIONS, "ab", "cd"),
        37: _work(_WORKS, "abcd", "ef"),
        38: _work(_PRIZES, "abcd", "e"),
        40: _work(N_("Held by the documentation centre"), "abcd"),
        44: _life(_GROUPS, "abc"),
        45: _life(_ASSOCIATIONS, "abc"),
    },
)

KINDS: dict[str, ArtistKind] = {
    "mincultura-music": MUSIC,
    "mincultura-stage": STAGE,
    "mincultura-visual-arts": VISUAL_ARTS,
}
