"""The word lists of all languages, against the code that reads them."""

import ast
import re
from collections import defaultdict

import pytest

from legajo.model.heading import HeadingKind
from legajo.model.level import Rank
from legajo.model.unit import Material
from legajo.notation.vocabulary import lookup
from legajo.read.columns.headers import HEADERS, LABELLED, LABELS
from legajo.read.columns.inference import lexicon
from legajo.read.columns.recognition import header_key, identify
from legajo.read.columns.targets import TARGETS
from tests.support.archive import ROOT

PACKAGE = ROOT / "builder/legajo"
TOPICS = sorted({path.stem for path in PACKAGE.glob("notation/vocabulary/*/*.toml")})

# The keys that mean something in the tables that the code reads whole.
KEYS = {
    ("dates", "months"): {str(number) for number in range(1, 13)},
    ("description", "entities"): set(HeadingKind),
    ("description", "levels"): set(Rank),
    ("description", "materials"): set(Material),
    ("headers", "date_words"): {"date", "start", "end", "year", "month", "day"},
    ("headers", "labelled"): set(LABELS),
    ("headers", "targets"): set(TARGETS),
    ("search", "query"): {"little", "asking", "general"},
}


@pytest.fixture(scope="module")
def asked_for():
    """Return, for each function of `lookup`, the lists that the code names in calls to it."""
    found = defaultdict(set)
    for path in PACKAGE.rglob("*.py"):
        source = path.read_text("utf-8")
        if "notation.vocabulary" not in source:
            continue
        for call in ast.walk(ast.parse(source)):
            if isinstance(call, ast.Call):
                function = ast.unparse(call.func).removeprefix("lookup.")
                name = tuple(arg.value for arg in call.args if isinstance(arg, ast.Constant))
                if function in ("words", "any_word", "any_of") and len(name) == 2:
                    function = "word_lists"  # its key is computed, so it may read any of the table
                found[function].add(name)
    return found


def lists_of(topic):
    for language, tables in lookup.by_language(topic).items():
        for table, lists in tables.items():
            for key, entries in lists.items():
                yield language, table, key, entries


@pytest.mark.parametrize("topic", TOPICS)
def test_every_list_of_every_language_is_one_that_the_code_reads(topic, asked_for):
    known = asked_for["words"] | asked_for["any_word"] | asked_for["any_of"]
    known |= {(*table, key) for table, keys in KEYS.items() for key in keys}
    # Of any other table that is read whole, the Spanish file gives the keys.
    whole = asked_for["word_lists"] | {("columns", table) for table in lexicon.TABLES}
    known |= {
        (topic, table, key)
        for language, table, key, _ in lists_of(topic)
        if language == "es" and (topic, table) in whole - KEYS.keys()
    }
    unknown = [
        f"{language}: {table}.{key}"
        for language, table, key, _ in lists_of(topic)
        if (topic, table, key) not in known
    ]
    assert unknown == []


@pytest.mark.parametrize("topic", TOPICS)
def test_every_list_holds_texts_and_none_is_blank(topic):
    for language, table, key, entries in lists_of(topic):
        assert isinstance(entries, list), (language, table, key)
        assert all(isinstance(entry, str) and entry for entry in entries), (language, table, key)


def test_every_regular_expression_compiles_by_itself(asked_for):
    assert asked_for["any_of"]
    for name in asked_for["any_of"]:
        for entry in lookup.words(*name):
            re.compile(entry)


def test_spaces_in_an_entry_count_within_a_verbose_pattern():
    assert re.fullmatch(lookup.any_of("dates", "undated", "wordings"), "se ignora", re.VERBOSE)
    assert re.fullmatch(lookup.any_word("dates", "qualifiers", "since"), "a partir", re.VERBOSE)


def test_no_header_has_two_meanings():
    listed = {(target, ""): headers for target, headers in HEADERS.items()} | LABELLED
    meanings = defaultdict(set)
    for meaning, headers in listed.items():
        for header in headers:
            column = identify(header, {})
            meanings[header_key(header)] |= {meaning, (column.target, column.label)}
    assert {key: found for key, found in meanings.items() if len(found) > 1} == {}


@pytest.mark.parametrize(
    "table", [table for table in KEYS if table[1] not in ("targets", "query")], ids=".".join
)
def test_no_word_is_under_two_keys_of_a_table_that_gives_meanings(table):
    entries = [entry for listed in lookup.word_lists(*table).values() for entry in listed]
    assert sorted(entries) == sorted(set(entries))


def test_no_word_of_a_header_has_two_senses_in_one_language():
    for tables in lookup.by_language("columns").values():
        entries = [
            e for name in lexicon.TABLES for own in tables.get(name, {}).values() for e in own
        ]
        assert sorted(entries) == sorted(set(entries))
