import pytest

from tests.support.archive import headings, notes
from tests.support.marc import fixed, record


def test_a_fonds(archive):
    fields = """
        024 8_$aCL-AN-7
        040 __$aclan$eisad
        100 1_$aLuna, Ana,$d1800-1873,$ecoleccionista.
        245 10$aFondo Ana Luna,$f1820-1870.
        300 __$a24 vols. (12 m).
        351 __$cFondo;$bOrden cronológico.
        506 __$aSólo con cita.
        520 __$aCartas.$bY apuntes.
        535 1_$aArchivo de Ultramar
        535 2_$aBiblioteca del Sur
        540 __$aCite la fuente.
        541 1_$cDonación$d1979.
        545 __$aNaturalista.
        555 __$aInventario en sala.
        561 __$aLo guardó su sobrina.
        600 30$aLuna (Familia)
        610 24$aUniversidad$bRectoría$xHistoria.
        650 _4$aBotánica$zChile$ySiglo XIX.
        651 _4$aChiloé.
        655 _7$aCartas.$2local
        700 1_$aSol, J. B.$4pht
    """
    unit = archive.marc(record(fixed(), fields, kind="pc")).unit()
    assert (unit["title"], unit["reference"], unit["level"]) == (
        "Fondo Ana Luna",
        "CL-AN-7",
        "fonds",
    )
    assert {n["element"]: n["text"] for n in unit["notes"] if not n["label"]} == {
        "rules": "isad",
        "extent": "24 vols. (12 m).",
        "arrangement": "Orden cronológico.",
        "access": "Sólo con cita.",
        "scope": "Cartas. Y apuntes.",
        "originals": "Archivo de Ultramar",
        "copies": "Biblioteca del Sur",
        "reproduction": "Cite la fuente.",
        "acquisition": "Donación, 1979.",
        "history": "Naturalista.",
        "finding_aids": "Inventario en sala.",
        "archival_history": "Lo guardó su sobrina.",
    }
    assert headings(unit) == [
        ("person", "creator", "Luna, Ana, 1800-1873"),
        ("family", "subject", "Luna (Familia)"),
        ("organisation", "subject", "Universidad. Rectoría — Historia"),
        ("topic", "subject", "Botánica — Chile — Siglo XIX"),
        ("place", "subject", "Chiloé"),
        ("form", "subject", "Cartas"),
        ("person", "associated", "Sol, J. B."),
    ]


@pytest.mark.parametrize(
    ("field", "title"),
    [
        ("10$aEl mar :$bmemorias /$cAna Luna.", "El mar : memorias"),
        ("00$aPlaza$h[graphic] :$bvista.", "Plaza : vista"),
        ("00$aPlaza$bvista", "Plaza : vista"),
        ("00$kCarta,$f[ca. 1885] feb. 12,$bMadrid, a Ana Luna.", "Carta, Madrid, a Ana Luna"),
        ("00$aActas.$nTomo 2,$pPuertos.", "Actas. Tomo 2, Puertos"),
        ("00$aLuna y Cía.", "Luna y Cía."),
    ],
)
def test_titles(archive, field, title):
    assert archive.marc(record(f"245 {field}")).titles() == [title]


def test_a_field_with_no_slot_is_a_labelled_note(archive):
    unit = archive.marc(
        record("245 00$aLibro /$cAna.", "250 __$a2a ed.", "567 __$aMétodo.", kind="am")
    ).unit()
    assert notes(unit) == [
        ("Statement of responsibility", "Ana."),
        ("Edition", "2a ed."),
        ("MARC 567", "Método."),
    ]


def test_no_public_field_is_dropped(archive):
    tags = [f"{n:03}" for n in range(10, 900) if not 590 <= n < 600 and n != 886]
    archive.marc(
        record(
            *(f"{tag} {0 if '760' <= tag < '790' else 1}_$aword{tag}x" for tag in tags), kind="am"
        )
    ).build()
    shown = archive.text(archive.unit()["url"])
    assert [tag for tag in tags if f"word{tag}x" not in shown] == []


@pytest.mark.parametrize(
    ("field", "label"),
    [
        ("40$uhttp://example.org/a$yVer$zNota", "Ver · Nota"),
        ("40$uhttp://example.org/a$zNota.", "Nota"),
        ("41$3Reverso$uhttp://example.org/a", "Reverso"),
        ("40$uhttp://example.org/a", "Online resource"),
        ("41$uhttp://example.org/a", "Online version"),
        ("42$uhttp://example.org/a", "Related resource"),
    ],
)
def test_856_becomes_a_labelled_link(archive, field, label):
    unit = archive.marc(record("245 00$aFoto", f"856 {field}")).unit()
    assert unit["links"] == [{"url": "http://example.org/a", "label": label}]


@pytest.mark.parametrize(
    ("kind", "fields", "expected"),
    [
        ("km", ["245 00$aT,$f1930.", "260 __$c1940"], ("1930", "1930", "1930")),
        ("am", ["264 _4$c©1939", "264 _1$c[1941?]", "260 __$c1940"], ("[1941?]", "1941", "1941")),
        ("am", ["260 __$a[Lima :$bSol,$c1940]."], ("[1940]", "1940", "1940")),
        ("am", [], ("1927", "1927", "1927")),
        ("am", ["260 __$c[s.f.]"], ("[s.f.]", "1927", "1927")),
        ("km", ["245 00$aT$f1930", "045 0_$bd19300916"], ("1930", "1930-09-16", "1930-09-16")),
        ("km", ["245 00$aT$f1930", "045 0_$bd19990916"], ("1930", "1930", "1930")),
        ("am", ["260 __$c1930", "045 0_$bd19300916"], ("1930", "1930", "1930")),
    ],
)
def test_where_the_date_comes_from(archive, kind, fields, expected):
    unit = archive.marc(record(fixed(), *fields, kind=kind)).unit()
    assert (unit["date"], unit["start"], unit["end"]) == expected


@pytest.mark.parametrize(
    ("fields", "span"),
    [
        ([fixed("i19001975")], ("1900", "1975")),
        ([fixed("s19uu    ")], ("1900", "1999")),
        ([fixed("c19759999")], ("1975", None)),
        ([fixed("r19821949")], ("1982", "1982")),
        ([fixed("e19270323")], ("1927-03-23", "1927-03-23")),
        ([fixed("n        "), "045 2_$bd18651201$bd18730814"], ("1865-12-01", "1873-08-14")),
    ],
)
def test_coded_dates(archive, fields, span):
    unit = archive.marc(record(*fields)).unit()
    assert (unit["start"], unit["end"]) == span


@pytest.mark.parametrize(
    "field",
    [
        "852 __$aArchivo$ha(7-8)c.1",
        "852 __$ha(7-8)$ic.1",
        "852 __$ca(7-8)c.1",
        "090 __$aA (7-8) C1",
        "092 __$aa(7-8)$bc.1",
        "099 __$aa(7-8)c.1",
    ],
)
def test_location_codes(archive, field):
    assert archive.marc(record("245 00$aFoto", field)).unit()["locations"] == ["a(7)c.1", "a(8)c.1"]


def test_another_shelf_mark_is_kept_as_typed(archive):
    unit = archive.marc(record("090 __$aLOT 10,$bno. 4", "852 __$aBiblioteca$bSala 2")).unit()
    assert (unit["locations"], notes(unit)) == (
        ["LOT 10, no. 4"],
        [("Location", "Biblioteca, Sala 2")],
    )


@pytest.mark.parametrize("kind", ["q", "w"])
def test_a_record_that_describes_no_document_is_reported_and_skipped(archive, kind):
    archive.marc(record("245 00$aFaro"), record("245 00$aTaller", kind=kind))
    assert (archive.titles(), archive.problems()) == (["Faro"], ["marc-not-bibliographic"])
    assert archive.check()["records"]["skipped"] == 1
