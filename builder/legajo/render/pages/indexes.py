"""A–Z indexes of names, subjects, places and forms, with "see" and "see also"."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from msgspec import Struct

from legajo.address.urls import page_of
from legajo.edition.card_index import CardIndex
from legajo.edition.paging import Pagination, paged
from legajo.edition.site import MenuItem
from legajo.i18n.languages import N_
from legajo.model.heading import HeadingKind
from legajo.render.pages.page import Page
from legajo.screen.public import Term
from legajo.text.comparing import natural_key, unaccented

INDEX_PAGE_SIZE = 300

_PEOPLE = ("people", N_("People and families"))
# The index that each kind of heading is in: its name in URLs, and its title.
INDEXES = {
    HeadingKind.PERSON: _PEOPLE,
    HeadingKind.FAMILY: _PEOPLE,
    HeadingKind.ORGANISATION: ("organisations", N_("Organisations")),
    HeadingKind.NAME: ("names", N_("Names")),
    HeadingKind.TOPIC: ("subjects", N_("Subjects")),
    HeadingKind.PLACE: ("places", N_("Places")),
    HeadingKind.FORM: ("forms", N_("Forms and genres")),
}


class IndexLine(Struct, frozen=True):
    """A line of an index. With `see`, `name` is a variant of that heading, which is at `url`."""

    name: str
    url: str
    units: int
    see: str = ""
    see_also: tuple[MenuItem, ...] = ()


class Letter(NamedTuple):
    """The heading of a section of an index."""

    letter: str
    anchor: str


class IndexView(Struct, frozen=True):
    """One page of an index."""

    title: str
    letters: tuple[MenuItem, ...]  # each leads to where that letter begins
    sections: tuple[tuple[Letter, tuple[IndexLine, ...]], ...]
    pagination: Pagination


def index_url(kind: HeadingKind) -> str:
    return f"browse/{INDEXES[kind][0]}.html"


def terms_by_index(terms: Sequence[Term]) -> dict[MenuItem, list[Term]]:
    """Return the terms of each index that is not empty. Their titles are untranslated."""
    grouped: dict[MenuItem, list[Term]] = defaultdict(list)
    for kind, (_, title) in INDEXES.items():
        grouped[MenuItem(title, index_url(kind))] += [term for term in terms if term.kind is kind]
    return {index: members for index, members in grouped.items() if members}


def index_pages(
    index: MenuItem, terms: Sequence[Term], card_index: CardIndex, language: str
) -> Iterator[Page]:
    """Yield the pages of one index. Ñ is a letter of its own, after N, in Spanish alone."""

    def spelling(line: IndexLine) -> str:
        return line.name if language == "es" else unaccented(line.name)

    def letter(line: IndexLine) -> Letter:
        return _letter(spelling(line))

    lines = [line for term in terms for line in _lines(term, card_index)]
    lines.sort(key=lambda line: (natural_key(spelling(line)), line.name, line.url))
    starts: dict[str, str] = {}
    for position, (name, anchor) in enumerate(map(letter, lines)):
        starts.setdefault(name, f"{page_of(index.url, position // INDEX_PAGE_SIZE + 1)}#{anchor}")
    letters = tuple(MenuItem(name, url) for name, url in starts.items())
    for url, part, pagination in paged(lines, index.url, INDEX_PAGE_SIZE):
        sections = tuple((initial, tuple(group)) for initial, group in groupby(part, letter))
        yield Page(
            url, "index-of-headings.html", IndexView(index.title, letters, sections, pagination)
        )


def _lines(term: Term, card_index: CardIndex) -> Iterator[IndexLine]:
    """Yield a term's line, and a "see" line for each variant that sorts elsewhere."""
    url, count = card_index.urls[term], term.unit_count
    related = (
        MenuItem(other.target.name, card_index.urls[other.target])
        for other in term.see_also
        if other.target
    )
    yield IndexLine(term.name, url, count, see_also=tuple(dict.fromkeys(related)))
    for variant in term.variants:
        if natural_key(variant) != natural_key(term.name):
            yield IndexLine(variant, url, count, see=term.name)


def _letter(name: str) -> Letter:
    """Return the section that a name is filed under. Other scripts than Latin share one."""
    kind, _, word = next(iter(natural_key(name)), (0, 0, ""))
    if kind == 0:
        return Letter("0–9", "digits")
    if word.startswith("n\u4e00"):
        return Letter("Ñ", "letter-nn")
    return (
        Letter(word[0].upper(), f"letter-{word[0]}") if word[0].isascii() else Letter("…", "other")
    )
