import pytest
import pyvips

from legajo.model.elements import Element
from legajo.model.rich_text import Span, Tag
from legajo.model.unit import Note
from legajo.render.rights import licences_in
from tests.support.marc import record
from tests.support.pictures import picture

CC = "https://creativecommons.org/licenses/by-sa/4.0/deed.es"
TWO_FONDS = """
    Código,Título,Nivel,Archivo digital
    A,Fondo A,fondo,
    A/1,Uno,documento,uno.jpg
    A/2,Dos,documento,ambos.jpg
    B,Fondo B,fondo,
    B/1,Tres,documento,tres.jpg
    B/2,Cuatro,documento,ambos.jpg
"""


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"Véase {CC}.", [("CC BY-SA 4.0", True)]),
        ("creativecommons.org/licenses/by-nc-nd/2.5/ar/", [("CC BY-NC-ND 2.5 AR", True)]),
        ("(https://creativecommons.org/publicdomain/zero/1.0/)", [("CC0 1.0", True)]),
        ("https://rightsstatements.org/page/InC/1.0/?language=es", [("In copyright", False)]),
        ("http://rightsstatements.org/vocab/Nada/1.0/", []),
        ("https://notcreativecommons.org/licenses/by/4.0/", []),
    ],
)
def test_licences_are_known_by_their_address(text, expected):
    found = licences_in([Note(Element.REPRODUCTION, text)])
    assert [(each.name, each.is_open) for each in found] == expected


def test_a_licence_may_be_the_target_of_a_link():
    rich = (Span(Tag.PARAGRAPH, (Span(Tag.LINK, ("licencia",), CC),)),)
    (found,) = licences_in([Note(Element.REPRODUCTION, "licencia", rich=rich)])
    assert found.uri == "http://creativecommons.org/licenses/by-sa/4.0/"


@pytest.mark.parametrize(
    ("setting", "offered"), [("open", ["Libre"]), ("all", ["Libre", "Ajena"]), ("none", [])]
)
def test_download_follows_the_nearest_conditions_and_the_setting(archive, setting, offered):
    archive.csv(f"""
        Código,Título,Nivel,Condiciones de reproducción
        F,Fondo,fondo,{CC}
        F/1,Libre,documento,
        F/2,Ajena,documento,http://rightsstatements.org/vocab/InC/1.0/
    """).settings(f'[media]\ndownload = "{setting}"')
    archive.write("content/media/F_1.jpg", picture()).write("content/media/F_2.jpg", picture())
    archive.build()
    pages = {title: archive.page(url) for title, url in archive.urls().items()}
    assert [title for title, page in pages.items() if page.find_class("download")] == offered
    assert pages["Libre"].xpath("//a[@rel='license']/text()") == ["CC BY-SA 4.0"]
    assert pages["Ajena"].xpath("//a[@rel='license']/text()") == ["Protegido por derecho de autor"]


def two_fonds(archive, settings):
    for name in ("uno", "tres", "ambos"):
        archive.write(f"content/media/{name}.jpg", picture(1200, 800))
    return archive.csv(TWO_FONDS).settings(settings)


def test_a_fonds_limits_all_that_is_made_of_its_files_even_those_that_it_shares(archive):
    settings = "[media]\nlargest_size = 900\ntiles = true\nmasters = true\nlargest_size_in.A = 300"
    two_fonds(archive, settings).build()

    def widest(name):
        found = (data for path, data in archive.files().items() if f"/{name}-" in path)
        return max(pyvips.Image.new_from_buffer(data, "").width for data in found)

    assert [widest(name) for name in ("uno", "ambos", "tres")] == [300, 300, 1200]
    assert [path.name for path in archive.site.rglob("*master*")] == ["tres-master.jpg"]


@pytest.mark.parametrize(
    ("setting", "code"),
    [
        ("largest_size_in.Z = 300", "picture-size-no-match"),
        ("largest_size = 0", "picture-size-range"),
    ],
)
def test_a_wrong_limit_stops_the_build(archive, setting, code):
    report = two_fonds(archive, f"[media]\n{setting}").build(keep_going=True)
    assert [p["code"] for p in report["problems"] if p["severity"] == "error"] == [code]
    assert not archive.site.exists()
    assert code in archive.problems()


def test_a_limit_may_stay_while_its_fonds_is_a_draft(archive):
    archive.csv("Identifier,Title,Publication status\nA,Uno,draft\nB,Dos,")
    report = archive.settings("[media]\nlargest_size_in.A = 300").build()
    assert (report["problems"], [each["title"] for each in report["withheld"]]) == ([], ["Uno"])
    assert archive.titles() == ["Dos"]


def test_a_limit_may_stay_when_its_fonds_is_withheld(archive):
    two_fonds(archive, 'withhold = ["A"]\n[media]\nlargest_size_in.A = 300').build()
    assert list(archive.site.rglob("tres-1200.jpg"))


def test_without_a_scan_only_an_open_print_invites_a_request(archive):
    from_desk = 'hours = ["Lunes, de 9 a 12"]\n[contact]\nemail = "sala@example.org"'
    archive.marc(
        record("245 00$aAbierta", "852 __$ha(7)", kind="km"),
        record("245 00$aCerrada", "506 1_$aReservada", "852 __$ha(8)", kind="km"),
    ).settings(from_desk).build()
    notices = {
        title: archive.page(url).find_class("no-picture")[0].text_content()
        for title, url in archive.urls().items()
    }
    for words in ("solicite a(", "sala@example.org", "Lunes"):
        assert (words in notices["Abierta"], words in notices["Cerrada"]) == (True, False)
