from tests.support.marc import record
from tests.support.traces import traces


def authority(*fields, **leader):
    return record(*fields, kind="z", **leader)


LUNA = authority(
    "001 a1",
    "100 1_$aLuna, Ana,$d1861-1936",
    "400 1_$aFarera, La",
    "500 1_$aSol, Juan",
    "678 __$aCuidó el faro.",
)


def term_page(archive, name):
    (url,) = [
        n
        for n in archive.files()
        if n.startswith("heading/") and archive.page(n).findtext(".//h1") == name
    ]
    return url


def test_a_variant_leads_to_the_heading_and_its_description(archive):
    archive.marc(LUNA, name="autoridades.mrc")
    archive.marc(
        record("100 1_$aFarera, La.", "245 00$aBitácora"),
        record("245 00$aRetrato", "600 14$aLuna, Ana,$d1861-1936$vRetratos"),
    )
    report = archive.build()
    assert (report["records"]["published"], report["authorities"]) == (3, 1)
    url = term_page(archive, "Luna, Ana, 1861-1936")
    assert f"../../{url}" in archive.page(archive.urls()["Bitácora"]).xpath("//a/@href")
    shown = archive.text(url)
    for words in (
        "Cuidó el faro.",
        "Véase también Sol, Juan",
        "Como productor 1 Bitácora",
        "Como materia 1 Retrato",
    ):
        assert words in shown
    assert "Farera, La véase Luna, Ana, 1861-1936" in archive.text("browse/people.html")


def test_an_authority_that_only_withheld_units_use_leaves_no_trace(archive):
    archive.marc(LUNA, authority("100 1_$aSol, Juan", "678 __$aZqxsecreto"), name="autoridades.mrc")
    archive.marc(
        record("100 1_$aFarera, La", "245 00$aA"),
        record("100 1_$aSol, Juan", "245 00$aB", position_19="s"),
    )
    archive.settings('[files."autoridades.mrc"]\npublish_uncited = true')
    assert archive.build()["records"]["withheld"] == 2
    assert traces(archive.files(), "zqxsecreto") == traces(archive.files(), "Sol, Juan") == []


def test_an_uncited_authority_is_counted_and_a_setting_publishes_it(archive):
    report = archive.marc(LUNA).check()
    assert [each["reason"] for each in report["withheld"]] == ["autoridad que ninguna unidad usa"]
    archive.settings('[files."*"]\npublish_uncited = true').build()
    assert "Cuidó el faro." in archive.text(term_page(archive, "Luna, Ana, 1861-1936"))


def test_a_deleted_authority_does_not_reveal_a_pseudonym(archive):
    archive.marc(
        authority("100 1_$aZqxsecreto, Ana", "400 1_$aFarera, La", status="d"),
        record("100 1_$aFarera, La", "245 00$aA"),
    )
    archive.build()
    assert traces(archive.files(), "zqxsecreto") == []
    assert term_page(archive, "Farera, La")


def test_spellings_of_one_heading_share_a_page_and_enye_has_its_place(archive):
    archive.csv(
        "Título,Lugares\nA,Ñuñoa|Olmué|Peña\nB,NUÑOA|Nuñoa|Pena\nC,Álamo|Alamo|Álamo."
    ).build()
    page = archive.page("browse/places.html")
    assert page.xpath("//section/h2/text()") == ["A", "N", "Ñ", "O", "P"]
    assert len(page.xpath("//section//li")) == 6


def test_holdings_in_another_file_join_their_record(archive):
    archive.marc(record("001 7", "245 00$aRevista", kind="as"))
    holdings = [record(f"004 {number}", "852 __$hCaja 4", kind="y") for number in (7, 8)]
    archive.marc(
        *holdings, record("004 7", "852 __$hBóveda", kind="y", status="d"), name="existencias.mrc"
    )
    assert (archive.unit()["locations"], archive.problems()) == (
        ["Caja 4"],
        ["supplement-unmatched"],
    )
    assert archive.check()["records"] == {
        "read": 4,
        "published": 1,
        "withheld": 1,
        "merged": 1,
        "skipped": 1,
    }
