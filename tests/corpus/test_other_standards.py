"""Real records in MODS, Dublin Core and UNIMARC."""

from tests.support.archive import headings


def test_a_mods_collection_lies_under_its_host(corpus, archive):
    archive.copy(corpus / "xml/UTKcataloging+bcpl_remediation/modscollection.xml")
    host, *items = archive.units()
    assert (host["grouping"], len(items), archive.problems()) == (True, 93, [])
    assert {unit["parent"] for unit in items} == {host["url"]}
    assert all(unit["reference"] and unit["start"] for unit in items)


def test_a_harvest_with_no_root_gives_each_record_its_date_and_link(corpus, archive):
    units = archive.copy(
        corpus / "xml/cmharlow+metadataQA/test_OAINoResumptionDataOut_test.xml"
    ).units()
    assert (len(units), archive.problems()) == (15, [])
    assert all(unit["title"] and unit["start"] and unit["links"] for unit in units)


def test_the_bnf_s_unimarc_is_read_as_utf8_though_it_declares_iso_5426(corpus, archive):
    units = archive.copy(corpus / "marc/fredericd+marcjs/bib.mrc").units()
    (fell,) = [unit for unit in units if unit["title"].startswith("John Fell")]
    assert (len(units), fell["start"]) == (6, "1967")
    assert headings(fell) == [("person", "creator", "Morison, Stanley, 1889-1967")]
    assert "Texte imprimé" in str(fell["notes"])
