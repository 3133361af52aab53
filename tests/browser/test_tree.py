import pytest
from playwright.sync_api import expect

from tests.support.archive import Archive
from tests.support.browser import hosted


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    rows = [
        "F,Fondo",
        "F-1,Actas",
        "F-1-1,Acta",
        "F-2,Cartas",
        *(f"F-2-{n},Carta {n}" for n in range(1, 251)),
        "F-3,Planos",
    ]
    archive = Archive(tmp_path_factory.mktemp("tree")).csv("\n".join(("Código,Título", *rows)))
    archive.build()
    with hosted(archive.site) as address:
        yield {title: address + url for title, url in archive.urls().items()}


def shown(page):
    return page.locator(".tree a:visible").all_inner_texts()


def letters(first, last):
    return [f"Carta {n}" for n in range(first, last + 1)]


def test_it_opens_at_the_readers_place(page, site):
    page.goto(site["Carta 150"])
    assert shown(page) == [
        "Fondo",
        "Actas",
        "Cartas",
        "Anteriores…",
        *letters(147, 153),
        "Siguientes…",
        "Planos",
    ]
    assert page.inner_text(".tree [aria-current]") == "Carta 150"


def test_gaps_fill_in_place_across_pages_with_nothing_missed_or_repeated(page, site):
    page.goto(site["Carta 103"])
    while (gaps := page.locator(".tree [data-gap] > a")).count():
        count = page.locator(".tree li:not([data-gap])").count()
        gaps.first.click()
        expect(page.locator(".tree li:not([data-gap])")).not_to_have_count(count)
    assert shown(page) == ["Fondo", "Actas", "Cartas", *letters(1, 250), "Planos"]
    assert page.url == site["Carta 103"]


def test_it_works_by_keyboard(page, site):
    page.goto(site["Planos"])
    page.focus(".tree [aria-current]")
    for key in ("ArrowUp", "ArrowUp", "ArrowRight"):
        page.keyboard.press(key)
    expect(page.locator(".tree a:text-is('Acta')")).to_be_visible()
    page.keyboard.press("ArrowLeft")
    expect(page.locator(".tree a:text-is('Acta')")).to_be_hidden()
    for key in ("ArrowRight", "ArrowDown", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("h1")).to_have_text("Acta")


def test_a_branch_that_cannot_load_says_so(page, site):
    page.goto(site["Planos"])
    page.route(site["Actas"], lambda route: route.abort())
    page.click(".tree button[aria-label=Actas]")
    expect(page.locator(".tree [role=alert]")).to_contain_text("No se pudo cargar")
    page.faults.clear()


def test_previous_and_next(page, site):
    page.goto(site["Carta 100"])
    page.click(".neighbours [rel=next]")
    assert page.inner_text("h1") == "Carta 101"
    page.click(".neighbours [rel=prev]")
    assert page.inner_text("h1") == "Carta 100"


def test_on_a_phone_it_folds_away(page, site):
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto(site["Acta"])
    assert shown(page) == []
    page.click(".tree summary")
    assert "Actas" in shown(page)


def test_without_javascript_a_gap_leads_to_the_right_page_of_the_list(browser, site):
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(site["Carta 150"])
        page.locator(".tree [data-gap=after] a").first.click()
        page.wait_for_url("**/*#contents")
        assert page.locator("#contents > ol a").all_inner_texts() == letters(101, 200)
