import pyvips

from tests.support.marc import record
from tests.support.pictures import picture


def test_children_are_paged_and_every_one_is_reachable(archive):
    archive.csv(
        "Código,Título\nF,Fondo\n" + "\n".join(f"F-{n},Hoja {n}" for n in range(1, 251))
    ).build()
    url, titles = archive.urls()["Fondo"], []
    while url:
        page = archive.page(url)
        titles += page.xpath("//*[@id='contents']/ol//a/text()")
        url = (
            "".join(page.xpath("//*[@id='contents']//a[@rel='next']/@href"))
            .removeprefix("../../")
            .partition("#")[0]
        )
    assert titles == [f"Hoja {n}" for n in range(1, 251)]


def test_breadcrumbs_lead_from_the_top(example):
    page = example.page(example.urls()["Tomo 2"])
    assert page.xpath("//nav[@class='breadcrumbs']//a//text()") == [
        "Inicio",
        "Compañía del Ferrocarril de Cabo Neblina",
        "Directorio",
    ]


def test_each_fonds_has_a_finding_aid_and_a_loose_book_has_none(example):
    aids = [
        example.text(f"finding-aid/{path.name}")
        for path in (example.site / "finding-aid").glob("*.html")
    ]
    assert len(aids) == 4
    (municipal,) = [text for text in aids if "PQ-MUN" in text]
    assert "La municipalidad se instaló" in municipal
    assert "PQ-MUN-2-6a Reloj de la plaza: reparaciones" in municipal
    assert "Historia verdadera" in example.text("items.html")


def test_a_photograph_lists_its_prints_and_copies_and_explains_the_size(example):
    url = example.urls()["El primer tren cruza el viaducto de la Quebrada Honda"]
    rows = [
        " ".join(row.text_content().split())
        for row in example.page(url).xpath("//*[@id='prints']//tbody/tr")
    ]
    assert rows == ["b(7) b(7)c.1 b(7)c.2", "b(8) ninguna"]
    assert "hasta 12 × 18 cm" in example.text(url)


def test_empty_areas_do_not_appear(archive):
    archive.csv("Título,Notas\nCarta,Rota").build()
    assert archive.page(archive.unit()["url"]).xpath("//main//h2/text()") == ["Notas"]


def test_record_text_is_text_and_only_safe_addresses_are_links(archive):
    links = (
        "javascript:alert(1)",
        "data:text/html,x",
        "mailto:a@example.org",
        "ftp://example.org/a",
    )
    archive.marc(
        record(
            "245 00$a<script>x</script> {{ 7*7 }}",
            '500 __$a<b>Ver</b> https://example.org/?a="b',
            *(f"856 4_$u{u}" for u in links),
        )
    ).build()
    page = archive.page(archive.unit()["url"])
    assert page.findtext(".//h1") == "<script>x</script> {{ 7*7 }}"
    assert page.xpath("//main//script | //main//b") == []
    assert {href for href in page.xpath("//a/@href") if ":" in href} == {
        *links[2:],
        "https://example.org/?a=",
    }


def test_markdown_pages_make_the_menu_and_link_to_one_another(archive):
    archive.write(
        "content/b.md",
        "---\norder: 1\n---\n# Visítenos\n\n[Más](más/Historia.md#hoy) [Roto](no.md)",
    )
    archive.write("content/a.md", "# Normas").write(
        "content/más/Historia.md", "# Historia\n\n![Foto](../media/f.png)"
    )
    report = archive.write("content/media/f.png", picture(suffix=".png")).build()
    assert [problem["value"] for problem in report["problems"]] == ["no.md"]
    assert archive.page("index.html").xpath("//header//nav//a/text()")[-3:-1] == [
        "Visítenos",
        "Normas",
    ]
    assert archive.page("pages/b.html").xpath("//main//a/@href") == [
        "../pages/mas/historia.html#hoy"
    ]
    (source,) = archive.page("pages/mas/historia.html").xpath("//main//img/@src")
    assert (archive.site / "pages/mas" / source).resolve().is_file()


def test_a_picture_is_resized_and_a_damaged_one_is_a_warning(archive):
    archive.csv("Título,Localización\nBuena,a(1)\nMala,a(2)")
    archive.write("content/media/A_001.TIF", picture(3200, 1600, suffix=".tif"))
    report = archive.write("content/media/a2.jpg", picture()[:200]).build()
    assert [p["code"] for p in report["problems"] if p["severity"] != "advice"] == [
        "media-unusable"
    ]
    (image,) = archive.page(archive.urls()["Buena"]).xpath("//main//img")
    published = pyvips.Image.new_from_file(
        str(archive.site / image.get("src").removeprefix("../../"))
    )
    assert (
        (published.width, published.height)
        == (int(image.get("width")), int(image.get("height")))
        == (1600, 800)
    )


def test_a_record_cannot_reach_a_file_outside_the_media_folder(archive):
    archive.csv("Título,Imagen\nFoto,../../fuera.jpg").write("fuera.jpg", picture())
    assert archive.problems() == ["media-missing"]


def test_the_404_page_uses_the_base_url(archive):
    archive.build(base_url="https://example.org/archivo")
    assert "https://example.org/archivo/index.html" in archive.page("404.html").xpath("//a/@href")


def test_one_template_or_message_can_be_overridden(archive):
    archive.write("templates/parts/footer.html", "<footer>Pie propio</footer>")
    archive.write("templates/locales/es/propio.po", 'msgid "Search"\nmsgstr "Hallar"\n').build()
    page = archive.page("fonds.html")
    assert (page.findtext(".//footer"), page.findtext(".//button")) == ("Pie propio", "Hallar")


def test_the_interface_follows_the_language(archive):
    archive.csv("Título,Idioma\nCarta,por").settings('language = "en"').build()
    assert "Language / scripts of material Portuguese" in archive.text(archive.unit()["url"])
