import pytest
from hypothesis import given
from hypothesis import strategies as st

from legajo.notation.codes import lookup_key, prefixes
from legajo.notation.locations import parse_shelf_marks
from legajo.render.search.codes import shard_of
from legajo.text.comparing import natural_key
from tests.support.archive import cases
from tests.support.marc import record


@pytest.mark.parametrize("case", cases("location-codes.tsv"), ids=lambda case: case["text"])
def test_the_table_of_location_codes(case):
    ((mark, doubt),) = parse_shelf_marks(case["text"])
    assert (mark.text, " ".join(map(str, mark.prints))) == (case["text"], case["prints"])
    assert bool(doubt) == case["note"].startswith("warning")


def test_one_cell_may_list_several_codes():
    marks = parse_shelf_marks("a(15); a(15)c.1 y b(7-8)")
    assert [mark.text for mark, _ in marks] == ["a(15)", "a(15)c.1", "b(7-8)"]


@given(
    st.sampled_from("abcdABCD"),
    st.integers(1, 99999),
    st.integers(0, 30),
    st.integers(0, 2),
    st.sampled_from(["", " "]),
)
def test_any_sequence_gives_each_of_its_prints(size, first, more, copy, gap):
    suffix = f"c.{copy}" if copy else ""
    ((mark, doubt),) = parse_shelf_marks(
        f"{size}{gap}({first}{gap}-{gap}{first + more}){gap}{suffix}"
    )
    assert doubt is None
    assert list(map(str, mark.prints)) == [
        f"{size.lower()}({n}){suffix}" for n in range(first, first + more + 1)
    ]


def test_a_code_extends_another_only_at_a_separator():
    assert list(prefixes("clan; mint. v.1530")) == ["clan; mint. v", "clan; mint", "clan"]


@pytest.mark.parametrize("case", cases("code-keys.tsv"), ids=lambda case: case["key"])
def test_keys_and_shards_as_the_browser_makes_them(case):
    assert lookup_key(case["code"]) == case["key"]
    assert shard_of(case["key"], 64) == int(case["shard of 64"])


def test_natural_order():
    ordered = ["2", "6", "6a", "010", "Álamo", "Nuez", "Ñandú", "Olmo"]
    assert sorted(ordered[3:] + ordered[:3], key=natural_key) == ordered


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("a(118-114)", "location-backwards"),
        ("a(1000-3000)", "location-too-long"),
        ("a(15)c.3", "location-extra-copy"),
    ],
)
def test_a_doubtful_location_code_is_reported_and_its_unit_published(archive, text, code):
    archive.marc(record("245 00$aFaro", f"852 __$h{text}"))
    assert (archive.problems(), archive.problem(code)["value"]) == ([code], text)
    assert archive.titles() == ["Faro"]
