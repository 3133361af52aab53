from datetime import date

import pyvips
from lxml import etree

from tests.support.pictures import picture


def test_no_page_grows_with_the_number_of_its_siblings(archive):
    def largest(count):
        archive.csv(
            "Código,Título\nF,Fondo\n" + "\n".join(f"F-{n},Hoja" for n in range(1000, 1000 + count))
        )
        archive.settings("pdf = false").build()
        return max(path.stat().st_size for path in archive.site.glob("unit/*/*.html"))

    assert largest(1400) < largest(700) * 1.01


def test_the_home_page_gives_the_holdings_at_a_glance(example):
    page = example.page("index.html")
    glance = [each.text_content() for each in page.xpath("//*[@class='at-a-glance']/li")]
    assert glance == [
        "37 descripciones",
        "4 fondos y colecciones",
        "1 documento suelto",
        "7 con imagen en línea",
        "1871–1975",
    ]
    assert page.xpath("//*[@class='caption']/text()")[0].startswith("Llegada del vapor")


def test_a_featured_code_with_no_public_picture_is_a_warning(archive):
    archive.csv("Código,Título,Publicar\nF-1,Foto,no").write("content/media/F-1.jpg", picture())
    report = archive.settings('featured = ["F-1"]').build()
    assert [each["code"] for each in report["problems"]] == ["featured-no-picture"]


def test_additions_are_announced_newest_first_on_the_home_page_and_in_the_feed(archive):
    rows = "Código,Título\nF,Fondo\nF-1,Actas\n"
    archive.csv(rows).build()
    ledger = (archive.root / "permalinks.tsv").read_text()
    archive.write("permalinks.tsv", ledger.replace(date.today().isoformat(), "2020-01-01"))
    archive.csv(rows + "F-2,Cartas <b>\nF-2-1,Carta").build(base_url="https://example.org/a")
    assert archive.page("index.html").xpath("//*[@id='additions']//li//a/text()") == [
        "Cartas <b>",
        "Fondo",
    ]
    entries = etree.parse(archive.site / "feed.xml").findall("{*}entry")
    assert [(each.findtext("{*}title"), each.findtext("{*}updated")[:10]) for each in entries] == [
        ("Cartas <b>", date.today().isoformat()),
        ("Fondo", "2020-01-01"),
    ]
    assert (
        entries[1].find("{*}link").get("href") == "https://example.org/a/" + archive.urls()["Fondo"]
    )


def test_decades_list_units_by_date(archive):
    archive.csv("Título,Fecha\nC,1929\nA,1920-1960\nB,1925 mayo\nD,1930\nE,s.f.").build()
    assert archive.page("browse/decade/1920.html").xpath("//*[@class='what']/a/text()") == [
        "A",
        "B",
        "C",
    ]
    assert archive.page("browse.html").xpath("//*[@id='decades']//a/text()") == [
        "1920–1929",
        "1930–1939",
    ]


def test_the_shelf_list_is_in_shelf_order(archive):
    archive.csv(
        "Título,Localización\nA,a(114-118)\nB,A (15) C.1\nC,b(2)\nD,a(15)\nE,Caja 10\nF,Caja 9"
    ).build()
    for shelf, titles in (("size-a", "DBA"), ("size-b", "C"), ("items", "FE")):
        assert archive.page(f"browse/shelf/{shelf}.html").xpath(
            "//*[@class='what']/a/text()"
        ) == list(titles)


def test_an_index_is_paged_and_its_letters_lead_to_the_right_page(archive):
    archive.csv(
        "Título,Materias\nA," + "|".join(f"{letter}{n:03}" for letter in "MZ" for n in range(310))
    ).build()
    assert archive.page("browse/subjects.html").xpath("//nav[@aria-label='Letras']/a/@href") == [
        "../browse/subjects.html#letter-m",
        "../browse/subjects.2.html#letter-z",
    ]


def test_each_language_has_its_pages_with_translations_where_they_exist(archive):
    archive.csv(
        "legacyId,title,scopeAndContent,accessConditions,culture\n1,Cartas,De viaje,Libre,es\n1,Letters,Of travel,,en"
    )
    archive.write("content/visita.md", "# Visita").write(
        "content/en/visita.md", "# Visit\n\n![x](../media/a.jpg)"
    ).write("content/media/a.jpg", picture())
    archive.settings(
        'name = "Archivo"\nlanguages = ["en", "pt"]\n[translations.en]\nname = "Archive"'
    ).build()
    url = archive.unit()["url"]
    for words in ("Letters", "Conditions governing access Libre", "Scope and content Of travel"):
        assert words in archive.text(f"en/{url}")
    assert "Âmbito e conteúdo De viaje" in archive.text(f"pt/{url}")
    assert [
        archive.page(f"{prefix}pages/visita.html").findtext(".//h1")
        for prefix in ("", "en/", "pt/")
    ] == ["Visita", "Visit", "Visita"]
    (source,) = archive.page("en/pages/visita.html").xpath("//main//img/@src")
    assert (archive.site / "en/pages" / source).resolve().is_file()
    assert archive.page("en/index.html").findtext(".//h1") == "Archive"
    assert archive.page(f"en/{url}").xpath("//link[@hreflang]/@href") == [
        f"../../../{prefix}{url}" for prefix in ("", "en/", "pt/")
    ]


def test_the_institutions_own_look(archive):
    archive.write("content/media/escudo.png", picture(300, 300, suffix=".png")).settings(
        """
        logo = "escudo.png"
        colour = "#036"
        hours = ["Lunes, de 9 a 13"]
        menu = [{ title = "Catálogo", url = "https://example.org/opac" }]
        [contact]
        email = "sala@example.org"
        """
    ).build()
    page = archive.page("fonds.html")
    assert {"https://example.org/opac", "mailto:sala@example.org"} <= set(page.xpath("//a/@href"))
    assert "Lunes, de 9 a 13" in page.find(".//footer").text_content()
    assert (
        pyvips.Image.new_from_file(str(archive.site / page.xpath("//header//img/@src")[0])).height
        == 112
    )
    assert b"--accent: #003366" in archive.files()["assets/styles/base.css"]
