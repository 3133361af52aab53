from datetime import date

import pytest

from tests.support.archive import codes
from tests.support.documents import pdf
from tests.support.marc import record
from tests.support.pictures import picture


@pytest.mark.parametrize(
    ("header", "value", "is_public", "problems"),
    [
        ("Estado de publicación", "", True, []),
        ("publicationStatus", "Published", True, []),
        ("publicationStatus", "Draft", False, []),
        ("Status de publicação", "RASCUNHO", False, []),
        ("Publicar", "No", False, []),
        ("Publicar", "sí?", False, ["status-unknown"]),
        ("Estado de publicacón", "borrador", False, []),
        ("Estado de publicación", "en revisión", False, ["status-unknown"]),
        ("Restringido", "Sí", False, []),
        ("Reservado", "x", False, []),
        ("Confidencial", "no", True, []),
        ("Confidencial", "parcial", False, ["status-unknown"]),
        ("descriptionStatus", "Draft", True, []),
        ("Estado", "borrador", False, ["column-may-withhold"]),
    ],
)
def test_status_columns(archive, header, value, is_public, problems):
    archive.csv(f"Título,{header}\nCarta,{value}")
    assert (bool(archive.units()), archive.problems()) == (is_public, problems)


@pytest.mark.parametrize(
    ("until", "last_closed", "first_open"),
    [
        ("2030", "2030-12-31", "2031-01-01"),
        ("febrero de 2032", "2032-02-29", "2032-03-01"),
        ("03/04/2030", "2030-04-03", "2030-04-04"),
    ],
)
def test_an_embargo_lasts_to_the_end_of_its_period(archive, until, last_closed, first_open):
    archive.csv(f"Título,Cerrado hasta\nCarta,{until}")
    assert archive.titles(today=date.fromisoformat(last_closed)) == []
    assert archive.titles(today=date.fromisoformat(first_open)) == ["Carta"]


@pytest.mark.parametrize(
    "until",
    ["indefinido", "s.f.", "1990-", "31 feb. 1990", "50 años", "50 años desde 1990", "1990 + 75"],
)
def test_an_embargo_with_no_readable_end_withholds(archive, until):
    archive.csv(f"Título,Cerrado hasta\nCarta,{until}")
    assert (archive.titles(), archive.problems()) == ([], ["embargo-unreadable"])


def test_a_listed_code_withholds_all_that_have_it(archive):
    archive.csv("Identificador,Título,Fondo,Localización\n1,A,F,\n1,B,G,\n2,C,G,a(4-6)\n3,D,G,")
    assert archive.settings('withhold = ["1", "A (5)"]').tree() == "*G(D)"


def test_a_listed_code_that_matches_nothing_stops_even_keep_going(archive):
    report = (
        archive.csv("Código,Título\nCL-1,A").settings('withhold = ["CL-11"]').build(keep_going=True)
    )
    assert [problem["code"] for problem in report["problems"]] == ["withhold-no-match"]
    assert not archive.site.exists()


def test_either_source_withholds_a_unit(archive):
    archive.marc(
        record("024 8_$aCL-1", "245 00$aA", position_19="s"), record("024 8_$aCL-2", "245 00$aB")
    )
    archive.csv("Código,Título,Publicar\nCL-1,A,sí\nCL-2,B,no\nCL-2-1,C,\nCL-3,D,")
    assert archive.titles() == ["D"]


def test_a_duplicate_of_a_withheld_unit_is_withheld(archive):
    assert archive.csv("Código,Título,Publicar\nCL-1,A,no\nCL-1,B,").titles() == []


def test_any_parent_that_a_record_names_withholds_it(archive):
    archive.marc(
        record("001 1", "245 00$aAbierto", kind="kc"),
        record("001 2", "024 8_$aCL-X", "245 00$aCerrado", kind="kc", position_19="s"),
        record("245 00$aA", "773 0_$w1", "773 0_$w2"),
        record("245 00$aB", "773 0_$w1", "830 _0$aCerrado"),
        record("245 00$aE", "830 _0$aOtro nombre$w2"),
        record("245 00$aC", "773 0_$w1", "024 8_$aCL-X-1"),
        record("245 00$aD", "773 0_$tCerrado", kind="ab"),
    )
    assert archive.titles() == ["Abierto"]


def test_a_deleted_record_gives_its_code_up_to_a_live_one(archive):
    deleted = record("001 1", "024 8_$aCL-F", "245 00$aViejo", status="d")
    archive.marc(deleted).csv("Código,Título\nCL-F-1,Carta")
    assert archive.titles() == []
    archive.marc(deleted, record("001 2", "024 8_$aCL-F", "245 00$aNuevo"))
    assert (archive.tree(), archive.problems()) == ("Nuevo(Carta)", [])


def test_a_deletion_in_a_later_export_withholds_the_same_record(archive):
    archive.marc(record("001 1", "003 CL", "245 00$aA"), name="completo.mrc")
    assert archive.marc(record("001 1", "003 CL", status="d"), name="cambios.mrc").titles() == []


def test_keep_going_withholds_units_whose_parent_could_not_be_read(archive):
    archive.records("roto.xml", "<collection>").csv("Código,Título,Padre\nCL-1,A,CL-X\nCL-2,B,")
    assert archive.build()["site"] is None
    report = archive.build(keep_going=True)
    assert (report["ok"], report["records"]["published"]) == (False, 1)
    assert [each["title"] for each in report["withheld"]] == ["A"]
    assert "1 descripción" in archive.text("index.html")


@pytest.mark.parametrize(
    ("wording", "is_open"),
    [
        ("", True),
        ("Libre acceso.", True),
        ("Sem restrições", True),
        ("Collection is open for research.", True),
        ("Libre acceso salvo los retratos", False),
        ("No es libre", False),
    ],
)
def test_scans_are_published_only_under_a_wording_known_to_be_open(archive, wording, is_open):
    archive.csv(f"Código,Título,Acceso\nF,Fondo,{wording}\nF-1,Foto,").write(
        "content/media/F-1.jpg", picture()
    )
    report = archive.build()
    assert (archive.site / "media").exists() == is_open
    assert [p["value"] for p in report["problems"] if p["code"] == "access-not-open"] == (
        [] if is_open else [wording]
    )
    archive.settings(f'open_access = ["{wording}"]').build()
    assert (archive.site / "media").exists()


def test_a_finding_aid_pdf_of_a_closed_fonds_is_published_once_she_says_so(archive):
    links = ("856 4_$uguia.pdf$yInventario", "856 4_$udiario.pdf")
    archive.marc(record("245 00$aFondo", "506 1_$aCerrado", *links, kind="pc"))
    for name in ("guia", "diario"):
        archive.write(f"content/media/{name}.pdf", pdf(name, picture()))
    assert "media-finding-aid" in codes(archive.build())
    assert list(archive.site.glob("media/*/*")) == []
    archive.answer("media-finding-aid", "publish").build()
    assert [path.name for path in archive.site.glob("media/*/*.pdf")] == ["guia.pdf"]
