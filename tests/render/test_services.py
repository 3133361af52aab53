import pytest

from tests.support.marc import record


def test_zotero_finds_the_type_the_archive_and_the_location(archive):
    archive.settings('name = "Archivo Ficticio"\nbase_url = "https://example.org/a/"').csv("""
        Código de referencia,Título,Nivel,Fecha,Signatura
        F,Fondo Bruma,Fondo,,
        F-1,Carta,Documento,ca. 1927,Caja 2
    """).build()
    url = archive.urls()["Carta"]
    tags = archive.page(url).xpath("head/meta[starts-with(@name, 'z.')]")
    assert {tag.get("name"): tag.get("content") for tag in tags} == {
        "z.itemType": "manuscript",
        "z.title": "Carta",
        "z.date": "ca. 1927",
        "z.archive": "Archivo Ficticio",
        "z.archiveLocation": "Fondo Bruma, F-1; Caja 2",
        "z.url": f"https://example.org/a/{url}",
    }


@pytest.mark.parametrize(
    ("imprint", "expected"),
    [
        ("$a[Lima] :$bFaro,$cc1999.", ["Lima", "Faro"]),
        ("$aLima :$b[s.n.],$c[199-?]", ["Lima"]),
        ("$c1999.", []),
    ],
)
def test_an_imprint_gives_only_the_place_and_publisher_that_it_knows(archive, imprint, expected):
    archive.marc(record("001 1", "245 10$aMareas", f"260 __{imprint}", kind="am")).build()
    page = archive.page(archive.unit()["url"])
    assert page.xpath("head/meta[@name='z.place' or @name='z.publisher']/@content") == expected


@pytest.mark.parametrize(
    ("form", "expected"),
    [
        ("Fondo Bruma, AF.", "Carta, 1927, F-1; Caja 2. Fondo Bruma, AF."),
        ("[Título], [fecha], Fondo Bruma.", "Carta, 1927, F-1; Caja 2, Fondo Bruma."),
        (
            "Citations read: Identification of item, date (if known); AF; folder number.",
            "Carta, 1927, F-1; Caja 2; AF.",
        ),
        ("Cítese así: AF, [signatura].", "AF, Carta, 1927, F-1; Caja 2."),
    ],
)
def test_a_unit_completes_the_form_that_it_inherits(archive, form, expected):
    archive.csv(f"""
        Código de referencia,Título,Nivel,Fecha,Signatura,Forma de citar
        F,Fondo Bruma,Fondo,,,"{form}"
        F-1,Carta,Documento,1927,Caja 2,
    """).build()
    urls = archive.urls()
    shown = [archive.page(urls[t]).find_class("own-citation")[0].text for t in urls]
    assert shown == [form, expected]


def test_a_name_repeated_in_its_own_script_is_one_author(archive):
    names = ("100 1_$6880-01$aVolna, Ivan", "880 1_$6100-01$aВолна, Иван")
    archive.marc(record("001 1", *names, "245 10$aMore", kind="am")).build()
    page = archive.page(archive.unit()["url"])
    assert page.xpath("head/meta[@name='dc.creator']/@content") == ["Volna, Ivan"]
