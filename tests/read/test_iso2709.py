import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.archive import Archive, notes
from tests.support.marc import iso2709, record

ONE, TWO, THREE = (iso2709(record(f"001 {t}", f"245 00$a{t}")) for t in ("Alba", "Brisa", "Cielo"))
ALL = ["Alba", "Brisa", "Cielo"]


@pytest.mark.parametrize(
    "data",
    [
        pytest.param(ONE + b"00010" + TWO[5:] + THREE, id="length too short"),
        pytest.param(b"09999" + ONE[5:] + TWO + THREE, id="length too long"),
        pytest.param(b"     " + ONE[5:] + TWO + THREE, id="no length"),
        pytest.param(b"\r\n".join((ONE, TWO, THREE, b"\x1a")), id="newlines between records"),
        pytest.param(b"\xef\xbb\xbf" + ONE + TWO + THREE, id="byte-order mark"),
        pytest.param(ONE[:-1] + TWO + THREE[:-1], id="no record terminators"),
        pytest.param((ONE + TWO + THREE).decode().encode("utf-16"), id="saved as UTF-16"),
    ],
)
def test_faults_of_framing_lose_no_record(archive, data):
    archive.records("export.txt", data)
    assert (archive.titles(), archive.problems()) == (ALL, [])


def test_a_record_past_the_formats_limit_is_read_whole(archive):
    lines = [f"500 __$aNota {n} {'x' * 12000}" for n in range(12)]
    archive.records("a.mrc", iso2709(record("245 00$aLargo", *lines, "520 __$aFinal")) + ONE)
    long = archive.unit("Largo")
    assert (len(notes(long, "notes")), notes(long, "scope")) == (12, ["Final"])
    assert "Alba" in archive.titles()


def test_fields_stored_out_of_order_keep_their_tags(archive):
    data = iso2709(record("245 00$aTítulo", "590 __$aSecreto"))
    archive.records("a.mrc", data[:24] + data[36:48] + data[24:36] + data[48:])
    assert (archive.unit()["title"], archive.unit()["notes"]) == ("Título", [])


def test_a_stray_terminator_does_not_shift_the_tags(archive):
    archive.marc(record("541 0_$aDonante\x1e  $bSecreto", "245 00$aCanción"))
    assert (archive.unit()["title"], archive.unit()["notes"]) == ("Canción", [])


def test_a_record_cut_short_is_an_error_and_is_counted(archive):
    archive.records("a.mrc", ONE + TWO[:-5])
    problem = archive.problem("marc-record-broken")
    assert (problem["severity"], problem["file"], problem["record"]) == (
        "error",
        "records/a.mrc",
        2,
    )
    assert archive.check()["records"] == {
        "read": 2,
        "published": 1,
        "withheld": 0,
        "merged": 0,
        "skipped": 1,
    }


TITLE = "Canción de São João y la niña Pérez"


@pytest.mark.parametrize("leader_09", [b"a", b" "])
@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (TITLE, "utf-8"),
        (unicodedata.normalize("NFD", TITLE), "utf-8"),
        (TITLE, "cp1252"),
        (TITLE.encode().decode("cp1252"), "utf-8"),
        ("Canci\xe2on de S\xe4ao Jo\xe4ao y la ni\xe4na P\xe2erez", "latin-1"),
        ("Canci&#x00F3;n de S&#x00E3;o Jo&#x00E3;o y la ni&#x00F1;a P&#x00E9;rez", "ascii"),
    ],
)
def test_the_bytes_decide_the_encoding(archive, text, encoding, leader_09):
    data = iso2709(record(f"245 00$a{text}"), encoding)
    archive.records("a.mrc", data[:9] + leader_09 + data[10:])
    assert (archive.titles(), archive.problems()) == ([TITLE], [])


@pytest.mark.parametrize(
    "word",
    ["Pérez", "José", "São", "Bogotá", "ação", "Ñuñoa", "ÁLBUM", "¿Qué?", "pingüino", "“Sur”"],
)
def test_one_word_of_cp1252_is_not_taken_for_marc8(archive, word):
    data = iso2709(record(f"245 00$a{word}"), "cp1252")
    assert archive.records("a.mrc", data[:9] + b" " + data[10:]).titles() == [word]


def test_marc8_escapes_to_other_scripts(archive):
    archive.records("a.mrc", iso2709(record("245 00$a\x1b(NmIR I\x1b(B"), "latin-1"))
    assert (archive.titles(), archive.problems()) == (["Мир и"], [])


def test_a_setting_names_the_encoding(archive):
    archive.records("a.mrc", iso2709(record("245 00$aŁódź"), "cp1250"))
    assert archive.settings('[files."a.mrc"]\nencoding = "cp1250"').titles() == ["Łódź"]


@given(st.integers(0, len(ONE + TWO + THREE) - 1), st.binary(max_size=3), st.integers(0, 3))
def test_damage_never_loses_a_record_in_silence(tmp_path_factory, at, inserted, removed):
    data = ONE + TWO + THREE
    archive = Archive(tmp_path_factory.mktemp("damage"))
    report = archive.records("a.mrc", data[:at] + inserted + data[at + removed :]).check()
    assert report["records"]["read"] >= 3 or not report["ok"]
    assert "file-damaged" not in [problem["code"] for problem in report["problems"]]


def test_control_characters_mark_an_article_that_does_not_file(archive):
    archive.marc(record("245 00$aMar"), record("245 00$a\x98La \x9cplaya"), record("245 00$aRío"))
    assert archive.titles() == ["Mar", "La playa", "Río"]
