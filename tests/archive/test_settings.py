import pytest

from tests.support.marc import record


@pytest.mark.parametrize(
    ("text", "code", "advice"),
    [
        ('withold = ["A"]', "setting-unknown", "withhold?"),
        ('[files."a.csv"]\nundr = "A"', "setting-unknown", "under?"),
        ('[files."a.csv"]\nwithhold = ["A"]', "setting-unknown", "[tabla]"),
        ('withhold = "A"', "setting-type", 'withhold = ["…"'),
        ('language = "xx"', "setting-choice", "es, en"),
        ('colour = "red"', "setting-type", "#7a2e1d"),
        ('logo = "../legajo.toml"', "setting-logo", "PNG"),
        ('menu = [{ title = "A", url = "javascript:x" }]', "setting-type", "https://"),
        ("format = 2", "setting-choice", "1"),
        ('date_order = "dmy"', "setting-choice", "day-first"),
        ('[files."a.csv"]\nencoding = "rot13"', "setting-choice", "cp1252"),
        ('base_url = "example.org"', "setting-url", "https://"),
        ("name = “Archivo”", "settings-syntax", "comillas rectas"),
        ('[files."b.csv"]\nunder = "A"', "setting-no-file", "a.csv"),
        ('[files."a.csv".columns]\nEstado = "status"', "setting-no-column", "encabezado"),
        ('[files."a.csv".columns]\n"Título" = "titel"', "setting-column-target", "title?"),
        ('[files."a.csv".columns]\n"Título" = "ignore"', "setting-column-target", '"private"'),
        ('[files."a.csv".columns]\nbase_url = "https://example.org/"', "setting-misplaced", "["),
        ('[files."a.csv".columns]\nwithhold = ["A"]', "setting-misplaced", "["),
    ],
)
def test_a_fault_stops_the_run_and_says_what_to_do(archive, text, code, advice):
    report = archive.csv("Título\nCarta", "a.csv").settings(text).build(keep_going=True)
    (problem,) = report["problems"]
    assert (problem["code"], problem["file"], report["site"]) == (code, "legajo.toml", None)
    assert advice in problem["remedy"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_settings_as_notepad_saves_them(archive, encoding):
    archive.settings('name = "Archivo Ñandú"\r\n'.encode(encoding)).build()
    assert archive.page("index.html").findtext(".//h1") == "Archivo Ñandú"


def test_settings_under_a_hidden_extension_are_not_ignored(archive):
    assert archive.write("legajo.toml.txt", 'withhold = ["A"]').problems() == ["settings-misnamed"]


@pytest.mark.parametrize(
    ("later", "titles"),
    [("skip = false", ["Carta"]), ('encoding = "utf-8"', [])],
    ids=["stated", "unstated"],
)
def test_a_later_table_overrides_skip_only_by_stating_it(archive, later, titles):
    archive.csv("Título\nCarta", "a.csv").csv("Título\nActa", "b.csv")
    archive.settings(f'[files."*.csv"]\nskip = true\n[files."a.csv"]\n{later}')
    assert archive.titles() == titles


def test_a_later_table_turns_publish_uncited_off(archive):
    archive.marc(record("100 1_$aLuna, Ana", "678 __$aFarera.", kind="z"), name="a.mrc")
    archive.marc(record("100 1_$aSol, Juan", "678 __$aMolinero.", kind="z"), name="b.mrc")
    archive.settings(
        '[files."*"]\npublish_uncited = true\n[files."a.mrc"]\npublish_uncited = false'
    )
    report = archive.check()
    assert ([each["file"] for each in report["withheld"]], report["authorities"]) == (
        ["records/a.mrc"],
        1,
    )
