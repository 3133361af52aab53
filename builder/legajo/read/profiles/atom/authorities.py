"""AtoM's authority records (ISAAR), and its files of aliases and of relationships."""

from collections.abc import Iterator, Sequence

from legajo.i18n.languages import N_
from legajo.model.authority import Aspect, Authority, AuthorityRecord, Fact, SeeAlso
from legajo.model.heading import HeadingKind
from legajo.model.problem import ProblemKind, Severity
from legajo.model.unit import Link
from legajo.notation.addresses import is_linkable
from legajo.notation.dates import parse_date
from legajo.notation.markup.cells import note_text
from legajo.notation.vocabulary.lookup import word_lists
from legajo.read.profiles.atom.cells import closing_marks, split_list
from legajo.read.profiles.atom.recognition import is_list
from legajo.read.profiles.table.rows import Row
from legajo.read.source import Source
from legajo.text.comparing import fold

NAMELESS = ProblemKind(
    "atom-authority-nameless",
    Severity.ERROR,
    N_("This row of an authority file does not say whose it is."),
    N_("Fill in the authorized form of the name, or delete the row."),
)

_KINDS = {
    word: HeadingKind(kind)
    for kind, names in word_lists("description", "entities").items()
    for word in names
}
_ASPECTS = {aspect.value: aspect for aspect in Aspect} | {"note": Aspect.NOTES}


def read_authorities(rows: Sequence[Row], source: Source) -> None:
    """Add an authority record for each row of authorities, aliases or relationships."""
    for row in rows:
        if not row.of("atom:heading"):
            source.lose(NAMELESS.at(row.origin))
            continue
        variants = (name for _, cell in row.of("atom:variant") for name in split_list(cell))
        authority = Authority(
            name=row.value("atom:heading"),
            kind=_kind(row.value("atom:entity")),
            variants=tuple(dict.fromkeys(filter(None, variants))),
            dates=parse_date(row.value("atom:dates"), source.settings.date_order)[0],
            facts=tuple(_facts(row)),
            see_also=tuple(_relations(row)),
            links=tuple(Link(cell) for _, cell in row.of("atom:address") if is_linkable(cell)),
        )
        source.reading.authorities.append(
            AuthorityRecord(
                origin=row.origin,
                authority=authority,
                identifiers=tuple(cell for _, cell in row.of("atom:number")),
                marks=closing_marks(row, source),
                stands_alone=source.settings.publish_uncited,
            )
        )


def _kind(entity: str) -> HeadingKind:
    """Return the kind that a type of entity names.

    The last word that tells wins: a "pessoa coletiva" is no person.
    """
    words = reversed(fold(entity).split())
    kinds = (_KINDS[word] for word in words if word in _KINDS)
    return next(kinds, HeadingKind.NAME)


def _facts(row: Row) -> Iterator[Fact]:
    for column, cell in row.cells:
        if aspect := _ASPECTS.get(column.target):
            label = column.name if column.target == "note" else column.label
            text = "; ".join(filter(None, split_list(cell))) if is_list(column) else cell
            text, rich = note_text(text, markdown=True)
            if text:
                yield Fact(aspect, text, label, rich)


def _relations(row: Row) -> Iterator[SeeAlso]:
    if other := row.value("atom:other"):
        span = " – ".join(filter(None, (row.value("atom:starts"), row.value("atom:ends"))))
        note = "; ".join(filter(None, (row.value("atom:remark"), row.value("atom:when") or span)))
        yield SeeAlso(other, row.value("atom:relation"), note)
