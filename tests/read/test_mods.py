import pytest

from tests.read.test_dublin_core import response
from tests.support.archive import headings, notes
from tests.support.marc import marcxml, record

FULL = """<titleInfo type="alternative"><title>Vista</title></titleInfo>
<titleInfo><nonSort>El</nonSort><title>faro</title><subTitle>vista norte</subTitle></titleInfo>
<name type="personal"><namePart type="date">1880-1950</namePart><namePart type="given">Ana</namePart>
<namePart type="family">Luna</namePart><affiliation>SECRETO</affiliation><role><roleTerm type="code">pht</roleTerm></role></name>
<name type="corporate"><namePart>Armada</namePart><role><roleTerm>Publisher</roleTerm></role></name>
<typeOfResource>still image</typeOfResource><abstract>Desde el mar.</abstract>
<originInfo><dateIssued>2001</dateIssued><dateCreated>hacia el Centenario</dateCreated>
<dateCreated encoding="w3cdtf" point="start" keyDate="yes">1909</dateCreated><dateCreated encoding="w3cdtf" point="end">1911</dateCreated></originInfo>
<subject><geographic>Valparaíso</geographic><topic>Faros</topic></subject>
<identifier type="pid">x:1</identifier><identifier invalid="yes">V-9</identifier><identifier type="local">FAR-F-1</identifier>
<location><shelfLocator>Caja 3</shelfLocator><url>https://example.org/1</url></location>
<note type="ownership">De la familia.</note><note displayLabel="Dorso">Con sello.</note>
<accessCondition type="use and reproduction">Citar la fuente</accessCondition>
<accessCondition type="restriction on access">Con cita</accessCondition>
<recordInfo><recordIdentifier source="XA">7</recordIdentifier><descriptionStandard>ISAD(G)</descriptionStandard></recordInfo>"""


def mods(fields="", title="Acta"):
    heading = f"<titleInfo><title>{title}</title></titleInfo>" if title else ""
    return f'<mods xmlns="http://www.loc.gov/mods/v3">{heading}{fields}</mods>'


def harvested(key, content, status=""):
    return f'<record><header status="{status}"><identifier>{key}</identifier></header><metadata>{content}</metadata></record>'


def related(kind, title="Faros", more=""):
    return f'<relatedItem type="{kind}"><titleInfo><title>{title}</title></titleInfo>{more}</relatedItem>'


def test_each_element_goes_to_its_place(archive):
    unit = archive.records("a.xml", mods(FULL, "")).unit()
    assert (archive.problems(), archive.reading().format) == ([], "MODS")
    assert [
        unit[key] for key in ("title", "reference", "date", "start", "end", "material", "locations")
    ] == [
        *(
            "El faro : vista norte",
            "FAR-F-1",
            "hacia el Centenario",
            "1909",
            "1911",
            "graphic",
            ["Caja 3"],
        )
    ]
    assert headings(unit) == [
        ("person", "creator", "Luna, Ana, 1880-1950"),
        ("organisation", "associated", "Armada"),
        ("place", "subject", "Valparaíso — Faros"),
    ]
    assert [
        notes(unit, each)
        for each in ("scope", "archival_history", "notes", "access", "reproduction", "rules")
    ] == [
        *(
            ["Desde el mar."],
            ["De la familia."],
            [("Dorso", "Con sello.")],
            ["Con cita"],
            ["Citar la fuente"],
            ["ISAD(G)"],
        )
    ]
    assert "SECRETO" not in str(unit)


@pytest.mark.parametrize(
    "wrap",
    [
        "<modsCollection>{}{}</modsCollection>",
        "{}\n{}",
        response(harvested("a", "{}"), harvested("b", "{}")),
    ],
)
def test_records_are_found_however_they_are_wrapped(archive, wrap):
    assert archive.records("a.xml", wrap.format(mods(), mods(title="Carta"))).titles() == [
        "Acta",
        "Carta",
    ]


@pytest.mark.parametrize(
    "field",
    [
        '<note type="admin">{}</note>',
        '<note type="nonPublic">{}</note>',
        '<note displayLabel="Nota interna">{}</note>',
        '<note type="donor">{}</note>',
        '<abstract shareable="no">{}</abstract>',
        '<physicalDescription><note type="staff">{}</note></physicalDescription>',
        "<recordInfo><recordOrigin>{}</recordOrigin></recordInfo>",
        "<extension><a><b>{}</b></a></extension>",
    ],
)
def test_what_is_for_staff_is_never_published(archive, field):
    archive.records("a.xml", mods(field.format("SECRETO")))
    assert (notes(archive.unit("Acta")), archive.problems()) == ([], [])


@pytest.mark.parametrize(
    "field",
    [
        '<note type="admin">{}</note>',
        '<abstract shareable="no">{}</abstract>',
        "<extension><a>{}</a></extension>",
        "<aviso>{}</aviso>",
    ],
)
def test_an_instruction_that_is_not_published_is_still_heeded(archive, field):
    assert archive.records("a.xml", mods(field.format("No publicar"))).titles() == []


@pytest.mark.parametrize("marked", ['displayLabel="Internal"', 'audience="internal"'])
def test_a_condition_of_access_that_is_for_staff_still_closes_the_scans(archive, marked):
    (found,) = (
        archive.records("a.xml", mods(f"<accessCondition {marked}>SECRETO</accessCondition>"))
        .reading()
        .records
    )
    assert (found.not_open, found.unit.notes) == (True, ())


@pytest.mark.parametrize(
    ("fields", "tree"),
    [
        (related("host"), "*Faros(Acta)"),
        (related("series"), "*Faros(Acta)"),
        (related("host") + "<genre>article</genre>", "Acta"),
        (related("series") + "<originInfo><issuance>monographic</issuance></originInfo>", "Acta"),
        (related("host").replace("type=", 'displayLabel="Internal" type='), "Acta"),
    ],
)
def test_a_host_or_a_series_groups_what_is_not_a_publication(archive, fields, tree):
    assert archive.records("a.xml", mods(fields)).tree() == tree


@pytest.mark.parametrize(
    ("of_whole", "of_part"),
    [
        ("", related("host")),
        ("", related("series")),
        ("", related("host").replace("type=", 'displayLabel="Internal" type=')),
        ("", related("host").replace("type=", 'audience="internal" type=')),
        ("", related("host", "Caja", related("host"))),
        (
            "<identifier>FAR</identifier>",
            related("host", "Otro nombre", "<identifier>FAR</identifier>"),
        ),
        (related("constituent", "Acta"), ""),
    ],
)
def test_a_part_is_withheld_with_its_whole(archive, of_whole, of_part):
    whole = mods(f'<typeOfResource collection="yes"/>{of_whole}', "Faros")
    archive.records(
        "a.xml", response(harvested("a", whole, "deleted"), harvested("b", mods(of_part)))
    )
    assert archive.titles() == []


def test_a_marc_record_that_mods_quotes_does_not_hide_the_other_records(archive):
    quoting = mods(f"<extension>{marcxml(record('245 00$aSECRETO'))}</extension>")
    assert archive.records(
        "a.xml", f"<modsCollection>{quoting}{mods(title='Carta')}</modsCollection>"
    ).titles() == ["Acta", "Carta"]
