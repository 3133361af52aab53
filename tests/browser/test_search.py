import pytest

from legajo.render.search import parts
from tests.support.archive import Archive, cases
from tests.support.browser import hosted, search

SEQUENCE = "Llegada del vapor Entelequia al muelle nuevo"


@pytest.fixture(scope="module")
def site(example):
    with hosted(example.site) as address:
        yield address


@pytest.mark.parametrize(
    "query",
    ["a(115)c.1", "A (0115) C1", "a(114-118)c.1", "a(114–18)c.1", "a115c1", "a(118) copia 1"],
)
def test_a_print_copy_or_sequence_however_typed_comes_first(page, site, query):
    assert search(page, site, query)[0] == SEQUENCE
    assert "no está registrad" not in page.inner_text("#results")


@pytest.mark.parametrize(
    ("query", "notice"),
    [
        ("a(115)c.2", "La copia a(115)c.2 no está registrada"),
        ("a(115)", "El original a(115) no está registrado"),
    ],
)
def test_what_is_not_on_record_leads_to_its_print_and_says_so(page, site, query, notice):
    assert search(page, site, query) == [SEQUENCE]
    assert notice in page.inner_text("#results")
    page.click("#results a")
    assert page.locator(":target").inner_text().startswith("a(115)")


def test_a_word_without_its_accent_is_found(page, site):
    page.goto(f"{site}index.html")
    page.fill("input[name=q]", "fotografia")
    page.keyboard.press("Enter")
    page.wait_for_selector("#results mark:text-is('fotografía')")
    page.click("#results a:has-text('Sesión extraordinaria')")
    assert page.inner_text("h1").startswith("Sesión extraordinaria")


@pytest.mark.parametrize("query", ["Heredado", "dispensario clínicas", "PQ-MUN-3-2", "a(41)"])
def test_neither_the_interface_nor_a_withheld_unit_is_found(page, site, query):
    titles = search(page, site, query)
    assert not [
        title
        for title in titles
        if title.startswith(("Fichas", "Solicitudes", "Retrato sin", "Tomo"))
    ]
    assert query != "Heredado" or "No se encontró nada" in page.inner_text("#status")


def test_a_failure_to_load_is_said(page, site):
    page.route("**/index.json", lambda route: route.abort())
    assert search(page, site, "faro") == []
    assert "No se pudo cargar" in page.inner_text("#status")
    page.faults.clear()


def test_the_browser_makes_the_same_keys_as_the_builder(page, site):
    page.goto(f"{site}search.html")
    script = """async (code) => {
        const { codeKey, shardOf } = await import('./assets/scripts/codes.js');
        return [codeKey(code), shardOf(codeKey(code), 64)];
    }"""
    for case in cases("code-keys.tsv"):
        assert page.evaluate(script, case["code"]) == [case["key"], int(case["shard of 64"])]


@pytest.fixture(scope="module")
def lookalikes(tmp_path_factory):
    rows = [
        "MS/12/3,Doce,",
        "MS/1/23,Uno,",
        "A.1,Punto,",
        "A-1,Guion,",
        'X,Caja,"Caja 12, carpeta 3"',
        ",Corto,a(114)",
        ",Largo,a(1140)",
        ",Copia,a(114)c.1",
    ]
    rows += [f"R-{n},Relleno <img src=x> {n}," for n in range(400)]
    archive = Archive(tmp_path_factory.mktemp("codes")).csv(
        "\n".join(("Código,Título,Localización", *rows))
    )
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(parts, "PART_SIZE", 150)
        archive.build()
    assert len(list(archive.site.glob("search/*/pagefind.js"))) > 2
    with hosted(archive.site) as address:
        yield address


@pytest.mark.parametrize(
    ("query", "title"),
    [
        ("MS/12/3", "Doce"),
        ("ms 1 23", "Uno"),
        ("A.1", "Punto"),
        ("A-1", "Guion"),
        ("caja 12 carpeta 3", "Caja"),
        ("a(114)", "Corto"),
        ("a(114)c.1", "Copia"),
        ("a(1140)", "Largo"),
    ],
)
def test_codes_that_look_alike_are_told_apart(page, lookalikes, query, title):
    assert search(page, lookalikes, query)[0] == title


def test_results_come_from_every_part_a_page_at_a_time_and_as_text(page, lookalikes):
    assert len(search(page, lookalikes, "relleno")) == 20
    assert page.inner_text("#status") == "400 resultados"
    assert page.locator("#results img").count() == 0
    page.click("#more")
    page.wait_for_selector("#results li:nth-child(40)")
