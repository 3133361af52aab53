import pytest
from lxml import etree

from tests.support.catalog import run_export


@pytest.mark.parametrize(("written", "code"), [("sv", "swe"), ("de", "ger"), ("es", "spa")])
def test_ead_and_marc_give_a_language_the_same_code(archive, written, code):
    archive.csv(
        f"legacyId,identifier,title,levelOfDescription,language,culture\n1,F,Faro,Fonds,{written},es"
    )
    ead, marc = archive.root / "ead.xml", archive.root / "marc.xml"
    assert run_export(archive, ead, "ead") == run_export(archive, marc, "marcxml") == []
    stated = etree.parse(ead).iterfind(".//{*}langmaterial//{*}language")
    assert [language.get("langcode") for language in stated] == [code]
    assert etree.parse(marc).findtext(".//{*}controlfield[@tag='008']")[35:38] == code
