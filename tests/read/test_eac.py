import pytest

DESCRIPTION = """<description><existDates><dateRange><fromDate standardDate="1901"/>
<toDate standardDate="1980-05-02">2 de mayo de 1980</toDate></dateRange></existDates>
<places><place><placeRole>Nacimiento</placeRole><{place}>Villa Sur</{place}>
<address><addressLine>SECRETO</addressLine></address></place></places>
<occupation><term>Molinera</term></occupation>
<biogHist><p>Fundó <span style="font-style:italic">El Trigal</span>.</p>
<p audience="internal">SECRETO</p></biogHist></description>"""

OLD = f"""<eac-cpf xmlns="urn:isbn:1-931666-33-4" xmlns:x="http://www.w3.org/1999/xlink">
<control><recordId>P1</recordId><maintenanceStatus>new</maintenanceStatus></control>
<cpfDescription><identity><entityType>person</entityType>
<nameEntry><part>Anita</part></nameEntry>
<nameEntry><part>Paz</part><part>Ana</part><authorizedForm>R</authorizedForm></nameEntry></identity>
{DESCRIPTION.format(place="placeEntry")}<relations>
<cpfRelation cpfRelationType="family" x:href="P2"><relationEntry>Paz, Luis</relationEntry>
</cpfRelation><resourceRelation><relationEntry>SECRETO</relationEntry></resourceRelation>
</relations></cpfDescription></eac-cpf>"""

NEW = f"""<eac xmlns="https://archivists.org/ns/eac/v2">
<control maintenanceStatus="new"><recordId>P1</recordId></control>
<cpfDescription><identity><entityType value="person"/><nameEntry><part>Anita</part></nameEntry>
<nameEntry status="authorized"><part>Paz</part><part>Ana</part></nameEntry></identity>
{DESCRIPTION.format(place="placeName")}<relations>
<relation><targetEntity targetType="person" valueURI="P2"><part>Paz, Luis</part></targetEntity>
<relationType>family</relationType></relation>
<relation><targetEntity targetType="resource"><part>SECRETO</part></targetEntity></relation>
</relations></cpfDescription></eac>"""


@pytest.mark.parametrize("xml", [OLD, NEW], ids=["2010", "2.0"])
def test_both_versions_give_one_authority(archive, xml):
    (record,) = archive.records("a.xml", xml).reading().authorities
    found = record.authority
    assert (found.name, found.kind, found.variants) == ("Paz, Ana", "person", ("Anita",))
    assert (found.dates.start, found.dates.end) == ("1901", "1980-05-02")
    assert [(f.aspect, f.label, f.text, bool(f.rich)) for f in found.facts] == [
        ("history", "", "Fundó El Trigal.", True),
        ("places", "Nacimiento", "Villa Sur", False),
        ("functions", "", "Molinera", False),
    ]
    assert [(each.name, each.label, each.identifier) for each in found.see_also] == [
        ("Paz, Luis", "Family relation", "P2")
    ]
    assert (record.identifiers, record.marks) == (("P1",), set())
    assert "SECRETO" not in repr(record)


@pytest.mark.parametrize(
    ("xml", "mark"),
    [
        (OLD.replace(">new<", ">deletedReplaced<"), "deleted"),
        (NEW.replace('"new"', '"new" publicationStatus="inProcess"'), "draft"),
        (NEW.replace("<eac ", '<eac audience="internal" '), "internal"),
    ],
)
def test_marks(archive, xml, mark):
    assert archive.records("a.xml", xml).reading().authorities[0].marks == {mark}


def test_a_record_with_no_name_is_an_error_and_is_counted(archive):
    reading = archive.records("a.xml", f"<all>{OLD}<eac/></all>").reading()
    assert ([each.kind.code for each in reading.problems], reading.count) == (["eac-no-name"], 2)
