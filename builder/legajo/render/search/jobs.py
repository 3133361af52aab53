"""The jobs that make the search index: its parts, its table of codes and the list of them."""

from collections.abc import Callable, Iterator, Sequence

import msgspec

from legajo.edition.edition import Edition
from legajo.i18n.languages import N_
from legajo.i18n.translator import translator_for
from legajo.model.unit import MATERIAL_NAMES
from legajo.render.output import file_job
from legajo.render.pages.indexes import INDEXES
from legajo.render.search import parts
from legajo.render.search.codes import code_files, packed_listings
from legajo.render.search.documents import TranslatedCards, heading_document
from legajo.render.search.hits import HITS_PER_FILE
from legajo.render.search.part_files import heading_part, unit_part
from legajo.render.search.suggestions import Suggestion, shards_for_suggestions, suggestion_files
from legajo.render.search.vocabulary import query_words, shards_for, spelling_rules
from legajo.runtime.jobs import Job
from legajo.screen.public import PublicNode
from legajo.text.cleaning import shorten

_SECONDS_PER_ROW = 0.0003
_ON_REQUEST = ("search/",)
# These travel with the index, so that an archive's own copy of `search.html` need not have them.
_MESSAGES = {
    "corrected": N_("Nothing has “{typed}”, so “{word}” was searched for."),
    "asTyped": N_("Search only for what I typed"),
    "partial": N_("With only some of the words"),
    "onlyPartial": N_("Nothing has all the words. These have some of them."),
    "suggestions": N_("Suggestions"),
    "code": N_("Reference code"),
}


def search_jobs(editions: Sequence[Edition]) -> Iterator[Job]:
    """Yield the jobs for the parts of the index, the codes, the suggestions and `index.json`.

    One index serves every language. The archive's own edition comes first.
    """
    own = editions[0]
    nodes, cards = own.archive.nodes, own.card_index.in_order
    languages = tuple(edition.site.language for edition in editions)
    members = parts.assign_parts(cards)
    translated = {node for node in nodes if node.unit.translations} if editions[1:] else set()
    part_of = [""] * len(cards)
    for name, places in members.items():
        others = _translations([nodes[n] for n in places], translated, editions[1:])
        arguments = (name, tuple(cards[n] for n in places), others, languages)
        yield _search_job(unit_part, arguments, len(places) * _SECONDS_PER_ROW)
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
        yield _search_job(heading_part, (name, tuple(documents), languages), seconds)

    packs, shards = packed_listings(cards, part_of)
    yield _search_job(code_files, (packs, shards), len(cards) * _SECONDS_PER_ROW / 20)
    named = tuple(_named_things(own))
    suggestion_shards = shards_for_suggestions(len(named), len(cards))
    arguments_of_suggestions = (named, packs, suggestion_shards)
    yield _search_job(
        suggestion_files, arguments_of_suggestions, len(cards) * _SECONDS_PER_ROW / 20
    )
    sizes = {name: len(rows) for name, rows in (members | heading_parts).items()}
    contents = {
        "parts": list(members),
        "headingParts": list(heading_parts),
        "codeShards": shards,
        "suggestionShards": suggestion_shards,
        "rows": sizes,
        "wordShards": {name: shards_for(size) for name, size in sizes.items()},
        "spelling": spelling_rules(languages),
        **query_words(languages),
        "hitsPerFile": HITS_PER_FILE,
        "names": _interface_names(editions),
        "messages": {each.site.language: _messages(each) for each in editions},
    }
    yield file_job("search/index.json", msgspec.json.encode(contents), _ON_REQUEST)


def _named_things(edition: Edition) -> Iterator[Suggestion]:
    """Yield the fonds and the headings, as suggestions."""
    for card in (card for card in edition.card_index.in_order if card.is_fonds):
        yield Suggestion(
            shorten(card.entry.title, 120), card.entry.level, card.url, card.entry.size
        )
    for term in edition.archive.terms:
        units = sum(map(len, term.units.values()))
        yield Suggestion(
            shorten(term.name, 120), INDEXES[term.kind][1], edition.card_index.urls[term], units
        )


def _messages(edition: Edition) -> dict[str, str]:
    translator = translator_for(edition.site.language, edition.site.themes)
    return {key: translator.gettext(message) for key, message in _MESSAGES.items()}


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
