AWKWARD = "Luna & Sol <i> \"dijo\" 'así' " * 6


def test_a_shortened_title_is_escaped_once(archive):
    archive.csv(f"Código\tTítulo\nX\t{AWKWARD}\nX-1\tA & B", "x.tsv").build()
    page = archive.page(archive.urls()["A & B"])
    assert page.findtext(".//title").startswith("A & B")
    assert page.xpath("//*[@class='breadcrumbs']//bdi/text()")[0].startswith(AWKWARD[:50])
