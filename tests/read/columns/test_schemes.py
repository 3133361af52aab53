"""The forms and the exports of well-known programs. The records are invented."""

import pytest

from legajo.read import registry
from legajo.read.columns.schemes.scheme import TECHNICAL
from legajo.report.columns import TARGET_NAMES
from tests.read.columns.test_layout import workbook
from tests.support.archive import headings, notes

_ = None
FUID = [
    ["CÓDIGO:", "GD-03", _, _, "VERSIÓN", 3],
    ["ENTIDAD PRODUCTORA:", "Alcaldía de Quimera"],
    ["OFICINA PRODUCTORA:", "Despacho"],
    ["NÚMERO DE ORDEN", "CÓDIGO", "NOMBRE DE\nLA SERIE, SUBSERIE O ASUNTOS", "NOMBRE DE LA UNIDAD DOCUMENTAL",
     "FECHAS EXTREMAS\n(AAAA-MM-DD)", _, "SOPORTE O FORMATO", _, "FISICO", _, _, "ELECTRÓNICO", "NOTAS"],
    [_, _, _, _, "Inicial", "Final", "Físico", "Electrónico", "UNIDAD DE CONSERVACIÓN"],
    [_, _, _, _, _, _, _, _, "PAPEL", _, _, "Ubicación"],
    [_, _, _, _, _, _, _, _, "Caja", "Carpeta", "Número de folios"],
    [1, "120.02", "ACTAS", "Actas de 1998", "1998-01-15", "1998-12-10", "X", _, 1, 2, 120, "zzservidor"],
    [2, "120.02", "ACTAS", "Actas de 1999", "1999-02-01", "1999-11-30", "X", _, 1, 3, 98],
    [],
    ["Elaborado por:", "Ana Luna"],
    ["Nombres y apellidos:", "Ana Luna"],
    ["Lugar:", "Quimera", "Fecha:", "2024-01-02"],
]  # fmt: skip
MERGED = ["A4:A7", "B4:B7", "C4:C7", "D4:D7", "E4:F4", "G4:H4", "I4:K4", "E5:E7", "F5:F7", "L6:L7"]


def test_every_target_of_every_scheme_has_a_name():
    targets = {row[0] for scheme in registry.SCHEMES for row in scheme.columns}
    assert targets - {TECHNICAL, *TARGET_NAMES} == set()


@pytest.mark.parametrize("merged", [MERGED, []])
def test_the_fuid(archive, merged):
    archive.records("a.xlsx", workbook(FUID, merged))
    assert archive.tree() == "*Alcaldía de Quimera(*ACTAS(Actas de 1998, Actas de 1999))"
    unit = archive.unit("Actas de 1998")
    assert (unit["start"], unit["end"]) == ("1998-01-15", "1998-12-10")
    assert (unit["locations"], archive.problems()) == (["Caja 1, Carpeta 2"], [])
    assert notes(unit) == [
        ("Medium", "Físico"),
        ("Folios", "120"),
        ("Classification code", "120.02"),
    ]
    assert headings(unit) == [("organisation", "creator", "Despacho")]


def test_a_blank_fuid_has_no_records(archive):
    archive.records("a.xlsx", workbook(FUID[:7] + FUID[9:], MERGED))
    assert (archive.titles(), archive.problems()) == ([], [])


def test_the_cuadro_de_clasificacion(archive):
    archive.csv("""
        PROCESO;Gestión documental;Código:;GD-02
        CÓDIGO DE SECCIÓN;NOMBRE DE SECCIÓN;CÓDIGO SERIE O ASUNTO;SERIE O ASUNTO;CÓDIGO DE SUBSERIE;SUBSERIE
        100;Despacho;02;ACTAS;01;Actas de comité
        ;;05;DECRETOS;;

        Responsable del área de gestión documental
        Nombres y Apellidos:
        Firma:
    """)
    assert archive.tree() == "*Despacho(*ACTAS(Actas de comité), DECRETOS)"
    assert archive.unit("Actas de comité")["reference"] == "100.02.01"


@pytest.mark.parametrize(
    ("profile", "text"),
    [
        (
            "Omeka",
            "Item Id,Dublin Core:Title,Dublin Core:Date,Dublin Core:Identifier,public,owner\n"
            "7,Muelle,1950,F1,1,zzana\n8,zzcerrada,1951,F2,0,zzana",
        ),
        (
            "DSpace",
            "dc.title[es],dc.date.issued,dc.date.accessioned,dc.identifier,dc.description.provenance[en]\n"
            "Muelle,1950,2019-01-02,F1,Submitted by zzana",
        ),
        (
            "CONTENTdm",
            "Title,Date Original,Identifier,Date created,CONTENTdm number,CONTENTdm file path\n"
            "Muelle,1950,F1,2009-01-02,7,/zz/7.jp2",
        ),
        (
            "Tainacan",
            "special_item_id,Título|core_title,Data de produção|date,Número de tombo|text,Preço|text|status_private,"
            "Cor|text|status_private,special_item_status\n7,Muelle,1950,F1,zz,zzazul,publish\n"
            "8,zzcerrada,1951,F2,zz,zzazul,draft",
        ),
        ("Dublin Core", "dc:title,dc:date,dc:identifier\nMuelle,1950,F1"),
        ("CollectionBuilder", "objectid,title,date,display_template\nF1,Muelle,1950,zzimage"),
        ("Wax", "pid,label,_date,layout,collection\nF1,Muelle,1950,zzitem,zzfolder"),
        (
            "VRA Core",
            "Work ID,Work Title,Work Date,Image Title,Image Date\nF1,Muelle,1950,Vista,2019",
        ),
    ],
)
def test_an_export(archive, profile, text):
    report = archive.csv(text).build()
    unit = archive.unit()
    assert (unit["title"], unit["date"], unit["reference"], unit["parent"]) == (
        "Muelle",
        "1950",
        "F1",
        None,
    )
    assert (report["files"][0]["profile"], archive.problems()) == (profile, [])
    assert "zz" not in str({key: value for key, value in unit.items() if key != "url"})


def test_archivesspaces_bulk_sheet(archive):
    archive.csv("""
        Mapping,Context,Basic,Basic,Basic,Basic,Dates,Extent,Extent,Container,Container
        field code,ref_id,title,hierarchy,publish,processing_note,begin,number,extent_type,type_1,indicator_1
        Field name,Ref ID,Title,Hierarchical Relationship,Publish?,Processing Note,Date Begin,Extent number,Extent type,Top Container type,Top Container indicator
        ,,Letters,1,true,zzstaff,1990,2,cubic_feet,box,1
        ,,To Ana,2,true,,1991,,,,
        ,,zzclosed,2,false,,1992,,,,
    """)
    assert archive.tree() == "Letters(To Ana)"
    unit = archive.unit("Letters")
    assert (unit["date"], unit["locations"], notes(unit)) == ("1990", ["box 1"], ["2 cubic feet"])


def test_a_note_that_archivesspace_does_not_publish_is_left_out(archive):
    archive.csv(
        "title,hierarchy,n_scopecontent,p_scopecontent\nLetters,1,To Ana,TRUE\nDiaries,1,zz,FALSE"
    )
    assert [notes(unit) for unit in archive.units()] == [["To Ana"], []]


def test_a_setting_chooses_a_scheme(archive):
    archive.csv("title,date,date created\nMuelle,1950,2009")
    archive.settings('[files."inventario.csv"]\nprofile = "contentdm"')
    assert (archive.unit()["date"], notes(archive.unit())) == ("1950", [])
