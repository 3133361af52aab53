from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from legajo.archive.settings.schema import FileSettings
from legajo.read.containers import isis
from legajo.read.containers.isis.brackets import unbracketed
from legajo.read.containers.isis.labels import parse_labels
from legajo.read.source import Source
from tests.support.archive import codes
from tests.support.isis import LAYOUTS, add_database, dump, iso, master

FONDS = [(11, "MX/P"), (12, "Compañía del Páramo #2"), (14, "Fondo"), (31, "Minería. " * 20)]
LETTER = [(11, "MX/P/1"), (12, "Petición al güero"), (14, "Documento")]
TITLES = ["Compañía del Páramo #2", "Petición al güero"]

FIELD = st.tuples(st.integers(1, 999), st.text("ab #^<!ñ語01", max_size=90))
RECORDS = st.lists(st.lists(FIELD, min_size=1, max_size=6), min_size=1, max_size=4)


def source_of(data, path=Path("base")):
    source = Source(path, "records/base", FileSettings())
    source.data = data
    return source


def fields(records):
    return [list(record.fields) for record in records]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("isis")


@given(RECORDS, st.sampled_from([b"##", b"\x1e\x1d"]), st.sampled_from([b"", b"\n", b"\r\n"]))
def test_an_iso_export_gives_back_its_fields(records, ends, newline):
    assert fields(isis.iso.records(source_of(iso(records, "utf-8", ends, newline)))) == records


@given(RECORDS)
def test_a_dump_gives_back_its_fields(records):
    assert fields(isis.dump.records(source_of(dump(records)))) == records


@given(RECORDS, st.sampled_from(list(LAYOUTS)), st.sampled_from([0, 3, 6]))
def test_a_master_file_gives_back_its_fields(folder, records, layout, shift):
    mst, xrf = master(records, layout=layout, shift=shift, locked={1})
    (folder / "base.xrf").write_bytes(xrf)
    assert fields(isis.master.records(source_of(mst, folder / "base.mst"))) == records


@given(RECORDS, st.data())
def test_a_cut_export_never_yields_a_record_that_it_did_not_hold(records, data):
    whole = iso(records)
    source = source_of(whole[: data.draw(st.integers(1, len(whole) - 2))])
    found = fields(isis.iso.records(source))
    assert found == records[: len(found)]
    assert len(found) < len(records)


@given(st.integers(16, 500), st.binary(min_size=1, max_size=4))
def test_each_record_of_a_damaged_master_file_is_read_or_reported(folder, at, noise):
    mst, xrf = master([FONDS, LETTER])
    (folder / "base.xrf").write_bytes(xrf)
    source = source_of(mst[:at] + noise + mst[at + len(noise) :], folder / "base.mst")
    read = [record.origin.record for record in isis.master.records(source)]
    lost = [problem.origin.record for problem in source.reading.problems if problem.is_error]
    assert (sorted(read + lost), source.reading.count) == ([1, 2], len(lost))


@pytest.mark.parametrize(
    ("at", "byte"),
    [(0, 1), (4, 2), (5, 1), (15, 10)],
    ids=["signature", "too few records", "too many records", "shift"],
)
def test_a_master_file_with_a_damaged_control_record_is_refused(archive, at, byte):
    mst, xrf = master([FONDS, LETTER])
    archive.records("base.mst", mst[:at] + bytes([byte]) + mst[at + 1 :]).records("base.xrf", xrf)
    report = archive.check()
    assert (codes(report), report["records"]["published"]) == (["isis-master-damaged"], 0)


def test_a_database_with_no_records_is_reported(archive):
    assert add_database(archive, []).problems() == ["isis-empty"]


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "cp850"])
@pytest.mark.parametrize("write", [iso, dump])
def test_dos_windows_and_unicode_letters_are_told_apart(archive, write, encoding):
    assert archive.records("base.dat", write([FONDS, LETTER], encoding)).titles() == TITLES


def test_an_export_converted_afterwards_is_recovered_with_a_warning(archive):
    archive.records("base.iso", iso([FONDS, LETTER], "cp1252").decode("cp1252").encode())
    assert archive.titles() == TITLES
    assert archive.problems() == ["isis-lengths-wrong"]


def test_a_cut_export_is_an_error(archive):
    archive.records("base.iso", iso([FONDS, LETTER])[:-12])
    assert archive.problems() == ["isis-record-broken"]


@pytest.mark.parametrize("line", [b"!012!Pet", b"x!v012!Pet"])
def test_a_bad_line_in_a_dump_is_an_error(archive, line):
    archive.records("base.id", dump([FONDS, LETTER]).replace(b"!v012!Pet", line))
    assert archive.problems() == ["isis-dump-line"]


def test_deleted_records_are_withheld_and_erased_ones_counted(archive):
    add_database(archive, [FONDS, None, LETTER], deleted={3})
    counts = archive.check()["records"]
    assert (counts["read"], counts["withheld"], counts["skipped"]) == (3, 1, 1)
    assert archive.titles() == TITLES[:1]


def test_extensions_may_be_in_any_case(archive):
    mst, xrf = master([FONDS, LETTER])
    assert archive.records("BASE.MST", mst).records("base.Xrf", xrf).titles() == TITLES


@pytest.mark.parametrize(
    ("name", "content", "code"),
    [
        ("base.mst", master([FONDS])[0], "isis-xrf-missing"),
        ("base.xrf", master([FONDS])[1], "isis-master-missing"),
        ("base.pft", b"v12/", "isis-companion-alone"),
    ],
    ids=["mst", "xrf", "pft"],
)
def test_a_part_of_a_database_alone_gets_a_message(archive, name, content, code):
    assert code in archive.records(name, content).problems()


@pytest.mark.parametrize("other", [[FONDS], [FONDS, LETTER, LETTER]])
def test_the_xrf_of_another_copy_is_an_error(archive, other):
    add_database(archive, [FONDS, LETTER]).records("base.xrf", master(other)[1])
    assert "isis-master-damaged" in archive.problems()


def test_a_whole_folder_reads_quietly_but_a_table_in_it_is_still_read(archive):
    add_database(archive, [FONDS], "b/data/b")
    for name in ("data/b.ifp", "data/B.CNT", "def/es/nivel.tab", "pfts/es/b.pft", "dr_path.def"):
        archive.records(f"b/{name}", "1|Uno\n")
    archive.records("b/cajas.tab", "Código|Título\nMX/P/2|Planos\n")
    assert archive.problems() == []
    assert archive.titles() == [TITLES[0], "Planos"]


def test_a_database_past_the_limit_is_refused(archive, monkeypatch):
    monkeypatch.setattr(isis.fields, "MOST_MEGABYTES", 0)
    assert archive.records("base.iso", iso([FONDS])).problems() == ["isis-too-big"]


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("Sobre <minas><ríos> del sur", "Sobre minas; ríos del sur"),
        ("<El >río en el siglo <XX=veinte>", "El río en el siglo XX"),
        ("a < b y c > d", "a < b y c > d"),
        ("Uno<br><b>dos</b>", "Uno\ndos"),
    ],
)
def test_search_marks_are_not_shown(text, shown):
    assert unbracketed(text) == shown


def test_labels_come_from_either_kind_of_fdt():
    winisis = f"W:B\n***\n{'Pie de imprenta':30}{'ab2':20}26 300 0 0\n"
    assert parse_labels(winisis) == {26: "Pie de imprenta"}
    assert parse_labels("H||Área|0\nF|12|12 Título|0|0\nS||Lugar|0") == {12: "Título"}
