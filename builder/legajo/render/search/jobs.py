"""The jobs that make the search index: its parts, its table of codes and the list of them."""

from collections.abc import Callable, Iterator, Sequence

import msgspec

from legajo.edition.edition import Edition
from legajo.i18n.translator import translator_for
from legajo.model.unit import MATERIAL_NAMES
from legajo.render.output import file_job
from legajo.render.pages.indexes import INDEXES
from legajo.render.search import parts
from legajo.render.search.codes import code_files, packed_listings
from legajo.render.search.documents import TranslatedCards, heading_document
from legajo.render.search.hits import HITS_PER_FILE
from legajo.runtime.jobs import Job
from legajo.screen.public import PublicNode

_SECONDS_PER_ROW = 0.0003
_ON_REQUEST = ("search/",)


def search_jobs(editions: Sequence[Edition]) -> Iterator[Job]:
    """Yield the jobs for the parts of the index, the table of codes and `search/index.json`.

    One index serves every language. The archive's own edition comes first.
    """
    own = editions[0]
    nodes, cards, language = own.archive.nodes, own.card_index.in_order, own.site.language
    languages = tuple(edition.site.language for edition in editions)
    members = parts.assign_parts(cards)
    translated = {node for node in nodes if node.unit.translations} if editions[1:] else set()
    part_of = [""] * len(cards)
    for name, places in members.items():
        others = _translations([nodes[n] for n in places], translated, editions[1:])
        arguments = (name, tuple(cards[n] for n in places), others, languages)
        yield _search_job(parts.unit_part, arguments, len(places) * _SECONDS_PER_ROW)
        for place in places:
            part_of[place] = name

    headings = [
        heading_document(term, own.card_index.urls[term])
        for term in own.archive.terms
        if term.is_described
    ]
    starts = range(0, len(headings), parts.PART_SIZE)
    heading_parts = {f"h{n}": headings[at : at + parts.PART_SIZE] for n, at in enumerate(starts)}
    for name, documents in heading_parts.items():
        seconds = len(documents) * _SECONDS_PER_ROW
        yield _search_job(parts.part_files, (name, tuple(documents), language), seconds)

    packs, shards = packed_listings(cards, part_of)
    yield _search_job(code_files, (packs, shards), len(cards) * _SECONDS_PER_ROW / 20)
    contents = {
        "parts": list(members),
        "headingParts": list(heading_parts),
        "codeShards": shards,
        "hitsPerFile": HITS_PER_FILE,
        "names": _interface_names(editions),
    }
    yield file_job("search/index.json", msgspec.json.encode(contents), _ON_REQUEST)


def _search_job(
    function: Callable[..., object], arguments: tuple[object, ...], seconds: float
) -> Job:
    return Job(function, arguments, seconds=0.05 + seconds, on_request=_ON_REQUEST)


def _translations(
    units: list[PublicNode], translated: set[PublicNode], editions: Sequence[Edition]
) -> TranslatedCards:
    """Return other languages' cards of these units and their ancestors, where they differ."""
    if not translated:
        return ()
    lineage = dict.fromkeys(relative for node in units for relative in (node, *node.ancestors()))
    return tuple(
        (edition.site.language, edition.card_index.cards[node])
        for node in lineage
        if node in translated
        for edition in editions
    )


def _interface_names(editions: Sequence[Edition]) -> dict[str, dict[str, str]]:
    """Return, in each language, the names of the levels, materials and kinds of heading."""
    levels = {card.entry.level for card in editions[0].card_index.cards.values()} - {""}
    messages = sorted({*levels, *MATERIAL_NAMES.values(), *(name for _, name in INDEXES.values())})
    translators = (
        translator_for(edition.site.language, edition.site.themes) for edition in editions
    )
    return {
        translator.language: {message: translator.gettext(message) for message in messages}
        for translator in translators
    }
