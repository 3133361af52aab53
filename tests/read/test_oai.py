"""A deletion notice in an OAI-PMH harvest withholds its record, whatever the record's format."""

import pytest

from tests.support.marc import marcxml, record
from tests.support.traces import traces

FORMATS = {
    "marc": marcxml(record("245 00$aNAME")),
    "ead": '<ead><archdesc level="fonds"><did><unitid>NAME</unitid><unittitle>NAME</unittitle></did></archdesc></ead>',
    "eac": """<eac-cpf xmlns="urn:isbn:1-931666-33-4"><control><recordId>NAME</recordId></control>
        <cpfDescription><identity><entityType>person</entityType><nameEntry><part>NAME</part></nameEntry></identity>
        <description><biogHist><p>Vivió.</p></biogHist></description></cpfDescription></eac-cpf>""",
}
NOTICE = (
    '<record><header status="deleted"><identifier>oai:x:Retirado</identifier></header></record>'
)


def harvest(*records):
    return f'<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords>{"".join(records)}</ListRecords></OAI-PMH>'


@pytest.fixture(params=FORMATS)
def records(request, archive):
    archive.settings('pdf = false\n[files."*"]\npublish_uncited = true')
    return "".join(
        f"<record><header><identifier>oai:x:{name}</identifier></header>"
        f"<metadata>{FORMATS[request.param].replace('NAME', name)}</metadata></record>"
        for name in ("Vigente", "Retirado")
    )


def assert_that_it_is_withheld(archive):
    report = archive.build()
    assert report["problems"] == []
    assert report["records"] == {
        "read": 3,
        "published": 1,
        "withheld": 1,
        "merged": 0,
        "skipped": 1,
    }
    assert [each["title"] for each in report["withheld"]] == ["Retirado"]
    assert traces(archive.files(), "Retirado") == []


def test_a_notice_in_the_same_file_withholds_its_record(archive, records):
    assert_that_it_is_withheld(archive.records("b.xml", harvest(records, NOTICE)))


@pytest.mark.parametrize("name", ["a.xml", "c.xml"])
def test_a_notice_in_another_file_withholds_its_record(archive, records, name):
    archive.records("b.xml", harvest(records)).records(name, harvest(NOTICE))
    assert_that_it_is_withheld(archive)


def test_a_notice_that_comes_after_a_build_withholds_its_record_while_it_stays(archive, records):
    archive.records("b.xml", harvest(records)).build()
    assert traces(archive.files(), "Retirado")
    assert_that_it_is_withheld(archive.records("c.xml", harvest(NOTICE)))
    (archive.root / "records/c.xml").unlink()
    assert archive.check()["records"]["published"] == 2
