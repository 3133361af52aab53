import pytest

from legajo.pipeline import read_and_screen
from legajo.run.options import Options
from legajo.run.session import running
from tests.support.documents import pdf
from tests.support.marc import record
from tests.support.pictures import picture


def put(archive, *names):
    for name in names:
        archive.write(
            f"content/media/{name}", pdf("Acta", picture()) if name.endswith(".pdf") else picture()
        )
    return archive


def screened(archive):
    with running(archive.root, Options()) as run:
        return read_and_screen(run).public


def attached(archive):
    """A star marks a back."""
    return {
        node.unit.title: [each.path + "*" * each.is_back for each in node.media]
        for node in screened(archive).nodes
        if node.media
    }


def unused(archive):
    return [p["file"] for p in archive.check()["problems"] if p["code"] == "media-unused"]


@pytest.mark.parametrize(
    ("mark", "name"),
    [
        ("a(114)", "a(114).tif"),
        ("a(114)", "a114.jpg"),
        ("a(114)", "caja 1/A_0114.TIF"),
        ("a(114)c.1", "a114c1.jpg"),
        ("a(114)c.1", "a114.jpg"),
        ("a(114-118)", "a116.jpg"),
        ("a(114-18)", "a(114-118).pdf"),
    ],
)
def test_a_file_is_attached_by_its_print_copy_or_sequence(archive, mark, name):
    put(archive.csv(f"Título,Localización\nFoto,{mark}\nOtra,a(11)"), name)
    assert (attached(archive), archive.problems()) == ({"Foto": [name]}, [])


@pytest.mark.parametrize("name", ["PQ-AÑO-7.pdf", "pq ano 007.jpg", "PQANO7.jpg", "PQ/Año/7.jpg"])
def test_a_file_is_attached_by_a_code_spelt_from_ancestors(archive, name):
    archive.csv("legacyId,parentId,identifier,title\n1,,PQ,Fondo\n2,1,AÑO,Serie\n3,2,7,Carta")
    assert attached(put(archive, name)) == {"Carta": [name]}


@pytest.mark.parametrize(
    "names",
    [
        ["F-1/2.jpg", "F-1/10.jpg"],
        ["F-1_2.jpg", "F-1_10.jpg"],
        ["F-1 p2.jpg", "F-1 p10.jpg"],
        ["F-1.jpg", "F-1v.jpg*"],
        ["F-1_r.jpg", "F-1_v.jpg*"],
        ["F-1 frente.jpg", "F-1 Dorso.jpg*"],
        ["F-1/1r.jpg", "F-1/1r.txt", "F-1/1v.jpg*", "F-1/2r.jpg"],
        ["F-1.mp3", "F-1.es.vtt"],
    ],
)
def test_pages_come_in_natural_order_and_a_back_after_its_front(archive, names):
    put(archive.csv("Código,Título\nF-1,Carta\nF-12,Otra"), *(e.rstrip("*") for e in names))
    assert (attached(archive), unused(archive)) == ({"Carta": names}, [])


def test_a_code_that_ends_in_v_is_not_a_back(archive):
    put(archive.csv("Código,Título\nF-1,Una\nF-1v,Otra"), "F-1.jpg", "F-1v.jpg")
    assert attached(archive) == {"Una": ["F-1.jpg"], "Otra": ["F-1v.jpg"]}


def test_what_nobody_described_is_not_taken_for_a_page_of_its_series(archive):
    names = ["F-1/x.jpg", "F-1-2/notas.txt", "F-1-7.jpg"]
    put(archive.csv("Código,Título\nF-1,Serie\nF-1-2,Carta"), *names)
    assert attached(archive) == {}
    assert sorted(unused(archive)) == sorted(f"content/media/{name}" for name in names)


def test_a_master_and_its_jpeg_count_once(archive):
    put(archive.csv("Código,Título\nF-1,Foto"), "masters/F-1.tif", "web/f1.jpg")
    assert (attached(archive), unused(archive)) == ({"Foto": ["web/f1.jpg"]}, [])


@pytest.mark.parametrize(
    "written", ["Plaza Ñ", "plaza_n.TIF", r"D:\Fotos\Caja 1\PLAZA Ñ.JPG", "caja1/plazañ.jpeg"]
)
def test_a_record_may_name_its_file_loosely(archive, written):
    put(archive.csv(f"Título,Imagen\nFoto,{written}"), "Caja 1/Plaza Ñ.jpg")
    assert attached(archive) == {"Foto": ["Caja 1/Plaza Ñ.jpg"]}


def test_a_record_may_name_a_folder_or_numbered_pages(archive):
    archive.csv("Título,Imagen\nLibro,actas\nCarta,carta\nFoto,f1.jpg")
    put(archive, "actas/10.jpg", "actas/9.jpg", "carta_1.jpg", "carta_2.jpg", "f1.jpg", "f1v.jpg")
    assert attached(archive)["Foto"] == ["f1.jpg"]
    assert attached(archive.answer("media-not-named", "publish")) == {
        "Libro": ["actas/9.jpg", "actas/10.jpg"],
        "Carta": ["carta_1.jpg", "carta_2.jpg"],
        "Foto": ["f1.jpg", "f1v.jpg*"],
    }


def test_a_column_names_the_backs(archive):
    archive.csv("Título,Imagen,Imagen del reverso\nPostales,a.jpg|b.jpg,x.jpg|y.jpg")
    put(archive, "a.jpg", "b.jpg", "x.jpg", "y.jpg")
    assert attached(archive) == {"Postales": ["a.jpg", "x.jpg*", "b.jpg", "y.jpg*"]}


@pytest.mark.parametrize(
    ("table", "names", "code"),
    [
        ("Código,Título\nA.1,Una\nA-1,Otra", ["a1.jpg"], "media-ambiguous"),
        ("Código,Título\nA-1,Una\nB-1,Otra", ["A-1/B-1.jpg"], "media-ambiguous"),
        ("Código,Título\nA-1,Una", ["x/a1.jpg", "y/a1.jpg"], "media-namesakes"),
        ("Título,Imagen\nUna,1.jpg", ["x/1.jpg", "y/1.jpg"], "media-namesakes"),
        ("Título,Imagen\nUna,x/1.jpg", ["y/1.jpg"], "media-missing"),
    ],
)
def test_a_doubt_is_reported_and_not_guessed(archive, table, names, code):
    put(archive.csv(table), *names)
    assert (attached(archive), archive.problems()) == ({}, [code])


@pytest.mark.parametrize(
    "name", ["F-2.jpg", "F-2_3.jpg", "F-2v.jpg", "F-2/1.jpg", "carta.jpg", "carta.txt"]
)
def test_a_file_that_could_be_a_closed_units_is_held_back(archive, name):
    archive.csv(f"Código,Título,Imagen,Publicar\nF-1,Abierta,{name},\nF-2,Cerrada,carta.tif,no")
    put(archive, name, "carta.tif")
    assert (attached(archive), archive.problems()) == ({}, ["media-held-back"])


def test_no_page_may_use_what_is_named_after_a_closed_series(archive):
    archive.csv("Código,Título,Publicar\nF-1,Serie,no\nF-1-1,Carta,")
    names = {"F-1/sueltas/x.jpg", "F-1-9.jpg", "F-1 detalle.jpg"}
    assert screened(put(archive, *names, "F-10.jpg")).closed_media == names


@pytest.mark.parametrize("order", [("A", "B"), ("B", "A")])
@pytest.mark.parametrize(
    ("condition", "is_open"),
    [("506 0_$aLibre acceso", True), ("506 1_$aCerrado", False), ("506 __$aCon permiso", False)],
)
def test_scans_follow_every_parent_that_a_unit_names(archive, order, condition, is_open):
    archive.marc(
        record("001 A", "245 00$aUno", kind="pc"),
        record("001 B", "245 00$aDos", condition, kind="pc"),
        record("001 C", "245 00$aSerie", *(f"773 0_$w{each}" for each in order), kind="pc"),
        record("001 D", "245 00$aCarta", "773 0_$wC", "856 4_$ucarta.jpg", kind="pc"),
    )
    assert attached(put(archive, "carta.jpg")) == ({"Carta": ["carta.jpg"]} if is_open else {})


def test_check_does_not_list_what_a_page_or_the_logo_uses(archive):
    archive.csv("Título\nCarta").settings('logo = "escudo.png"')
    archive.write("content/visita.md", "# Visita\n\n![Plano](media/plano.jpg)")
    put(archive, "escudo.png", "plano.jpg", "suelta.jpg")
    assert unused(archive) == ["content/media/suelta.jpg"]


def test_scans_may_lie_outside_the_archive(archive):
    archive.csv("Código,Título\nF-1,Foto").write("../disco/escaneos/F-1.jpg", b"x")
    archive.settings("[media]\nfolders = ['../disco/escaneos']")
    assert attached(archive) == {"Foto": ["escaneos/F-1.jpg"]}


@pytest.mark.parametrize(
    ("folder", "code"),
    [("../ausente", "setting-media-folder")]
    + [(each, "setting-media-folder-overlaps") for each in (".", "..", "records")],
)
def test_a_missing_or_overlapping_folder_stops_the_build(archive, folder, code):
    archive.csv("Título\nFoto").settings(f"[media]\nfolders = ['{folder}']")
    assert [each["code"] for each in archive.build(keep_going=True)["problems"]] == [code]
    assert not (archive.site / "index.html").exists()


def test_a_link_leads_nowhere_outside_the_media_folders(archive):
    put(archive.csv("Código,Título\nF-1,Foto"), "F-1.jpg").write("fuera/1.jpg", b"x")
    media = archive.root / "content/media"
    try:
        (media / "F-1").symlink_to(archive.root / "fuera", target_is_directory=True)
        (media / "F-1_2.jpg").symlink_to(archive.root / "fuera/1.jpg")
        (media / "bucle").symlink_to(media / "bucle")
    except OSError:
        pytest.skip("this account may not make links")
    assert attached(archive) == {"Foto": ["F-1.jpg"]}
