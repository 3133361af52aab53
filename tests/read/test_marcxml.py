import pytest

from tests.support.marc import marcxml, record

RECORD = record("001 7", "245 00$aCanción & baile")
PLAIN, SLIM = marcxml(RECORD), "http://www.loc.gov/MARC21/slim"
OAI = (
    '<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords>{}</ListRecords></OAI-PMH>'
)


@pytest.mark.parametrize(
    "xml",
    [
        PLAIN,
        f"<collection>{PLAIN}</collection>",
        f'<collection xmlns="{SLIM}">{PLAIN}</collection>',
        f'<m:collection xmlns:m="{SLIM}">{marcxml(RECORD, "m:")}</m:collection>',
        OAI.format(f"<record><header/><metadata>{PLAIN}</metadata></record>"),
        f"<searchRetrieveResponse><records><record><recordData>{PLAIN}</recordData></record>"
        "</records></searchRetrieveResponse>",
        PLAIN.replace("ó", "&oacute;").replace("baile", "bai&#x1F;le").replace("&#x1F;", ""),
    ],
)
def test_every_wrapping_under_any_name(archive, xml):
    archive.records("export.dat", xml)
    assert (archive.titles(), archive.problems()) == (["Canción & baile"], [])


@pytest.mark.parametrize(
    ("declared", "actual"),
    [
        ("UTF-8", "utf-8-sig"),
        ("UTF-16", "utf-16"),
        ("ISO-8859-1", "cp1252"),
        ("UTF-8", "cp1252"),
        ("ISO-8859-1", "utf-8"),
    ],
)
def test_the_bytes_overrule_the_declaration(archive, declared, actual):
    archive.records("a.xml", f'<?xml version="1.0" encoding="{declared}"?>\n{PLAIN}'.encode(actual))
    assert archive.titles() == ["Canción & baile"]


def test_records_with_no_element_around_them(archive):
    assert (
        len(archive.records("a.xml", PLAIN + "\n" + marcxml(record("245 00$aOtro"))).titles()) == 2
    )


def test_malformed_xml_names_its_line(archive):
    archive.records("a.xml", f"<collection>\n{PLAIN}\n<record></collection>")
    assert archive.problem("xml-malformed")["line"] == 3


def test_an_entity_cannot_read_a_file(archive, tmp_path):
    (tmp_path / "other.txt").write_text("outside")
    doctype = f'<!DOCTYPE record [<!ENTITY e SYSTEM "{(tmp_path / "other.txt").as_uri()}">]>'
    archive.records("a.xml", doctype + PLAIN.replace("baile", "&e;"))
    assert archive.problems() == ["xml-entity-unknown"]


def test_oai_deletions_are_counted_and_other_metadata_is_an_error(archive):
    deleted = '<record><header status="deleted"/></record>'
    dublin_core = "<record><header/><metadata><dc/></metadata></record>"
    archive.records(
        "a.xml", OAI.format(f"<record><metadata>{PLAIN}</metadata></record>{deleted}{dublin_core}")
    )
    assert archive.problems() == ["xml-record-not-marc"]
    assert archive.check()["records"]["skipped"] == 2
