from urllib.parse import urlencode

import pytest

from legajo.render.search import parts
from legajo.render.search.words import words_of
from tests.support.archive import Archive
from tests.support.audit import under_policy, violations
from tests.support.browser import hosted, search

TABLE = """
legacyId,parentId,identifier,title,levelOfDescription,eventDates,eventActors,scopeAndContent,subjectAccessPoints,placeAccessPoints,language,culture
1,,PU,Fondo Puerto,Fonds,1900-1950,Junta del Puerto,,,,,es
2,1,10,Obras,Series,1914–1918,,,,,,es
3,2,2,Muelle de hierro,Item,1916,,Planos a escala,Ingeniería,Bahía Quieta,es,es
3,2,2,Iron pier,Item,,,Scale drawings,,,,en
4,2,10,Carta de Łódź,Item,1931,,"Muelle, muelle y muelle de piedra y hierro",Ingeniería,,fr,es
5,1,3,Ñandú en la Große Straße,Item,,,مخطوط قديم de Søren Ærø,,,,es
6,,FA,Fondo Faro,Fonds,1880-1890,Torreros,,,,,es
7,6,1,Nube sobre el muelle viejo,Item,1885,,Azulejos del zaguán,,,,es
"""
AUTHORITY = """
<eac-cpf xmlns="urn:isbn:1-931666-33-4"><control><recordId>t</recordId></control><cpfDescription>
<identity><entityType>corporateBody</entityType>
<nameEntry><part>Torreros</part><authorizedForm>x</authorizedForm></nameEntry>
<nameEntry><part>Fareros Unidos</part><alternativeForm>x</alternativeForm></nameEntry></identity>
<description><biogHist><p>Gremio de vigías.</p></biogHist></description></cpfDescription></eac-cpf>
"""
PIER, LETTER, CLOUD = "Muelle de hierro", "Carta de Łódź", "Nube sobre el muelle viejo"
RHEA = "Ñandú en la Große Straße"


@pytest.fixture(scope="module")
def port(tmp_path_factory):
    archive = Archive(tmp_path_factory.mktemp("port")).csv(TABLE).records("t.xml", AUTHORITY)
    archive.settings('languages = ["es", "en"]')
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(parts, "PART_SIZE", 4)  # so that one fonds lies in several parts
        archive.build()
    with hosted(archive.site) as address:
        archive.address, archive.url_of = address, archive.urls()
        yield archive


def titles(page):
    page.wait_for_selector("#results[aria-busy=false]", state="attached")
    return page.locator("#results > li a").all_inner_texts()


def visit(page, port, state, prefix=""):
    page.goto(f"{port.address}{prefix}search.html?{urlencode(state)}")
    return titles(page)


def counts(page, selector):
    return [" ".join(text.split()) for text in page.locator(f"{selector} a").all_text_contents()]


def test_words_are_found_as_a_reader_types_them(page, port):
    expected = {
        "muelle": [PIER, CLOUD, LETTER],  # titles first, however often a note repeats the word
        '"muelle de hierro"': [PIER],
        '"de piedra" carta': [LETTER],
        '"muelle de cartón"': [],
        '"hierro de muelle"': [],
        '"muelle y muelle de piedra"': [LETTER],
        "lodz": [LETTER],
        "grosse strasse soren aero": [RHEA],
        "مخطوط": [RHEA],
        "1918": ["Obras", "Fondo Puerto"],  # the years of both include it
        "azul": [CLOUD],
        "drawings": [PIER],
        "vigías": ["Torreros"],
    }
    visit(page, port, {})
    for query, found in expected.items():
        page.fill("input[name=q]", query)
        page.keyboard.press("Enter")
        assert titles(page) == found, query


def test_a_variant_of_a_name_finds_its_units_and_its_page(page, port):
    *own, inheriting = search(page, port.address, "fareros")
    assert (sorted(own), inheriting) == (["Fondo Faro", "Torreros"], CLOUD)


def test_a_hit_shows_its_words_as_written_with_its_code_date_and_path(page, port):
    search(page, port.address, "lodz piedra")
    assert page.locator("#results mark").all_inner_texts() == ["Łódź", "piedra"]
    assert "PU-10-10 · 1931" in page.inner_text("#results")
    assert page.inner_text("#results .trail") == "Fondo Puerto › Obras"
    search(page, port.address, '"de piedra"')
    assert page.locator("#results mark").all_inner_texts() == ["de", "piedra"]


def test_a_word_that_matches_nothing_is_named_and_can_be_dropped(page, port):
    assert search(page, port.address, "cartabón") == []  # not shortened to "carta"
    search(page, port.address, "hierro cartabón")
    assert "«cartabón»" in page.inner_text("#suggestions")
    page.click("#suggestions a")
    assert titles(page) == [PIER, LETTER]


def test_facets_count_and_filter_and_survive_reload_and_back(page, port):
    search(page, port.address, "muelle")
    assert counts(page, "#facet-fonds") == ["Fondo Puerto 2", "Fondo Faro 1"]
    page.click("#facet-creator summary")
    page.click("#facet-creator a:has-text('Junta del Puerto')")  # which the items inherit
    assert titles(page) == [PIER, LETTER]
    page.click("#facet-language a:has-text('Francés')")
    page.reload()
    assert titles(page) == [LETTER]
    page.go_back()
    page.wait_for_selector(f"#results a:has-text('{PIER}')")
    page.click("#chosen a")
    assert titles(page) == [PIER, CLOUD, LETTER]


def test_the_opening_page_has_counts_and_filters_without_words(page, port):
    assert visit(page, port, {}) == []
    assert counts(page, "#facet-fonds") == ["Fondo Puerto 5", "Fondo Faro 2"]
    assert "1910–1919 3" in counts(page, "#decades")
    page.click("#decades a:has-text('1910')")
    assert sorted(titles(page)) == ["Fondo Puerto", PIER, "Obras"]
    assert sorted(visit(page, port, {"from": 1918, "to": 1918})) == ["Fondo Puerto", "Obras"]


def test_a_search_stays_inside_a_series(page, port):
    inside = {"in": port.url_of["Obras"]}
    assert visit(page, port, {**inside, "sort": "code"}) == [PIER, LETTER]
    assert page.inner_text("#chosen") == "Dentro de «Obras»"
    page.fill("input[name=q]", "viejo")
    page.keyboard.press("Enter")
    assert titles(page) == []
    assert visit(page, port, {"in": "gone.html"}) == []
    assert "ya no está" in page.inner_text("#status")


def test_sorting_runs_across_parts(page, port):
    visit(page, port, {"level": "Item"})
    for sort, order in {
        "date": [CLOUD, PIER, LETTER, RHEA],
        "title": [LETTER, PIER, CLOUD, RHEA],
        "code": [CLOUD, RHEA, PIER, LETTER],
    }.items():
        page.select_option("#sort", sort)
        assert titles(page) == order, sort


def test_another_language_keeps_the_search_and_shows_its_own_words(page, port):
    search(page, port.address, "planos")
    page.click(".languages a[lang=en]")
    assert titles(page) == ["Iron pier"]
    assert counts(page, "#facet-level") + counts(page, "#facet-language") == ["Item 1", "Spanish 1"]
    page.click("#results a")
    assert page.inner_text("h1") == "Iron pier"


def test_a_code_is_found_without_the_index_of_words_which_is_then_offered(page, port):
    asked = []
    page.context.on("request", lambda request: asked.append(request.url))
    assert search(page, port.address, "FA 1") == [CLOUD]
    assert not [url for url in asked if "pagefind" in url or "columns" in url]
    page.click("#suggestions a")
    assert titles(page)[0] == CLOUD
    assert [url for url in asked if "pagefind" in url]


def test_a_lost_chunk_of_the_index_is_a_failure_not_an_absence(page, port):
    page.context.route("**/*.pf_index", lambda route: route.abort())
    assert search(page, port.address, "muelle") == []
    assert "No se pudo cargar" in page.inner_text("#status")
    page.faults.clear()


def test_the_browser_makes_the_same_words_as_the_builder(page, port):
    text = "ŁÓDŹ Straße ½ m² O'Higgins İı ΟΔΌΣ שָׁלוֹם مَخْطُوط 東京がく हिन्दी 한국 ﬁn a_b Qurʼan ™"
    page.goto(f"{port.address}index.html")
    script = "async (text) => (await import('./assets/scripts/search-text.js')).wordsOf(text)"
    assert page.evaluate(script, text) == words_of(text)


def test_the_gallery_shows_pictures_accessibly_on_a_phone(page, example):
    page.set_viewport_size({"width": 360, "height": 700})
    with hosted(example.site) as address:
        under_policy(page, address)
        page.goto(f"{address}en/search.html?digital=1")
        found = titles(page)
        page.click("#filters > summary")
        assert violations(page) == []
        page.click("[data-view=gallery]")
        assert titles(page) == found
        page.locator(".gallery img").first.scroll_into_view_if_needed()
        page.wait_for_function("() => document.querySelector('.gallery img').naturalWidth")
        assert violations(page) == []


@pytest.mark.parametrize("language", ["en", "pt"])
def test_an_archive_of_one_unit_in_another_language_is_searched(page, archive, language):
    archive.csv("Código,Título\nF,The cartas of a lighthouse").settings(f'language = "{language}"')
    archive.build()
    with hosted(archive.site) as address:
        assert search(page, address, 'the carta "of a"') == ["The cartas of a lighthouse"]


def test_a_unit_is_not_found_in_a_gap_between_its_dates(page, archive):
    archive.csv('Título,Fecha\nEscrituras,"1850-1852, 1858, 1990-1991"\nEscrito,1905').build()
    decades = ["1850–1859 1", "1900–1909 1", "1990–1999 1"]
    with hosted(archive.site) as archive.address:
        assert visit(page, archive, {"from": 1900, "to": 1910}) == ["Escrito"]
        assert counts(page, "#decades") == decades
        assert visit(page, archive, {"from": 1991}) == ["Escrituras"]
        visit(page, archive, {})
        assert counts(page, "#decades") == decades
