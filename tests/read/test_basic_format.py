from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from legajo.archive.settings.schema import FileSettings
from legajo.read.columns.formato_basico_fields import FIELDS
from legajo.read.columns.formato_basico_headers import identify_row
from legajo.read.containers import tagged_text as text
from legajo.read.source import Source
from tests.support.archive import headings, notes

STYLES = ["{tag:02d} {text}", "{tag:03d}: {text}", "{tag:02d}\t{text}", "{tag}. {text}"]
STYLES += ["{tag:02d} {name}: {text}", "{name}: {text}", "{tag:02d} {name}\n    {text}"]
RECORD = st.dictionaries(
    st.sampled_from([tag for tag in FIELDS if tag > 10]),
    st.from_regex(r"X[a-zñ]{1,9}(, [a-z0-9]{1,5})?", fullmatch=True),
    max_size=5,
).map(lambda rest: [(1, "cl; a"), (10, "Aduana"), *sorted(rest.items())])


def typed(record, style=STYLES[0], between="\n"):
    lines = (style.format(tag=n, name=FIELDS[n].name.upper(), text=each) for n, each in record)
    return between.join(lines) + "\n"


@given(
    st.lists(RECORD, min_size=1, max_size=3),
    st.sampled_from(STYLES),
    st.sampled_from(["\n", "\r\n", "\n\n"]),
    st.sampled_from(["", "\n", "-----\n"]),
)
def test_every_way_of_typing_gives_the_same_records(records, style, between_fields, between):
    source = Source(Path("f.txt"), "records/f.txt", FileSettings())
    source.data = between.join(typed(each, style, between_fields) for each in records).encode()
    assert text.recognises(source)
    assert [list(each.fields) for each in text.records(source)] == records


def test_all_fields_but_350_are_published(archive):
    assert sum("O" not in field.flags for field in FIELDS.values()) == 36
    archive.records("f.txt", typed([(tag, f"Valor{tag}x") for tag in FIELDS]))
    published = str(archive.unit())
    assert [tag for tag in FIELDS if f"Valor{tag}x" not in published] == [350]


def test_260_to_320_are_access_points_and_not_marc_fields(archive):
    archive.records("f.txt", typed([(10, "Aduana"), *((n, f"N{n}") for n in range(260, 330, 10))]))
    assert sorted(headings(archive.unit()), key=lambda each: each[2]) == [
        ("person", "subject", "N260"),
        ("organisation", "subject", "N270"),
        ("topic", "subject", "N280"),
        ("place", "subject", "N290"),
        ("person", "associated", "N300"),
        ("organisation", "associated", "N310"),
        ("place", "associated", "N320"),
    ]


def test_a_wrapped_line_that_begins_with_a_number_stays_in_its_field(archive):
    archive.records("f.txt", "01 A\n10 Aduana\n110 Guías en\n   10 cajas, hasta el\n30 de marzo\n")
    assert notes(archive.unit()) == ["Guías en 10 cajas, hasta el 30 de marzo"]
    assert archive.problems() == ["basic-format-tag-or-text"]


def test_records_without_a_code_are_still_told_apart(archive):
    archive.records("f.txt", "10 Actas\n20 1901\n\n10 Bandos\n20 1902\n10 Censos\n")
    assert sorted(archive.titles()) == ["Actas", "Bandos", "Censos"]


def test_an_unknown_tag_is_reported_and_not_published(archive):
    archive.records("f.txt", "01 A\n10 Aduana\n20 1901\n305 Zqx\n")
    assert "Zqx" not in str(archive.unit())
    assert archive.problem("tag-unmapped")["field"] == "305"


def test_the_formats_own_rules_are_advice(archive):
    archive.records(
        "f.txt", f"01 A\n10 {'Z' * 101}\n100 Compra\n100 Canje\n330 1999\n340 abc\n350 abc\n"
    )
    assert {(each.kind.code, each.field) for each in archive.reading().problems} == {
        ("basic-format-too-long", "10 Título"),
        ("basic-format-repeated", "100 Forma de ingreso"),
        ("basic-format-essential", "346 Fecha de la descripción"),
    }
    assert archive.problems() == []


def test_a_table_whose_rows_begin_with_tens_is_not_tagged_text(archive):
    archive.records("f.txt", "Código\tTítulo\n10\tActas\n20\tBandos\n30\tCensos\n")
    assert archive.titles() == ["Actas", "Bandos", "Censos"]


@pytest.mark.parametrize(
    ("headers", "targets"),
    [
        (["01", "010", "v300", "350"], ["reference", "title", "associated_person", "private"]),
        (["10 TITULO*", "20 FECHA(S)", "Caja"], ["title", "date", ""]),
        (
            ["Título", "Punto de acceso adicional – Nombre personal ®"],
            ["title", "associated_person"],
        ),
        (["1", "10", "20", "360 Notas (internas)"], ["reference", "title", "date", ""]),
        (["Código", "Título", "Fecha"], None),
        (["100", "245", "260", "300"], None),
        (["1", "10", "Carta", "Lima", "Buen estado"], None),
    ],
)
def test_columns_are_named_by_tag_or_label(headers, targets):
    columns = identify_row(headers, forced=False)
    assert (columns and [column.target for column in columns]) == targets


@pytest.mark.parametrize("line", ["Restringido: sí", "400 Estado de publicación: borrador"])
def test_a_line_that_would_withhold_a_row_withholds_its_record(archive, line):
    archive.records("f.txt", f"01 A\n10 Actas\nRestringido: no\n01 B\n10 Sumario\n{line}\n")
    assert archive.titles() == ["Actas"]


def test_joined_files_keep_their_records_apart(archive):
    archive.records("f.txt", "\ufeff01 A\n10 Actas\n\x1a\ufeff01 B\n10 Bandos\n".encode())
    assert [unit["reference"] for unit in archive.units()] == ["A", "B"]


def test_a_quantity_of_350_is_kept_out_with_a_warning(archive):
    archive.records("f.txt", "01 A\n10 Actas\n110 Incluye\n   350 retratos\n")
    assert notes(archive.unit()) == ["Incluye"]
    assert archive.problems() == ["basic-format-350-or-text"]


def test_a_line_before_the_first_tag_is_reported_and_left_out(archive):
    archive.records(
        "a.txt", "Copia de trabajo\n" + typed([(1, "cl; a"), (10, "Aduana"), (20, "1900")])
    )
    problem = archive.problem("basic-format-untagged")
    assert (problem["line"], problem["value"]) == (1, "Copia de trabajo")
    assert "Copia de trabajo" not in str(archive.unit("Aduana"))
