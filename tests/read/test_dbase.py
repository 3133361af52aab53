import struct

import pytest

from tests.support import dbase
from tests.support.archive import notes
from tests.support.dbase import add_table, table
from tests.support.sheets import sheets_in

FIELDS = [("CODIGO", "C", 6), ("TITULO", "C", 300), ("FECHA", "D", 8), ("NOTAS", "M", 10)]
ROWS = [["A-1", "Petición al cañón", "19270315", "Dañada.\r\nSin sello."], ["A-2", "Acta", "", ""]]
VERSIONS = (dbase.DBASE_III, dbase.DBASE_IV, dbase.FOXPRO, dbase.VISUAL_FOXPRO, dbase.DBASE_7)


@pytest.mark.parametrize("version", VERSIONS)
def test_every_version_gives_the_same_units_with_their_memos(archive, version):
    add_table(archive, table(FIELDS, ROWS, version)).records("inventario.cdx", b"\0\1index")
    assert (archive.problems(), archive.titles()) == ([], ["Petición al cañón", "Acta"])
    unit = archive.unit("Petición al cañón")
    assert (unit["reference"], unit["start"], notes(unit)) == (
        "A-1",
        "1927-03-15",
        ["Dañada.\nSin sello."],
    )
    assert archive.reading().format == "dBase"


@pytest.mark.parametrize(
    ("encoding", "driver", "cpg", "problems"),
    [
        ("cp437", 0x01, "", []),
        ("cp1252", 0x03, "", []),
        ("cp1252", 0x00, "", []),
        ("utf-8", 0x57, "", []),
        ("utf-8", 0x02, "", []),
        ("cp850", 0x00, "", ["encoding-guessed"]),
        ("cp850", 0x03, "OEM 850", []),
    ],
)
def test_the_code_page_is_the_stated_one_or_else_the_likeliest(
    archive, encoding, driver, cpg, problems
):
    add_table(
        archive,
        table(FIELDS, ROWS, encoding=encoding, driver=driver) | ({".cpg": cpg} if cpg else {}),
    )
    assert (archive.titles()[0], archive.problems()) == ("Petición al cañón", problems)


def test_the_encoding_setting_overrules_the_header(archive):
    add_table(archive, table(FIELDS, ROWS, driver=0x03)).settings(
        '[files."*.dbf"]\nencoding = "cp850"'
    )
    assert archive.titles()[0] == "Petición al cañón"


def test_a_deleted_row_is_withheld_but_not_the_live_row_that_took_its_code(archive):
    add_table(archive, table(FIELDS, [*ROWS, ["A-1", "Carta", "", ""]], deleted=[0, 1]))
    assert (archive.titles(), archive.check()["records"]["withheld"]) == (["Carta"], 2)


def test_a_logical_field_may_withhold_its_row(archive):
    rows = [["Carta", "F"], ["Acta", "T"], ["Plano", "?"]]
    assert add_table(
        archive, table([("TITULO", "C", 9), ("RESERVADO", "L", 1)], rows)
    ).titles() == ["Carta", "Plano"]


def test_the_binary_fields_of_visual_foxpro_are_read_as_they_are_shown():
    fields = [
        ("N", "I", 4),
        ("Y", "Y", 8),
        ("T", "T", 8),
        ("V", "V", 6),
        ("C", "C", 3, 2),
        ("_NullFlags", "0", 1, 5),
    ]
    row = [
        struct.pack("<i", 32),
        struct.pack("<q", 125_000),
        struct.pack("<II", 2_424_955, 0),
        b"ab...\2",
        "old",
        b"\3",
    ]
    (sheet,) = sheets_in(table(fields, [row], dbase.VISUAL_FOXPRO)[".dbf"])
    assert sheet.rows == [["N", "Y", "T", "V", "C"], ["32", "12.5", "1927-03-15", "ab", ""]]


def test_what_is_left_after_the_end_of_a_packed_table_is_not_read(archive):
    files = table(FIELDS, ROWS)
    files[".dbf"] += b"SECRETO".ljust(700)
    assert (len(add_table(archive, files).units()), archive.problems()) == (2, [])


@pytest.mark.parametrize(
    ("suffix", "change", "code"),
    [
        (".dbf", lambda data: data[:-30], "dbase-count"),
        (".dbf", lambda data: data[:4] + b"\1" + data[5:], "dbase-count"),
        (".dbf", lambda data: data[:40], "dbase-unreadable"),
        (".dbf", lambda data: data[:15] + b"\1" + data[16:], "dbase-unreadable"),
        (".dbf", lambda data: data.replace(b" A-2", b"?A-2"), "dbase-record-broken"),
        (".dbt", lambda data: data[:520], "dbase-record-broken"),
        (".dbt", None, "dbase-file-missing"),
        (".dbf", None, "dbase-file-missing"),
    ],
)
def test_a_damaged_or_missing_file_is_an_error(archive, suffix, change, code):
    files = table(FIELDS, ROWS)
    whole = files.pop(suffix)
    assert add_table(archive, files | ({suffix: change(whole)} if change else {})).problems() == [
        code
    ]
