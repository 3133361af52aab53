import pytest

from legajo.edition import volumes
from legajo.render.pages import finding_aids

FONDS = """
legacyId,parentId,identifier,title,levelOfDescription,accessConditions,arrangement,physicalObjectName
1,,F,Fondo Molino,Fonds,Libre,,
2,1,S1,Actas,Series,Libre,Por año,
3,2,1,Acta primera,File,Libre,,Caja 7
4,1,S2,Cartas,Series,Con permiso,,
5,4,1,Carta primera,File,Con permiso,,
6,4,2,Carta segunda,File,Libre,,
7,4,3,Carta tercera,File,Con permiso,,
"""


@pytest.fixture
def url(archive):
    archive.csv(FONDS)
    return "finding-aid/" + archive.urls()["Fondo Molino"].rpartition("/")[2]


def rows(page):
    found = page.xpath("//ol[contains(@class, 'inventory')]/li")
    return {row.find(".//a").text: " ".join(row.text_content().split()) for row in found}


def test_a_row_states_a_condition_only_where_it_differs_from_its_parents(archive, url):
    archive.build()
    found = rows(archive.page(url))
    assert [title for title, text in found.items() if "Libre" in text] == ["Carta segunda"]
    assert [title for title, text in found.items() if "Con permiso" in text] == ["Cartas"]


def test_the_repository_is_not_named_on_every_row(archive):
    archive.csv("""
        legacyId,parentId,title,levelOfDescription,repository
        1,,Fondo,Fonds,Casa del Valle
        2,1,Acta,File,Casa del Valle
        3,1,Carta,File,Casa del Puerto
    """).build()
    (path,) = archive.site.glob("finding-aid/*.html")
    found = rows(archive.page(path))
    assert "Casa" not in found["Acta"]
    assert "Casa del Puerto" in found["Carta"]


def test_a_series_has_its_own_description_and_a_file_its_shelf_mark(archive, url):
    archive.build()
    found = rows(archive.page(url))
    assert "Por año" in found["Actas"]
    assert "Caja 7" in found["Acta primera"]


def test_the_contents_lead_to_each_series_in_whichever_part_it_is(archive, url, monkeypatch):
    monkeypatch.setattr(finding_aids, "PART_SIZE", 2)
    archive.build()
    links = archive.page(url).xpath("//nav[@class='series']//a")
    assert [link.text for link in links] == ["Actas", "Cartas"]
    for link in links:
        part, anchor = link.get("href").removeprefix("../").split("#")
        assert link.text in archive.page(part).get_element_by_id(anchor).text_content()


def test_a_part_that_begins_inside_a_series_says_which(archive, url, monkeypatch):
    monkeypatch.setattr(finding_aids, "PART_SIZE", 5)
    archive.build()
    found = rows(archive.page(url.replace(".html", ".2.html")))
    assert found == {"Cartas": "S2 Cartas (continuación)", "Carta tercera": "3 Carta tercera"}


def test_the_page_links_to_every_volume_of_the_pdf(archive, url, monkeypatch):
    monkeypatch.setattr(volumes, "VOLUME_WEIGHT", 1200)
    archive.build()
    links = archive.page(url).xpath("//a[@type='application/pdf']/@href")
    assert len(links) > 1
    assert links[0] == "../" + url.replace(".html", ".pdf")
    assert {each[3:] for each in links} == {n for n in archive.files() if n.endswith(".pdf")}


def test_without_pdfs_there_is_neither_file_nor_link(archive, url):
    archive.settings("pdf = false").build()
    assert not [name for name in archive.files() if name.endswith(".pdf")]
    assert not archive.page(url).xpath("//a[@type='application/pdf']")
