"""An artist's file (hoja de vida) as an authority record, by its kind's list of allowed fields."""

import json
from collections.abc import Iterator, Sequence

from legajo.i18n.languages import N_
from legajo.model.authority import Aspect, Authority, AuthorityRecord, Fact
from legajo.model.dates import DateSpan, Qualifier
from legajo.model.heading import HeadingKind
from legajo.model.problem import Problem, ProblemKind, Severity
from legajo.model.record import Mark, Skipped
from legajo.read.containers.caret_text.subfields import field_of
from legajo.read.profiles.mincultura import personal, rules
from legajo.read.profiles.mincultura.artist_fields import ENTRY_NUMBER, KINDS, ArtistKind
from legajo.read.profiles.mincultura.omissions import Omissions
from legajo.read.profiles.mincultura.recognition import describes_a_document, kinds_named
from legajo.read.profiles.mincultura.worksheet_fields import PROFILE
from legajo.read.raw import Field, NumberedRecord
from legajo.read.source import Source
from legajo.text.cleaning import one_line

UNKNOWN_KIND = ProblemKind(
    "artists-kind-unknown",
    Severity.ERROR,
    N_(
        "Field 010 does not say which kind of artist's file this is (CDM, CDAE or CDAV), and each "
        "keeps private details under different tags. Nothing in the file is published."
    ),
    N_(
        "Complete field 010, or paste this into legajo.toml, choosing mincultura-music, "
        "mincultura-stage or mincultura-visual-arts:\n{setting}"
    ),
)
WRONG_KIND = ProblemKind(
    "artists-kind-conflict",
    Severity.ERROR,
    N_("Field 010 contradicts the file's profile setting. Nothing in the file is published."),
    N_("Correct field 010, or change the setting in legajo.toml to:\n{setting}"),
)
MIXED = ProblemKind(
    "artists-with-documents",
    Severity.ERROR,
    N_("This record describes a document, in a file of artists. Nothing in the file is published."),
    N_("Keep documents and artists in separate files. If it has no artists, set:\n{setting}"),
)
NO_NAME = ProblemKind(
    "artist-no-name",
    Severity.ERROR,
    N_("This artist's file has neither a name nor a pseudonym."),
    N_("Fill in the name, and check that the file is of the kind that 010 or its setting says."),
)
STRAY_CONTACT = ProblemKind(
    "artist-contact-misplaced",
    Severity.WARNING,
    N_("This public field seems to hold an identity number or contact details. It was left out."),
    N_("Move those details to their own field, which is never published."),
)


def read_artists(records: Sequence[NumberedRecord], source: Source) -> None:
    """Add each artist to the reading; or none, if the kind of any record is in doubt."""
    source.reading.profile = PROFILE.name
    live = (record for record in records if record.fields and not record.is_deleted)
    if fault := next(filter(None, (_fault(record, source) for record in live)), None):
        source.report(fault)
        reason = N_("artists' files of uncertain kind")
        source.reading.skipped.append(Skipped(source.origin, reason, len(records)))
        return
    omissions = Omissions(source)
    titles = set()
    for record in records:
        kind = None if _fault(record, source) else KINDS[_kind_name(record, source)]
        if kind and (artist := _Artist(record, kind, omissions, source).read()):
            source.reading.authorities.append(artist)
            titles.add(kind.title)
        elif kind and record.fields and not record.is_deleted:
            source.lose(NO_NAME.at(record.origin, f"{kind.name:03}"))
        else:
            source.reading.skipped.append(Skipped(record.origin, N_("empty or deleted records")))
    if len(titles) == 1:
        source.reading.profile = titles.pop()


def _kind_name(record: NumberedRecord, source: Source) -> str:
    """Return the kind that a record's 010 names, else the one that is set; nothing if unclear.

    It is never a neighbour's kind: a musician's practice (100) is an actor's telephone.
    """
    named = kinds_named(record) or {source.settings.profile} & KINDS.keys()
    return named.pop() if len(named) == 1 else ""


def _fault(record: NumberedRecord, source: Source) -> Problem | None:
    """Return the problem that keeps a record from being read safely as an artist's, if any."""

    def setting(profile: str) -> str:
        name = json.dumps(source.origin.file.removeprefix("records/"), ensure_ascii=False)
        return f'[files.{name}]\nprofile = "{profile}"'

    name, stated = _kind_name(record, source), source.settings.profile
    entry = " ".join(record.all(ENTRY_NUMBER))
    if describes_a_document(record):
        return MIXED.at(record.origin, setting=setting("mincultura"))
    if not name:
        # No kind is filled in: pasted unread, a wrong one would publish private fields.
        return UNKNOWN_KIND.at(record.origin, "010", entry, setting=setting("mincultura-…"))
    if stated in KINDS and stated != name:
        return WRONG_KIND.at(record.origin, "010", entry, setting=setting(name))
    return None


class _Artist:
    """The reader of one artist's file."""

    def __init__(
        self, record: NumberedRecord, kind: ArtistKind, omissions: Omissions, source: Source
    ) -> None:
        self._record, self._kind, self._omissions, self._source = record, kind, omissions, source
        self._born = personal.year_in(" ".join(record.all(kind.birth)))

    def read(self) -> AuthorityRecord | None:
        """Return the authority record, or None if the artist has no name."""
        record, kind = self._record, self._kind
        names = [self._text(field) for field in self._fields(kind.name, "ab")]
        names += (self._text(field) for field in self._fields(kind.pseudonym, "a"))
        if not (names := list(dict.fromkeys(filter(None, names)))):
            return None
        if not record.is_deleted:
            rules.check_fields(record, (ENTRY_NUMBER, kind.name), kind.single, self._source)
        for tag, text in record.fields:
            if tag not in kind.tags and text.strip():
                self._omissions.add(record.origin, f"{tag:03}")
        authority = Authority(
            name=names[0],
            kind=HeadingKind.PERSON,
            variants=tuple(names[1:]),
            dates=self._dates(),
            facts=tuple(dict.fromkeys(self._facts())),
        )
        return AuthorityRecord(
            origin=record.origin,
            authority=authority,
            marks=frozenset([Mark.DELETED] if record.is_deleted else []),
            stands_alone=True,
        )

    def _dates(self) -> DateSpan:
        born, death = self._born, self._kind.death
        died = personal.year_in(" ".join(self._record.all(death))) if death else ""
        if not (born or died):
            return DateSpan()
        return DateSpan(f"{born}-{died}", born, died, Qualifier.NONE if died else Qualifier.OPEN)

    def _facts(self) -> Iterator[Fact]:
        birth = next(self._fields(self._kind.birth, "a", "b"), Field(""))
        if place := personal.before_date(birth.first("a")):
            yield Fact(Aspect.PLACES, place, N_("Place of birth"))
        for tag, fact in self._kind.facts.items():
            for field in self._fields(tag, fact.subfields, fact.for_staff):
                if text := self._text(field):
                    yield Fact(fact.aspect, text, fact.label)

    def _fields(self, tag: int, allowed: str, for_staff: str = "") -> Iterator[Field]:
        """Yield a tag's fields with their allowed subfields, but none that holds a contact."""
        origin = self._record.origin
        for text in self._record.all(tag):
            field = self._omissions.keep(field_of(tag, text), allowed, for_staff, origin)
            if any(personal.is_contact(value) for _, value in field.subfields):
                self._source.report(STRAY_CONTACT.at(origin, field.tag))
            else:
                yield field

    def _text(self, field: Field) -> str:
        """Join a field's subfields, with the artist's birthday cut down to its year."""
        values = (one_line(value).rstrip(" ,;") for _, value in field.subfields)
        return personal.without_birthday(", ".join(filter(None, values)), self._born)
