import pytest

from legajo.model.authority import SeeAlso
from legajo.model.record import Mark
from tests.support.marc import record

PERSON = """
    001 77
    003 CL
    010 __$an  99000001
    046 __$f19000102$g1973
    100 1_$aLuna, Ana,$d1900-1973.
    370 __$aTalca$2naf
    371 __$aSECRETO
    374 __$aFotógrafa$s1920$t1960
    400 1_$aLuna de Sol, Ana
    400 1_$wnnaa$aSECRETO
    500 1_$wr$iHermana:$aLuna, Eva$0(CL) 78
    510 2_$wa$aEstudio Luna
    590 __$aSECRETO
    667 __$aSECRETO
    670 __$aGuía, 1950:$bp. 3
    678 0_$aRetrató el puerto.
    880 __$6667-00$aSECRETO
    900 __$aSECRETO
"""
REFERENCE = "008 260101n| b"


def authority(archive, *fields, **leader):
    (found,) = archive.marc(record(*fields, kind="z", **leader)).reading().authorities
    return found


def test_a_person(archive):
    found = authority(archive, PERSON)
    person = found.authority
    assert (person.name, person.kind) == ("Luna, Ana, 1900-1973", "person")
    assert person.variants == ("Luna de Sol, Ana",)
    assert (person.dates.start, person.dates.end) == ("1900-01-02", "1973")
    assert person.see_also == (
        SeeAlso("Luna, Eva", "Hermana", identifier="(CL)78"),
        SeeAlso("Estudio Luna", "Earlier name"),
    )
    assert [(fact.aspect, fact.text) for fact in person.facts[1:]] == [
        ("places", "Talca"),
        ("functions", "Fotógrafa (1920 – 1960)"),
        ("sources", "Guía, 1950: p. 3"),
        ("history", "Retrató el puerto."),
    ]
    assert "SECRETO" not in repr(found)


@pytest.mark.parametrize(
    "citation",
    ["$977", "$0(CL)77", "$0(DLC)n 99000001", "$0http://id.loc.gov/authorities/names/n99000001"],
)
def test_a_heading_cites_a_number_as_its_authority_spells_it(archive, citation):
    found = archive.marc(record(PERSON, kind="z"), record(f"100 1_$aLuna{citation}")).reading()
    assert found.records[0].unit.headings[0].identifier in found.authorities[0].identifiers


@pytest.mark.parametrize("status", "dsx")
def test_deleted_authorities_are_marked(archive, status):
    assert authority(archive, PERSON, status=status).marks == {Mark.DELETED}


def test_a_reference_to_one_heading_is_its_variant(archive):
    found = authority(archive, REFERENCE, "150 __$aNaves", "260 __$iVéase$aBarcos").authority
    assert (found.name, found.variants) == ("Barcos", ("Naves",))


def test_a_reference_to_several_headings_leads_to_each(archive):
    found = authority(archive, REFERENCE, "150 __$aNaves", "260 __$aBarcos$aAviones").authority
    assert (found.name, [each.name for each in found.see_also]) == ("Naves", ["Barcos", "Aviones"])


def test_an_authority_with_no_heading_is_reported_and_counted(archive):
    found = archive.marc(record("001 1", kind="z")).reading()
    assert [each.kind.code for each in found.problems] == ["marc-authority-without-heading"]
    assert found.count == 1
