from urllib.request import ProxyHandler, build_opener

import lxml.html
import pypdfium2
import pytest

from legajo.text.comparing import fold
from tests.support.archive import Archive
from tests.support.catalog import FORMS, exported, read, urls
from tests.support.marc import record
from tests.support.nginx import nginx


def test_each_856_opens_its_own_page_under_a_sub_path_in_nginx(example, tmp_path):
    copy, opener, kinds = Archive.example(tmp_path / "copia"), build_opener(ProxyHandler({})), set()
    with nginx(example.site, tmp_path) as address:
        for found in (r for form in FORMS for r in read(exported(copy, form, base_url=address))):
            ours = [url for url in urls(found) if url.startswith(address)]
            assert ours
            for url in ours:
                with opener.open(url) as response:
                    kind, content = response.headers.get_content_type(), response.read()
                kinds.add(kind)
                if kind == "application/pdf":
                    title = pypdfium2.PdfDocument(content).get_metadata_value("Title")
                else:
                    page = lxml.html.fromstring(content.decode())
                    title = page.find(".//h1").text_content()
                    if found["003"].data != "Legajo" if "003" in found else "001" in found:
                        assert found["001"].data.strip() in page.text_content()
                assert fold(found["245"]["a"]) in fold(title)
    assert kinds == {"text/html", "application/pdf"}


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("001", {"Faro": "a%2F7", "Mar": "8"}),
        ("biblionumber", {"Faro": "412"}),
        ("reference", {"Faro": "XA%20B%262", "Fondo": "XA-F"}),
    ],
)
def test_pages_link_back_to_the_catalogue(archive, name, expected):
    archive.marc(
        record("001 a/7", "024 8_$aXA B&2", "245 10$aFaro", "999 __$c412"),
        record("001 8", "035 __$a55", "245 10$aMar"),
    ).csv("Código,Título,Nivel\nXA-F,Fondo,Fondo\nXA-F-1,Carta,Documento")
    archive.settings(f'pdf = false\n[catalog]\nurl = "https://opac.example/?n={{{name}}}"').build()
    found = {
        title: href.partition("=")[2]
        for title, url in archive.urls().items()
        for href in archive.page(url).xpath("//a[starts-with(@href, 'https://opac.')]/@href")
    }
    assert found == expected


@pytest.mark.parametrize("url", ["https://o.example/", "https://o.example/{id}", "opac/{001}"])
def test_a_pattern_that_cannot_work_is_an_error(archive, url):
    archive.csv("Título\nCarta").settings(f'[catalog]\nurl = "{url}"')
    assert archive.problems() == ["setting-catalog-url"]
