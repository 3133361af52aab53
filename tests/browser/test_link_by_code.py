import re
from urllib.parse import urlencode

import pytest

from tests.support.archive import ROOT, Archive
from tests.support.browser import hosted
from tests.support.marc import record


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    archive = Archive(tmp_path_factory.mktemp("codes")).settings('pdf = false\nlanguages = ["en"]')
    archive.csv("Código,Título,Signatura\nMS/12/3,Carta,Caja 1\nMS.12.3,Acta,Caja 1\nÑ&7,Plano,")
    archive.marc(record("001 1", "245 10$aFaro", "852 __$ha(114-116)")).build()
    with hosted(archive.site) as address:
        yield address, archive.urls()


@pytest.mark.parametrize(
    ("code", "title", "anchor"),
    [
        ("MS/12/3", "Carta", ""),
        ("MS.12.3", "Acta", ""),
        ("ñ&7", "Plano", ""),
        ("a(115)", "Faro", "#print-a-115"),
    ],
)
@pytest.mark.parametrize("language", ["", "en/"])
def test_a_code_that_one_unit_has_opens_its_page(page, site, language, code, title, anchor):
    address, urls = site
    page.goto(f"{address}{language}go.html?{urlencode({'code': code})}", wait_until="commit")
    page.wait_for_url(address + language + urls[title] + anchor)
    assert page.locator("h1").inner_text() == title


@pytest.mark.parametrize(("code", "count"), [("Caja 1", 2), ("ms 12 3", 2), ("zzz", 0)])
def test_any_other_is_searched_for(page, site, code, count):
    page.goto(f"{site[0]}go.html?{urlencode({'code': code})}", wait_until="commit")
    page.wait_for_selector("#results[aria-busy=false]", state="attached")
    assert page.locator("#results > li").count() == count


def test_the_documented_box_works_from_another_page(page, site):
    address, urls = site
    (box,) = re.findall(
        r"<form.*</form>", (ROOT / "docs/reference/catalog.md").read_text("utf-8"), re.DOTALL
    )
    page.set_content(box.replace("https://example.org/archive/", address))
    page.fill("input", "Ñ&7")
    page.click("button")
    page.wait_for_url(address + urls["Plano"])
    assert page.locator("h1").inner_text() == "Plano"
