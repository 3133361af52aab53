import csv
import io
import json
from urllib.parse import unquote

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.support.archive import Archive
from tests.support.browser import SUB_PATH, hosted
from tests.support.marc import fixed, record

KEY = f"legajo:list:{SUB_PATH}"
POLICY = {"Content-Security-Policy": "default-src 'self'"}
RULES = {"rules": {"target-size": {"enabled": True}}}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    archive = Archive(tmp_path_factory.mktemp("services"))
    archive.settings('name = "AF"\nlanguages = ["en"]\n[contact]\nemail = "sala@example.org"')
    archive.csv("""
        Código de referencia,Título,Nivel,Fecha,Signatura,Productor,Forma de citar
        F,Fondo Bruma,Fondo,,,,
        F-1,Carta,Documento,1927-03-05,Caja 2,"Niebla, Ana María",
        F-2,Acta,Documento,,Caja 3,,"AF, acta primera"
    """)
    book = ("100 1_$aOla, Luis,$d1900-1980.", "245 10$aMareas.", "260 __$aLima :$bFaro,$c1927.")
    archive.marc(
        record("001 1", fixed(), *book, kind="am"), record("001 2", "245 10$aMuelle$h[fotografía]")
    ).build()
    with hosted(archive.site) as address:
        yield address, archive.urls()


@pytest.fixture
def visit(page, site):
    def under_policy(route):
        response = route.fetch()
        route.fulfill(response=response, headers=response.headers | POLICY)

    def go(name, prefix="", tab=page):
        tab.goto(site[0] + prefix + site[1].get(name, name))
        return tab.url

    page.context.route("**/*.html", under_policy)
    page.set_viewport_size({"width": 360, "height": 800})
    page.set_default_timeout(10_000)
    return go


def assert_accessible(page):
    for scheme in ("light", "dark"):
        page.emulate_media(color_scheme=scheme)
        found = Axe().run(page, options=RULES | {"preload": False})
        assert found.violations_count == 0, found.generate_report()
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def citations(page):
    page.click(".services summary")
    page.wait_for_selector(".citation")
    return [text.replace(page.url, "URL") for text in page.locator(".citation p").all_inner_texts()]


def saved(page, selector):
    with page.expect_download() as download:
        page.click(selector)
    return download.value.path().read_bytes().decode("utf-8-sig")


def store(page, visit, value):
    visit("list.html")
    text = value if isinstance(value, str) else json.dumps(value)
    page.evaluate("([key, text]) => localStorage.setItem(key, text)", [KEY, text])
    page.reload()


def stored(page):
    return page.evaluate("key => localStorage.getItem(key)", KEY)


def test_a_letter_is_cited_copied_and_saved_as_ris(page, visit):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    url = visit("Carta")
    assert citations(page) == [
        "Niebla, A. M. (1927, 5 de marzo). Carta [Material de archivo]. "
        "Fondo Bruma (F-1; Caja 2), AF. URL",
        "Niebla, Ana María. Carta. 5 de marzo de 1927. F-1; Caja 2. Fondo Bruma. AF. URL.",
        "Ana María Niebla, Carta, 5 de marzo de 1927, F-1; Caja 2, Fondo Bruma, AF, URL.",
        "NIEBLA, Ana María. Carta [material de archivo]. 5 de marzo de 1927. "
        "Ubicación: AF, Fondo Bruma, F-1; Caja 2. Disponible en: URL",
    ]
    page.click(".citation button")
    expect(page.locator(".services [role=status]")).to_have_text("APA 7: Texto copiado.")
    assert page.evaluate("navigator.clipboard.readText()") == page.inner_text(".citation p")
    assert saved(page, ".services details > button") == (
        "TY  - MANSCPT\nTI  - Carta\nAU  - Niebla, Ana María\nPY  - 1927\nDA  - 1927/03/05\n"
        f"DB  - AF\nAN  - Fondo Bruma, F-1; Caja 2\nCN  - Caja 2\nUR  - {url}\nER  - \n"
    ).replace("\n", "\r\n")
    assert_accessible(page)


def test_books_and_photographs_have_their_own_shapes_in_the_page_s_language(page, visit):
    visit("Mareas", "en/")
    assert citations(page) == [
        "Ola, L. (1927). Mareas. Faro. URL",
        "Ola, Luis. Mareas. Lima: Faro, 1927. URL.",
        "Luis Ola, Mareas (Lima: Faro, 1927), URL.",
        "OLA, Luis. Mareas. Lima: Faro, 1927. Available from: URL",
    ]
    visit("Muelle", "en/")
    assert citations(page)[0] == "Muelle [Photograph]. (n.d.). AF. URL"
    assert page.inner_text(".citation i") == "Muelle"


def test_the_archive_s_own_form_is_offered_with_or_without_scripts(page, visit, browser):
    letter, minutes = visit("Carta"), visit("Acta")
    assert citations(page) == ["AF, acta primera. URL"]
    with browser.new_context(java_script_enabled=False) as context:
        plain = context.new_page()
        plain.goto(minutes)
        plain.click(".services summary")
        assert plain.inner_text(".services").split() == ["Cómo", "citar", "AF,", "acta", "primera"]
        plain.goto(letter)
        assert plain.inner_text(".services").strip() == ""


def test_the_list_is_shared_by_tabs_and_languages_and_can_be_taken_away(page, visit):
    other = page.context.new_page()
    visit("Mareas", "en/", other)
    visit("list.html")
    expect(page.locator("#list-empty")).to_be_visible()
    other.click("text=Add to my list")
    visit("Carta", tab=other)
    other.click("text=Agregar a mi lista")
    expect(other.locator(".masthead")).to_contain_text("Mi lista (2)")
    expect(page.locator("tbody a")).to_have_text(["Mareas", "Carta"])
    assert "Fondo Bruma, F-1; Caja 2" in unquote(page.get_attribute("#list-mail", "href"))
    text = saved(page, "[data-action=bibliography]")
    assert text.index("Niebla, A. M.") < text.index("Ola, L. (1927). <i>Mareas</i>")
    assert_accessible(page)
    page.emulate_media(media="print")
    slip = page.inner_text("main")
    assert [w in slip for w in ("Documento de identidad", "Caja 2", "Quitar")] == [1, 1, 0]
    page.emulate_media(media="screen")
    page.click("[aria-label='Quitar: Carta']")
    expect(other.locator(".services > button")).to_have_text("Agregar a mi lista")
    page.once("dialog", lambda dialog: dialog.accept())
    page.click("[data-action=clear]")
    assert json.loads(stored(page)) == {"version": 1, "items": []}


def test_a_long_list_is_mailed_by_pasting_it(page, visit):
    items = [{"url": f"u/{n}.html", "title": f"Carta {n}"} for n in range(40)]
    store(page, visit, {"version": 1, "items": items})
    assert "body=" not in page.get_attribute("#list-mail", "href")
    expect(page.locator("#list-message")).to_be_visible()
    assert "40. Carta 39" in page.input_value("#list-message")


def test_stored_text_stays_text_and_what_is_not_understood_is_kept(page, visit):
    urls = ("//example.org/a.html", "../a.html", "%2e%2e/a.html", "mailto:a.html")
    odd = [None, *({"url": url} for url in urls)]
    item = {"url": "a.html", "title": "=1+1 <b>x</b>", "date": 7, "creators": [3]}
    store(page, visit, {"version": 1, "later": True, "items": [*odd, item]})
    expect(page.locator("tbody a")).to_have_text(["=1+1 <b>x</b>"])
    expect(page.locator("#list-partial")).to_be_visible()
    assert list(csv.reader(io.StringIO(saved(page, "[data-action=csv]"))))[1][2] == "'=1+1 <b>x</b>"
    page.click("tbody button")
    assert json.loads(stored(page)) == {"version": 1, "later": True, "items": odd}


@pytest.mark.parametrize("text", ['{"version": 1, "ite', '{"version": 2, "items": []}'])
def test_a_damaged_or_newer_list_is_never_overwritten(page, visit, text):
    store(page, visit, text)
    visit("Carta")
    page.click(".services > button")
    expect(page.locator(".services [role=status]")).to_contain_text("Se dejó como estaba")
    visit("list.html")
    assert stored(page) == saved(page, "[data-action=rescue]") == text
    page.click("[data-action=restart]")
    expect(page.locator("#list-empty")).to_be_visible()
    assert page.evaluate("Object.values(localStorage)") == [text]


@pytest.mark.parametrize(
    ("method", "error", "said"),
    [("setItem", "QuotaExceededError", "está lleno"), ("getItem", "SecurityError", "no permite")],
)
def test_storage_that_is_full_or_refused_is_explained(page, visit, method, error, said):
    page.add_init_script(
        f"Storage.prototype.{method} = () => {{ throw new DOMException('', '{error}') }}"
    )
    visit("Carta")
    page.click(".services > button")
    expect(page.locator(".services [role=status]")).to_contain_text(said)
    expect(page.locator(".services > button")).to_have_text("Agregar a mi lista")
