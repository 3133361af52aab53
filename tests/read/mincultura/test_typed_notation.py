import pytest
from hypothesis import given
from hypothesis import strategies as st

from legajo.model.problem import Origin
from legajo.read.containers.caret_text.sheets import parse
from legajo.read.containers.caret_text.subfields import field_of

TWO = "002 ^an^ba^cm^d_\n245 _0^aUno\n500 __^aNota\n\n002 ^an^ba^cm^d_\n245 _0^aDos\n"


def read(text):
    return [[field_of(*f) for f in each.record.fields] for each in parse(text, Origin()).records]


@pytest.mark.parametrize(
    ("line", "indicators"),
    [
        ("245 10 ^aRío ^cAna", "10"),
        ("24510^aRío^cAna", "10"),
        ("245_3^aRío^cAna", " 3"),
        ("245__ ^aRío^cAna", "  "),
        ("245^a Río^c Ana _____", "  "),
        ("- 245 _3_ ^aRío^cAna", " 3"),
        ("245 0__^aRío^cAna", "0 "),
        ("245 1 ^aRío^cAna", "1 "),
        ("245 _ ^ARío^CAna", "  "),
        ("245 _0^aRío\n^cAna", " 0"),
        ("245 _0^aRío\n\n ^cAna", " 0"),
        ("245 Título\t1\t\t3^aRío^cAna", " 3"),
    ],
)
def test_every_spelling_of_a_field_gives_the_same_subfields(line, indicators):
    ((field,),) = read(line)
    assert (field.tag, field.indicators) == ("245", indicators)
    assert field.subfields == (("a", "Río"), ("c", "Ana"))


def test_a_wrapped_line_joins_the_one_above():
    ((field,),) = read("500 __^aDonado por la Casa\n de la Cultura")
    assert field.first("a") == "Donado por la Casa de la Cultura"


@pytest.mark.parametrize(
    "text",
    [
        TWO.replace("\n\n", "\n"),
        TWO.replace("\n", "\n\n"),
        TWO.replace("\n", "\r"),
        TWO.replace("\n\n", "\n-----\n"),
        TWO.replace("\n\n", "\nMFN: 2\n"),
    ],
)
def test_records_are_told_apart_however_they_are_separated(text):
    assert read(text) == read(TWO)
    assert len(read(text)) == 2


def test_records_without_a_leader_or_a_blank_line_are_told_apart():
    found = read("100 1_^aPaz, Ana\n245 _0^aUno\n100 1_^aSol, Eva\n245 _0^aDos")
    assert [[f.first("a") for f in each] for each in found] == [
        ["Paz, Ana", "Uno"],
        ["Sol, Eva", "Dos"],
    ]


@pytest.mark.parametrize("line", ["5O6 __^aReservado", "Teléfono: 1", "100 copias", "506 Uso ^aNo"])
def test_an_unreadable_line_is_reported_by_number_and_costs_only_its_record(archive, line):
    reading = archive.records("a.txt", TWO.replace("Nota\n", f"Nota\n{line}\n")).reading()
    errors = [(p.kind.code, p.origin.line, p.value) for p in reading.problems if p.is_error]
    assert errors == [("mincultura-line", 4, line)]
    assert ([r.unit.title for r in reading.records], reading.count) == (["Dos"], 2)


def test_a_mistyped_leader_costs_the_record_below_it(archive):
    text = TWO.replace("\n\n002 ^an", "\n\nOO2 ^ad")
    assert [r.unit.title for r in archive.records("a.txt", text).reading().records] == ["Uno"]


def test_a_title_above_the_records_is_a_warning(archive):
    archive.records("a.txt", f"Catálogo del centro\n\n{TWO}")
    assert archive.problems() == ["mincultura-heading"]
    assert sorted(archive.titles()) == ["Dos", "Uno"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_the_encoding_changes_nothing(archive, encoding):
    archive.records("a.txt", TWO.replace("Uno", "Canción del año").encode(encoding))
    assert "Canción del año" in archive.titles()


WORDS = st.from_regex(r"[A-Za-zñé0-9][a-z0-9 .,:$#]{0,12}[a-z0-9.]", fullmatch=True).map(
    lambda text: " ".join(text.split())
)
SUBFIELDS = st.lists(st.tuples(st.sampled_from("abcx2"), WORDS), min_size=1, max_size=3)
FIELDS = st.lists(
    st.tuples(st.integers(12, 999), st.text("_014", min_size=2, max_size=2), SUBFIELDS),
    min_size=1,
    max_size=4,
    unique_by=lambda field: field[0],
).map(sorted)


@given(
    st.lists(FIELDS, min_size=1, max_size=3),
    st.sampled_from(["", " ", "\t"]),
    st.sampled_from(["", " ", "\n", "\n "]),
    st.sampled_from(["\n", "\r\n", "\n\n"]),
)
def test_what_is_typed_is_what_is_read(records, gap, between, end):
    records = [[(2, "__", [("a", "n")]), *fields] for fields in records]
    text = "".join(
        f"{tag:03}{gap}{ind}{gap}" + between.join(f"^{c}{v}" for c, v in subfields) + end
        for fields in records
        for tag, ind, subfields in fields
    )
    assert [
        [(int(f.tag), f.indicators.replace(" ", "_"), list(f.subfields)) for f in fields]
        for fields in read(text)
    ] == records


@given(st.lists(st.text("0124 _^aA\t:", max_size=9), max_size=8))
def test_no_line_is_dropped_in_silence(starts):
    found = parse("\n".join(f"{start}<{n}>" for n, start in enumerate(starts)), Origin())
    texts = [text for each in found.records for _, text in each.record.fields]
    texts += [line for _, line in found.unreadable + found.headings]
    assert all("".join(texts).count(f"<{n}>") == 1 for n in range(len(starts)))
