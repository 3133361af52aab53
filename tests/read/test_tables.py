import datetime
import io

import openpyxl
import pytest
import xlwt
from odf import opendocument, table, text

from legajo.i18n.translator import translator_for
from legajo.model.elements import ELEMENTS
from legajo.read.columns.recognition import identify
from tests.support.archive import headings, notes

ISAD = {element.value: (number, name) for element, (number, name) in ELEMENTS.items() if number}
PORTUGUESE = (
    "Código de referência;Título;Data(s);Nível de descrição;Dimensão e suporte;Nome(s) do(s) produtor(es);"
    "História administrativa/biografia;História arquivística;Procedência;Âmbito e conteúdo;"
    "Avaliação, eliminação e temporalidade;Incorporações;Sistema de arranjo;Condições de acesso;"
    "Condições de reprodução;Idioma;Características físicas e requisitos técnicos;"
    "Instrumentos de pesquisa;Existência e localização dos originais;"
    "Existência e localização de cópias;Unidades de descrição relacionadas;Nota sobre publicação;"
    "Notas;Nota do arquivista;Regras ou convenções;Data(s) da(s) descrição(ões)"
)
ATOM = (
    "referenceCode;title;eventDates;levelOfDescription;extentAndMedium;eventActors;eventActorHistories;"
    "archivalHistory;acquisition;scopeAndContent;appraisal;accruals;arrangement;accessConditions;"
    "reproductionConditions;language;physicalCharacteristics;findingAids;locationOfOriginals;"
    "locationOfCopies;relatedUnitsOfDescription;publicationNote;generalNote;archivistNote;rules;"
    "revisionHistory"
)
SPANISH = [translator_for("es").gettext(name) for _, name in ISAD.values()]


@pytest.mark.parametrize(
    "headers",
    [
        SPANISH,
        [f" {name.upper()} (obligatorio) " for name in SPANISH],
        [name.replace(" ", "_").replace("ó", "o") for name in SPANISH],
        [name for _, name in ISAD.values()],
        [number for number, _ in ISAD.values()],
        [f"{number[2:]} {name}" for number, name in ISAD.values()],
        [f"ISAD(G) {number}" for number, _ in ISAD.values()],
        PORTUGUESE.split(";"),
        ATOM.split(";"),
        ATOM.lower().split(";"),
    ],
)
def test_all_26_elements_are_recognised(headers):
    assert [identify(header, {}).target for header in headers] == list(ISAD)


def test_all_26_elements_reach_the_page(archive):
    values = [f"valor{element.replace('_', '')}" for element in ISAD]
    archive.csv("\t".join(SPANISH) + "\n" + "\t".join(values), "a.tsv").build()
    shown = archive.text(archive.unit()["url"])
    assert [value for value in values if value not in shown] == []


def test_access_points(archive):
    archive.csv(
        'Título,Materias,Lugares,Personas,Tipo documental\nCarta,Mar -- Historia|Sal,Lima,"Luna, Ana; Sol, J.",Cartas'
    )
    assert headings(archive.unit()) == [
        ("topic", "subject", "Mar — Historia"),
        ("topic", "subject", "Sal"),
        ("place", "subject", "Lima"),
        ("person", "subject", "Luna, Ana"),
        ("person", "subject", "Sol, J."),
        ("form", "subject", "Cartas"),
    ]


ROWS = [
    ["Código", "Título", "Fecha"],
    ["F", "Fondo Ñandú", 1600],
    ["F-1", "Canción", "1927 mar. 23"],
]


def xlsx(rows):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(stream)
    return stream.getvalue()


def xls(rows):
    book, stream = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Hoja")
    for y, row in enumerate(rows):
        for x, value in enumerate(row):
            sheet.write(y, x, value)
    book.save(stream)
    return stream.getvalue()


def ods(rows):
    book, stream = opendocument.OpenDocumentSpreadsheet(), io.BytesIO()
    sheet = table.Table(name="Hoja")
    for row in rows:
        sheet.addElement(line := table.TableRow())
        for value in row:
            line.addElement(cell := table.TableCell(valuetype="string"))
            cell.addElement(text.P(text=str(value)))
    book.spreadsheet.addElement(sheet)
    book.write(stream)
    return stream.getvalue()


def delimited(delimiter, encoding):
    return lambda rows: "\r\n".join(delimiter.join(map(str, row)) for row in rows).encode(encoding)


@pytest.mark.parametrize(
    "save",
    [
        xlsx,
        xls,
        ods,
        delimited(",", "utf-8-sig"),
        delimited(";", "cp1252"),
        delimited("\t", "utf-16"),
        delimited("|", "utf-8"),
    ],
)
def test_every_container_under_any_name(archive, save):
    archive.records("inventario.bin", save([["Inventario de 1990"], [], *ROWS]))
    assert (archive.tree(), archive.problems()) == ("Fondo Ñandú(Canción)", [])
    assert [unit["date"] for unit in archive.units()] == ["1600", "1927 mar. 23"]


def test_a_cell_that_the_spreadsheet_made_a_date(archive):
    archive.records("a.xlsx", xlsx([["Título", "Fecha"], ["Carta", datetime.date(1950, 4, 3)]]))
    assert archive.unit()["start"] == "1950-04-03"


def test_an_unmapped_column_is_reported_with_a_setting_that_works(archive):
    archive.csv("Título,Chingolo\nCarta,azul")
    assert archive.unit()["notes"] == []
    archive.settings(archive.problem("column-unmapped")["remedy"].partition("\n")[2])
    assert (notes(archive.unit()), archive.problems()) == ([], [])
    archive.settings("").answer("column-unmapped", "publish")
    assert (notes(archive.unit()), archive.problems()) == ([("Chingolo", "azul")], [])


def test_a_mapping_holds_for_its_file_alone(archive):
    archive.csv("Pieza,Notas\nUna,a", "a.csv").csv("Título,Notas\nOtra,b", "b.csv")
    archive.settings('[files."a.csv".columns]\npieza = "title"\nNotas = "scope"')
    assert (notes(archive.unit("Una"), "scope"), notes(archive.unit("Otra"), "notes")) == (
        ["a"],
        ["b"],
    )


def test_an_unclosed_quote_is_an_error_not_a_long_cell(archive):
    archive.csv('Título,Notas\nUna,"abre\nDos,b\nTres,c')
    assert archive.problem("csv-unclosed-quote")["row"] == 2


def test_quotes_within_a_cell_are_text(archive):
    archive.csv('Título,Notas\n"El Faro" de ayer,"a, b"\nDos,"línea\notra"')
    assert archive.titles() == ['"El Faro" de ayer', "Dos"]
    assert [notes(unit) for unit in archive.units()] == [["a, b"], ["línea\notra"]]


def test_a_cell_beyond_the_headers_is_reported(archive):
    assert archive.csv("Título,Notas\nUna,a,b").problem("column-without-header")["value"] == "b"


def test_a_code_column_may_hold_location_codes(archive):
    unit = archive.csv("Código,Título\na(7-8),Foto").unit()
    assert (unit["reference"], unit["locations"], unit["material"]) == (
        None,
        ["a(7)", "a(8)"],
        "photograph",
    )


def test_box_and_folder_columns_make_one_shelf_mark(archive):
    assert archive.csv("Título,Caja,Carpeta\nActa,12,3").unit()["locations"] == [
        "Caja 12, Carpeta 3"
    ]


@pytest.mark.parametrize(
    ("content", "code"),
    [
        (b"uno,dos\n1,2", "table-no-headers"),
        (b"\0\1\2\3" * 50, "format-unknown"),
        (b"PK\3\4 broken", "workbook-unreadable"),
        (b"<html><p>hola</p></html>", "format-unknown"),
        (b"%PDF-1.4", "file-not-records"),
        (b"\n", "file-empty"),
    ],
)
def test_a_file_that_yields_nothing_is_never_passed_over(archive, content, code):
    assert archive.records("a.csv", content).problem(code)["file"] == "records/a.csv"


def test_lock_files_and_skipped_files_are_left_alone(archive):
    for name in ("~$a.xlsx", ".~lock.a.ods#", "Thumbs.db", "LEEME.txt", "notas.doc"):
        archive.records(name, b"\0\1\2")
    assert archive.settings('[files."*.doc"]\nskip = true').problems() == []


def test_two_stray_quotes_do_not_swallow_the_rows_between_them(archive):
    archive.csv(
        'Código,Título,Publicar,Notas\nF-1,Una,,"abre\nF-2,Cerrada,no,x\nF-3,Tres,,mide 5"\nF-4,Otra,,'
    )
    assert archive.problem("csv-rows-in-a-cell")["row"] == 2
    archive.csv(
        'Código,Título,Publicar,Notas\nF-1,Una,,"Cartas de\nAna, Luis, Eva, Juan\nRosa, Luz, Sol, Mar"'
    )
    assert archive.problems() == []
