import pytest

from tests.support.archive import Archive
from tests.support.audit import under_policy, violations
from tests.support.browser import hosted
from tests.support.marc import record

RICH = """<ead><eadheader/><archdesc level="fonds"><did><unitid>X-EAD</unitid><unittitle>Papeles <emph render="italic">mixtos</emph></unittitle></did>
<scopecontent><p>Ver <extref href="https://example.org/">esto</extref>.</p><list><head>Partes</head><item>Una</item></list></scopecontent>
<bioghist><chronlist><chronitem><date>1900</date><event>Nace.</event></chronitem></chronlist>
<table><tgroup><thead><row><entry>Año</entry><entry>Cargo</entry></row></thead><tbody><row><entry>1920</entry><entry>Alcalde</entry></row></tbody></tgroup></table></bioghist>
</archdesc></ead>"""
UNITS = [
    "Municipalidad de Puerto Quimera",
    "Reloj de la plaza",
    "El puerto",
    "Llegada del vapor Entelequia al muelle nuevo",
    "Retrato de Amaranta Vel con su catalejo",
    "Historia verdadera de un puerto improbable",
    "Papeles mixtos",
    "رسالة إلى الميناء (1950)",
    "Serie larga",
]
PAGES = [
    "index.html",
    "en/index.html",
    "fonds.html",
    "items.html",
    "map.html",
    "timeline.html",
    "browse.html",
    "browse/people.html",
    "browse/decade/1920.html",
    "browse/shelves.html",
    "browse/shelf/size-a.html",
    "pages/acerca.html",
    "pages/visita.html",
    "search.html",
    "search.html?q=faro",
    "list.html",
    "go.html",
    "404.html",
    "finding-aid/pq-mun-67o6sf.html",
]


@pytest.fixture(scope="module")
def varied(tmp_path_factory):
    """The example, with a pale colour and the kinds of content that it lacks."""
    archive = Archive.example(tmp_path_factory.mktemp("varied"))
    archive.settings(
        'colour = "#ffd54a"\npdf = false\n' + (archive.root / "legajo.toml").read_text("utf-8")
    )
    rows = "\n".join(f"X-L-{n},Hoja {n}," for n in range(120))
    archive.csv(
        f"Código,Título,Alcance y contenido\nX-L,Serie larga,{'x' * 90}\nX-L-R,رسالة إلى الميناء (1950),نص قصير.\n{rows}",
        "x.csv",
    )
    archive.records("x.xml", RICH).marc(
        record(
            "100 1_$aVel, Amaranta,$d1861-1936", "400 1_$aFarera, La", "678 __$aFarera.", kind="z"
        ),
        name="x.mrc",
    )
    assert archive.build()["ok"]
    with hosted(archive.site) as address:
        (heading,) = archive.site.glob("heading/*/vel-amaranta-1861*")
        yield address, {**archive.urls(), "heading": heading.relative_to(archive.site).as_posix()}


@pytest.mark.parametrize("name", [*PAGES, *UNITS, "heading"], ids=ascii)
def test_it_is_accessible_fits_a_phone_and_needs_nothing_inline_or_foreign(page, varied, name):
    address, urls = varied
    under_policy(page, address)
    page.goto(address + urls.get(name, name), wait_until="networkidle")
    assert violations(page) == []


@pytest.mark.parametrize("name", ["Llegada del vapor Entelequia al muelle nuevo", "Serie larga"])
def test_a_unit_pages_first_load_is_under_100_kb_without_its_pictures(page, varied, name):
    address, urls = varied
    responses = []
    page.on("response", lambda response: responses.append(response))
    page.goto(address + urls[name], wait_until="networkidle")
    sizes = [int(each.headers["content-length"]) for each in responses if "/media/" not in each.url]
    assert 10_000 < sum(sizes) < 100_000


def test_right_to_left_text_runs_right_to_left(page, varied):
    address, urls = varied
    page.goto(address + urls["رسالة إلى الميناء (1950)"])
    directions = [
        page.locator(each).evaluate("e => getComputedStyle(e).direction")
        for each in ("h1", ".scope p", ".scope h2")
    ]
    assert directions == ["rtl", "rtl", "ltr"]


def test_the_switcher_keeps_the_page_and_changes_the_language(page, varied):
    address, urls = varied
    page.goto(address + urls["Reloj de la plaza"])
    page.click("text=English")
    assert (page.inner_text("h1"), page.inner_text(".scope h2")) == (
        "Reloj de la plaza",
        "Scope and content",
    )
    page.click("text=Visit us")
    assert page.url == f"{address}en/pages/visita.html"
