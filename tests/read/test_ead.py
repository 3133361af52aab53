import pytest

from legajo.model.elements import Element
from legajo.model.rich_text import Span, Tag
from tests.support.marc import marcxml, record
from tests.support.pictures import picture

OAI = '<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">{}</OAI-PMH>'
HIDDEN, SHOWN = 'audience="internal"', 'audience="external"'


def c(title, rest="", did="", attributes=""):
    return f"<c {attributes}><did><unittitle>{title}</unittitle>{did}</did>{rest}</c>"


def ead(rest="", did="", title="Molino", code="AR-MOL", header=""):
    return (
        f'<ead>{header}<archdesc level="fonds"><did><unitid>{code}</unitid>'
        f"<unittitle>{title}</unittitle>{did}</did>{rest}</archdesc></ead>"
    )


def dsc(*components):
    return f"<dsc>{''.join(components)}</dsc>"


def top(archive, *args, **kwargs):
    return archive.records("a.xml", ead(*args, **kwargs)).reading().records[0].unit


def said(unit):
    return [(note.element.value, note.label, note.text) for note in unit.notes]


NESTED = ead(dsc(c("Cartas", c("Zeta") + c("Alfa")), c("Actas")))
TREE = "Molino(Cartas(Zeta, Alfa), Actas)"


@pytest.mark.parametrize(
    "xml",
    [
        NESTED,
        NESTED.replace("<ead>", '<ead xmlns="urn:isbn:1-931666-22-9">'),
        NESTED.replace("<ead>", '<ead xmlns="http://ead3.archivists.org/schema/">'),
        NESTED.replace("<c ", "<C01 ").replace("</c>", "</C01>"),
        '<!DOCTYPE ead SYSTEM "ead.dtd">' + NESTED,
        OAI.format(f"<record><header/><metadata>{NESTED}</metadata></record>"),
    ],
)
def test_components_nest_in_the_order_of_the_file(archive, xml):
    assert (archive.records("a.xml", xml).tree(), archive.problems()) == (TREE, [])


def test_finding_aids_that_were_joined_keep_their_own_components(archive):
    prolog = '<?xml version="1.0"?>\n<!DOCTYPE ead SYSTEM "ead.dtd">\n'
    other = ead(dsc(c("Planos")), title="Puerto", code="AR-PUE")
    archive.records("a.xml", prolog + NESTED + prolog + other)
    assert archive.tree() == f"{TREE}, Puerto(Planos)"


def test_every_record_of_a_harvest_is_counted(archive):
    records = (f"<metadata>{ead()}</metadata>", '<header status="deleted"/>', "<dc/>", "<ead/>")
    archive.records("a.xml", OAI.format("".join(f"<record>{each}</record>" for each in records)))
    assert sorted(archive.problems()) == ["ead-no-description", "xml-record-not-ead"]
    assert archive.check()["records"]["read"] == 4


def test_a_quoted_marc_record_does_not_make_the_file_marc(archive):
    quoted = f"<control><objectxmlwrap>{marcxml(record('245 00$aOtro'))}</objectxmlwrap></control>"
    assert archive.records("a.xml", ead(header=quoted)).titles() == ["Molino"]


def test_the_top_unit_merges_by_its_code_and_takes_the_under_setting(archive):
    archive.records("a.xml", NESTED).csv("Código de referencia,Título\nAR-MOL,Molino\nX,Casa\n")
    archive.settings('[files."a.xml"]\nunder = "X"')
    assert archive.tree() == f"Casa({TREE})"


@pytest.mark.parametrize(
    ("above", "code", "is_local"),
    [
        ("AR-MOL", "AR-MOL/3", False),
        ("7 Fi 1-40", "7 Fi 3", False),
        ("AR-MOL", "f. 1 r-2 v", True),
        ("7 Fi", "7 bis", True),
    ],
)
def test_a_components_code_is_local_unless_it_begins_like_the_one_above(
    archive, above, code, is_local
):
    unitids = f'<unitid type="aspace_uri">/repositories/2/9</unitid><unitid>{code}</unitid>'
    found = archive.records("a.xml", ead(dsc(c("A", did=unitids)), code=above)).reading().records[1]
    assert (found.unit.reference, found.is_local) == (code, is_local)


def test_renumbered_ids_move_no_page(archive):
    before = archive.records("a.xml", ead(dsc(c("A", attributes='id="ref1"')))).urls()
    after = ead(dsc(c("B", attributes='id="ref1"'), c("A", attributes='id="ref2"')))
    assert archive.records("a.xml", after).urls()["A"] == before["A"]


def test_paragraphs_heads_and_nested_elements(archive):
    unit = top(
        archive,
        "<descgrp><scopecontent><head>Alcance y contenido</head><p>Uno\n  dos.</p><p>Tres.</p>"
        "<arrangement><p>Por año.</p></arrangement></scopecontent></descgrp>"
        "<odd><head>Sellos:</head><p>Lacre.<lb/>Tinta.</p></odd><rareza>Algo</rareza>",
        did='<physdesc><extent unit="cajas">3</extent><extent>1 rollo</extent></physdesc>',
    )
    assert said(unit) == [
        ("extent", "", "3 cajas 1 rollo"),
        ("scope", "", "Uno dos."),
        ("scope", "", "Tres."),
        ("arrangement", "", "Por año."),
        ("notes", "Sellos", "Lacre.\nTinta."),
        ("notes", "rareza", "Algo"),
    ]
    assert not any(note.rich for note in unit.notes)


def test_mixed_content_keeps_its_markup_and_its_plain_text(archive):
    unit = top(
        archive,
        '<bioghist><p>Ver <extref href="https://example.org/">esto</extref> y '
        '<extref href="javascript:x()">eso</extref>.</p><chronlist><chronitem><date>1901</date>'
        '<event>Abre</event></chronitem></chronlist><list type="ordered"><item>a</item></list>'
        "<table><tgroup><tbody><row><entry>b</entry><entry>c</entry></row></tbody></tgroup>"
        "</table></bioghist>",
        title='El <emph render="bold">Molino</emph>, <unitdate>1901</unitdate>',
    )
    assert (unit.title, unit.date.start) == ("El Molino", "1901")
    assert unit.rich_title == ("El ", Span(Tag.STRONG, ("Molino",)))
    assert unit.texts(Element.HISTORY) == ("Ver esto y eso.", "1901 Abre", "a", "b c")
    link = Span(Tag.LINK, ("esto",), "https://example.org/")
    assert unit.notes[0].rich == (Span(Tag.PARAGRAPH, ("Ver ", link, " y eso.")),)
    assert [n.rich[0].tag for n in unit.notes[1:]] == [Tag.TERMS, Tag.NUMBERED_LIST, Tag.TABLE]


def test_a_list_outside_any_note_is_still_a_list(archive):
    (note,) = top(archive, "<list><item>a</item><item>b</item></list>").notes
    assert (note.text, note.rich[0].tag) == ("a\nb", Tag.LIST)


RANGE = (
    '<unitdatestructured><daterange><fromdate standarddate="1901"/>'
    '<todate standarddate="1910-02"/></daterange></unitdatestructured>'
)


@pytest.mark.parametrize(
    ("xml", "expected"),
    [
        ('<unitdate normal="1901/1910">al abrir</unitdate>', ("al abrir", "1901", "1910")),
        ('<unitdate normal="19010302"/>', ("1901-03-02", "1901-03-02", "1901-03-02")),
        ('<unitdate normal="1901/1901">mayo 1901</unitdate>', ("mayo 1901", "1901-05", "1901-05")),
        ('<unitdate normal="1901-13">1902</unitdate>', ("1902", "1902", "1902")),
        ('<unitdate normal="1901/9999">vigente</unitdate>', ("vigente", "1901", "")),
        ("<unitdate>1905</unitdate><unitdate>1901</unitdate>", ("1905, 1901", "1901", "1905")),
        ('<unitdate>1901</unitdate><unitdate type="bulk">1950</unitdate>', ("1901",) * 3),
        ("<unitdate>enero a junio</unitdate>", ("enero a junio", "", "")),
        (RANGE, ("1901 – 1910-02", "1901", "1910-02")),
        (f"<unitdate>al abrir</unitdate>{RANGE}", ("al abrir", "1901", "1910-02")),
    ],
)
def test_dates(archive, xml, expected):
    date = top(archive, did=xml).date
    assert ((date.text, date.start, date.end), archive.problems()) == (expected, [])


def test_a_wrong_date_with_no_normal_is_reported(archive):
    archive.records("a.xml", ead(did="<unitdate>1950-1901</unitdate>"))
    assert archive.problems() == ["date-backwards"]


def test_access_points(archive):
    unit = top(
        archive,
        "<controlaccess><controlaccess><subject>Trigo--Precios.</subject></controlaccess>"
        '<persname relator="pht" identifier="p2"><part>Paz</part><part>Ana</part></persname>'
        "<geogname><part>Sur</part><part>Mapas</part></geogname></controlaccess>",
        did='<origination><famname authfilenumber="f1">Roca</famname></origination>',
    )
    assert [(h.kind, h.role, h.text, h.relation, h.identifier) for h in unit.headings] == [
        ("family", "creator", "Roca", "", "f1"),
        ("topic", "subject", "Trigo — Precios", "", ""),
        ("person", "associated", "Paz, Ana", "photographer", "p2"),
        ("place", "subject", "Sur — Mapas", "", ""),
    ]


def test_containers_languages_levels_and_digital_objects(archive):
    did = (
        '<container type="box" id="b">3</container><container type="folder">2</container>'
        '<container type="box">4</container><physloc>a(7)</physloc>'
        '<langmaterial><language langcode="spa">Español</language></langmaterial>'
        '<daogrp><daodesc><p>Foto</p></daodesc><daoloc href="https://example.org/1"/>'
        '<daoloc entityref="scan"/></daogrp>'
    )
    folder = c("B", did='<container type="folder" parent="b">9</container>')
    xml = ead(dsc(c("A", "", did, 'level="otherlevel" otherlevel="Legajo"'), folder))
    doctype = '<!DOCTYPE ead [<!ENTITY scan SYSTEM "1.jpg" NDATA jpeg>]>'
    _, a, b = (each.unit for each in archive.records("a.xml", doctype + xml).reading().records)
    assert [mark.text for mark in a.shelf_marks] == ["Box 3, Folder 2", "Box 4", "a(7)"]
    assert [mark.text for mark in b.shelf_marks] == ["Box 3, Folder 9"]
    assert (a.languages, a.level.name, len(a.prints)) == (("spa",), "Legajo", 1)
    assert [(each.url, each.label) for each in a.links] == [("https://example.org/1", "Foto")]
    assert [each.path for each in a.digital_objects] == ["1.jpg"]


MARKED = ead(
    f"<scopecontent><head {HIDDEN}>SECRETO</head><p>Antes <persname {HIDDEN}>SECRETO</persname>"
    f"después</p><list><item {HIDDEN}>SECRETO</item></list>{c('SECRETO', attributes=HIDDEN)}"
    '</scopecontent><odd AUDIENCE=" Internal "><p>SECRETO</p></odd>'
    f"<controlaccess {HIDDEN}><subject>SECRETO</subject></controlaccess>"
    f'<daogrp><daoloc {HIDDEN} href="https://example.org/SECRETO"/></daogrp>'
    f"<dsc {HIDDEN}><p>SECRETO</p>{c('SECRETO', attributes=SHOWN)}</dsc>"
    + dsc(
        c("SECRETO", c("SECRETO"), '<container id="x">SECRETO</container>', HIDDEN),
        c("SECRETO", f'<odd type="publicationStatus" {HIDDEN}><p>draft</p></odd>'),
        c(
            "Cartas",
            '<odd type="publicationStatus"><p>published</p></odd>',
            f'<container parent="x">1</container><unitid {HIDDEN}>SECRETO</unitid>',
        ),
    ),
    title=f"<emph {HIDDEN}>SECRETO</emph>",
    header=f"<eadheader {HIDDEN}><eadid>SECRETO</eadid><filedesc><titlestmt>"
    "<titleproper>SECRETO</titleproper></titlestmt></filedesc></eadheader>",
)


def test_what_is_internal_leaves_no_trace(archive):
    counts = archive.records("a.xml", MARKED).build()["records"]
    assert (counts["published"], counts["withheld"]) == (2, 5)
    assert not [name for name, data in archive.files().items() if b"secreto" in data.lower()]
    public = [each.unit for each in archive.reading().records if not each.marks]
    assert "SECRETO" not in repr(public)
    assert [said(unit) for unit in public] == [[("scope", "", "Antes después")], []]


@pytest.mark.parametrize(
    ("xml", "problems"),
    [
        (NESTED.replace("<ead>", f"<ead {HIDDEN}>"), []),
        (NESTED.replace("<archdesc", f"<archdesc {HIDDEN}"), []),
        (f"<eadgrp {HIDDEN}>{NESTED}</eadgrp>", []),
        ('<!DOCTYPE ead [<!ATTLIST ead audience CDATA "internal">]>' + NESTED, []),
        (NESTED.replace("<ead>", '<ead audience="interno">'), ["audience-unknown"]),
        (ead('<odd type="publicationStatus"><p>quizá</p></odd>'), ["status-unknown"]),
    ],
)
def test_a_whole_finding_aid_is_withheld(archive, xml, problems):
    assert (archive.records("a.xml", xml).titles(), archive.problems()) == ([], problems)


def test_the_header_gives_a_title_rules_and_a_date_but_not_the_encoder(archive):
    header = (
        "<eadheader><filedesc><titlestmt><titleproper>Guía</titleproper></titlestmt></filedesc>"
        "<profiledesc><creation>Ana, <date>2001</date></creation><descrules>ISAD(G)</descrules>"
        "</profiledesc></eadheader>"
    )
    unit = top(archive, title="", header=header)
    assert unit.title == "Guía"
    assert said(unit) == [("rules", "", "ISAD(G)"), ("description_date", "", "2001")]


def test_markup_as_deep_as_xml_allows_keeps_its_text(archive):
    deep = "<list><item>" * 120 + "hondo" + "</item></list>" * 120
    assert said(top(archive, f"<odd>{deep}</odd>")) == [("notes", "", "hondo")]


def test_an_internal_restriction_still_keeps_the_scans_back(archive):
    restriction = '<accessrestrict audience="internal"><p>Cerrado</p></accessrestrict>'
    archive.records("a.xml", ead(restriction)).write("content/media/AR-MOL.jpg", picture()).build()
    assert (archive.unit()["notes"], (archive.site / "media").exists()) == ([], False)


def test_a_fonds_is_not_placed_under_its_own_component(archive):
    component = c("Foto", did="<unitid>12 Fi 1</unitid>")
    archive.records("a.xml", ead(dsc(component), code="12 Fi 1-37"))
    assert (archive.tree(), archive.problems()) == ("Molino(Foto)", [])
