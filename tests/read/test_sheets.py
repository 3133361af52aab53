"""Tables as people save them."""

import datetime
import io
import zipfile
from html import escape

import openpyxl
import pytest
import xlwt
from odf import opendocument, table, text

from tests.read.test_tables import xlsx
from tests.support.archive import notes

HEAD = ["Código", "Título", "Estado de publicación"]


def saved(book):
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


# Each writer merges the third column of rows 2 and 3, and hides row 4.
def as_xlsx(rows):
    book = workbook(Hoja=rows)
    book.active.merge_cells("C2:C3")
    book.active.row_dimensions[4].hidden = True
    return saved(book)


def as_xls(rows):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Hoja", cell_overwrite_ok=True)
    for y, row in enumerate(rows):
        for x, value in enumerate(row):
            if value == "#N/A":
                sheet.row(y).set_cell_error(x, 0x2A)
            else:
                sheet.write(y, x, value)
    sheet.merge(1, 2, 2, 2)
    sheet.row(3).hidden = True
    return saved(book)


def as_ods(rows):
    book = opendocument.OpenDocumentSpreadsheet()
    book.spreadsheet.addElement(sheet := table.Table(name="Hoja"))
    for y, row in enumerate(rows):
        sheet.addElement(line := table.TableRow(visibility="filter" if y == 3 else "visible"))
        for x, value in enumerate(row):
            line.addElement(cell := table.TableCell(numberrowsspanned=1 + ((y, x) == (1, 2))))
            cell.addElement(text.P(text=value))
    sheet.addElement(table.TableRow(numberrowsrepeated=1_048_000))
    book.write(stream := io.BytesIO())
    return stream.getvalue()


def markup(rows, line, cell, hidden, merged):
    return "".join(
        line.format(
            hidden * (y == 3),
            "".join(cell.format(merged * ((y, x) == (1, 2)), escape(v)) for x, v in enumerate(row)),
        )
        for y, row in enumerate(rows)
    )


def as_html(rows):
    body = markup(rows, "<tr {}>{}</tr>", "<td {}>{}</td>", 'style="display:none"', "rowspan=2")
    return f"<html><body><table>{body}</table></body></html>".encode("cp1252")


def as_excel_xml(rows):
    cell = '<Cell {}><Data ss:Type="String">{}</Data></Cell>'
    body = markup(rows, "<Row {}>{}</Row>", cell, 'ss:Hidden="1"', 'ss:MergeDown="1"')
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    return (
        f'<?xml version="1.0"?><Workbook xmlns="{space}" xmlns:ss="{space}">'
        f'<Worksheet ss:Name="Hoja"><Table>{body}</Table></Worksheet></Workbook>'
    ).encode()


@pytest.mark.parametrize("save", [as_xlsx, as_xls, as_ods, as_html, as_excel_xml])
def test_merged_drafts_hidden_rows_and_failed_statuses_are_withheld(archive, save):
    rows = [["A", "Una", "Borrador"], ["B", "Dos"], ["C", "Oculta"], ["D", "Fallida", "#N/A"]]
    archive.records("a.xls", save([HEAD, *rows, ["C-1", "Hija"], ["E", "Pública"]]))
    assert archive.titles() == ["Pública"]
    assert sorted(archive.problems()) == ["cell-error-withholds", "rows-hidden"]


def test_a_formula_without_its_result_withholds_only_where_it_decides(archive):
    archive.records(
        "a.xlsx", xlsx([[*HEAD, "Notas"], ["A", "Una", "=Z1"], ["B", "Dos", "", "=Z1"]])
    )
    assert (archive.unit()["title"], archive.unit()["notes"]) == ("Dos", [])
    assert sorted(archive.problems()) == ["cell-error", "cell-error-withholds"]


def test_hidden_sheets_and_columns_are_not_published(archive):
    book = workbook(A=[["Título", "Notas"], ["Una", "secreto"]], B=[["Título"], ["Vieja"]])
    book["A"].column_dimensions["B"].hidden = True
    book["B"].sheet_state = "hidden"
    archive.records("a.xlsx", saved(book))
    assert (archive.unit()["title"], archive.unit()["notes"]) == ("Una", [])
    assert sorted(archive.problems()) == ["column-hidden", "rows-hidden"]


def test_a_record_merged_over_two_rows_is_one_and_a_banner_is_none(archive):
    book = workbook(A=[["Código", "Título", "Notas"], ["CAJA 1"], ["A", "Una", "x"], ["", "", "y"]])
    for area in ("A2:C2", "A3:A4", "B3:B4"):
        book.active.merge_cells(area)
    assert notes(archive.records("a.xlsx", saved(book)).unit()) == ["x", "y"]
    assert archive.problem("row-not-a-record")["value"] == "CAJA 1"


def test_an_inventory_form_with_three_header_rows_totals_and_signatures(archive):
    archive.csv("""
        FORMATO ÚNICO DE INVENTARIO DOCUMENTAL
        Entidad productora:;Alcaldía de Quimera
        No. de orden;Código;Nombre de las series, subseries o asuntos;Fechas extremas (aaaa-mm-dd);;;;;;Unidad de conservación;;Número de folios
        ;;;Inicial;;;Final;;;Caja;Carpeta;
        ;;;Día;Mes;Año;Día;Mes;Año;;;
        1;100.2;Actas;3;4;1950;;12;1951;1;2;200
        2;100.2;Decretos;;;1960;9;mayo;1961;1;3;50
        ;;TOTAL;;;;;;;;;250
        Elaborado por:;;Ana Luna
        Cargo:;;Auxiliar
    """)
    assert [(u["title"], u["start"], u["end"], u["locations"]) for u in archive.units()] == [
        ("Alcaldía de Quimera", None, None, []),
        ("Actas", "1950-04-03", "1951-12", ["Caja 1, Carpeta 2"]),
        ("Decretos", "1960", "1961-05-09", ["Caja 1, Carpeta 3"]),
    ]
    assert (archive.problems(), archive.check()["records"]["skipped"]) == ([], 5)


def test_portuguese_date_parts_and_parents(archive):
    archive.csv("""
        Identificador,CodigoRef,Titulo,IDNivelSuperior,AnoInicio,MesInicio,DiaInicio,AnoFim,MesFim,DiaFim
        x1,CM,Câmara,,1900,,,1950,,
        x2,7,Ata,x1,1901,02,03,1901,2,4
    """)
    assert archive.tree() == "Câmara(Ata)"
    assert (archive.unit("Ata")["start"], archive.unit("Ata")["end"]) == (
        "1901-02-03",
        "1901-02-04",
    )


def test_the_row_above_may_head_a_guard_or_mark_columns_for_staff(archive):
    archive.csv("Identificación,,Uso interno,Publicar\nCódigo,Título,Notas,\nA,Una,x,no\nB,Dos,y,")
    assert (archive.unit()["title"], archive.unit()["notes"]) == ("Dos", [])


@pytest.mark.parametrize(
    "line",
    [
        "Obligatorio,Escriba el título,Ej.: 1950",
        "El código que lleva la unidad,Su nombre,El año en que se hizo",
    ],
)
def test_an_instruction_under_the_headers_is_reported_and_left_out(archive, line):
    archive.csv(f"Código,Título,Fecha\n{line}\nA,Informe,1950\nB,Total de la cosecha del año,1951")
    assert archive.titles() == ["Informe", "Total de la cosecha del año"]
    assert archive.problem("row-not-a-record")["row"] == 2


def test_a_second_table_on_the_sheet_keeps_its_own_headers(archive):
    archive.csv(
        "Código,Título\nA,Una\nCódigo,Título\nB,Dos\n\nTítulo,Publicar,Código\nTres,no,C\nCuatro,,D"
    )
    assert {u["reference"]: u["title"] for u in archive.units()} == {
        "A": "Una",
        "B": "Dos",
        "D": "Cuatro",
    }


def test_a_draft_pushed_into_the_next_column_still_withholds(archive):
    archive.csv("Título,Notas,Estado de publicación,Lugar\nCarta, de Ana,,borrador,\nActa,,,,")
    assert (archive.titles(), archive.problems()) == (["Acta"], ["row-shifted"])


def test_sheets_of_help_are_left_out_and_the_doubtful_ones_are_questions(archive):
    book = workbook(
        Instrucciones=[["Código", "Descripción"], ["x", "Se escribe así"]],
        Hoja2=[["Nivel", "Serie"], ["Fondo", "Actas"]],
        Datos=[["Título"], ["Una"]],
        Tomos=[["Cosa", "Año"], ["Libro", 1950], ["Otro", 1951]],
    )
    report = archive.records("a.xlsx", saved(book)).check()
    assert (archive.titles(), report["ok"], report["records"]["read"]) == (["Una"], True, 7)
    assert {(p["sheet"], p["code"]) for p in report["problems"] if "sheet" in p["code"]} == {
        ("Instrucciones", "sheet-set-aside"),
        ("Hoja2", "sheet-skipped"),
        ("Tomos", "sheet-scratch"),
    }
    assert archive.answer("sheet-scratch", "publish").titles() == ["Una", "Libro", "Otro"]
    assert archive.answer("sheet-skipped", "stop").problems() == ["sheet-no-headers"]


def test_control_numbers_hold_within_their_sheet(archive):
    head = ["ID", "ID padre", "Código", "Título"]
    book = workbook(
        A=[head, [1, "", "AA", "Uno"], [2, 1, "x", "Carta"], [9, "", "CC", "Tres"]],
        B=[head, [1, "", "BB", "Dos"], [2, 1, "y", "Acta"], [3, 9, "z", "Plano"]],
    )
    archive.records("a.xlsx", saved(book))
    assert (archive.tree(), archive.problems()) == ("Uno(Carta), Tres(Plano), Dos(Acta)", [])


@pytest.mark.parametrize(
    "codes",
    [[1.9, 1.10], [datetime.date(2026, 2, 1)], ["1-feb"], ["1.23E+15"], [1234567890123456789]],
)
def test_a_code_that_the_spreadsheet_changed_is_an_error(archive, codes):
    archive.records("a.xlsx", xlsx([HEAD, *([code, "Carta"] for code in codes)]))
    assert archive.problem("code-retyped")["row"] == len(codes) + 1


def test_a_format_restores_zeros_and_months(archive):
    book = workbook(
        A=[["Código", "Título", "Fecha"], [7, "Una", datetime.date(1950, 3, 1)], [1.1, "Dos"]]
    )
    for address, code in (("A2", "000"), ("A3", "0.00"), ("C2", "mmm-yy")):
        book.active[address].number_format = code
    units = archive.records("a.xlsx", saved(book)).units()
    assert [(u["reference"], u["end"]) for u in units] == [("007", "1950-03"), ("1.10", None)]


@pytest.mark.parametrize(
    ("cell", "start", "problems"),
    [
        ("1.950", "1950", []),
        ("1950.0", "1950", []),
        (1.95, "1950", ["date-retyped"]),
        (18356, "1950-04-03", ["date-retyped"]),
        (datetime.date(1905, 5, 3), "1905-05-03", ["years-as-days"]),
    ],
)
def test_dates_that_the_spreadsheet_changed(archive, cell, start, problems):
    archive.records("a.xlsx", xlsx([["Título", "Fecha"], ["Carta", cell]]))
    assert (archive.unit()["start"], archive.problems()) == (start, problems)


def test_an_embargo_year_formatted_as_a_date_still_holds(archive):
    archive.records(
        "a.xlsx", xlsx([["Título", "Cerrado hasta"], ["Carta", datetime.date(1905, 12, 1)]])
    )
    assert archive.check()["records"]["withheld"] == 1


def test_shields_against_formulas_are_removed(archive):
    unit = archive.csv("Código,Título,Notas\n=\"007\",'=Suma,'t Hooft").unit()
    assert (unit["reference"], unit["title"], notes(unit)) == ("007", "=Suma", ["'t Hooft"])


@pytest.mark.parametrize(
    ("header", "values", "code", "titles"),
    [
        ("Estado", ("borrador", "publicado"), "column-may-withhold", ["Dos"]),
        ("¿Mostrar en el portal?", ("no", "sí"), "column-guard-unmapped", ["Dos"]),
        ("Contiene datos sensibles", ("sí", "no"), "column-guard-unmapped", ["Dos"]),
        ("Chingolo", ("no", "sí"), "column-unmapped", ["Una", "Dos"]),
    ],
)
def test_an_unknown_guard_is_reported_with_a_setting_that_works(
    archive, header, values, code, titles
):
    archive.csv("Título,{}\nUna,{}\nDos,{}".format(header, *values))
    archive.settings(archive.problem(code)["remedy"].partition("\n")[2])
    assert archive.titles() == titles


def test_false_friends(archive):
    archive.csv(
        "Título,Padre,Madre,Ruta,Fecha (de ingreso)\nBautismo,Juan,Ana,C:\\fotos\\a.jpg,1999"
    )
    assert (archive.tree(), archive.unit()["start"]) == ("Bautismo", None)


def test_a_stray_cell_far_away_is_refused(archive):
    book = workbook(A=[["Título"], ["Una"]])
    book.active["XFD1000000"] = "x"
    assert archive.records("a.xlsx", saved(book)).problems() == ["table-too-large"]


def test_a_zip_bomb_is_refused(archive):
    stream = io.BytesIO(xlsx([["Título"], ["Una"]]))
    with zipfile.ZipFile(stream, "a", zipfile.ZIP_DEFLATED) as package:
        package.writestr("xl/filler.xml", bytes(60_000_000))
    assert archive.records("a.xlsx", stream.getvalue()).problems() == ["workbook-too-large"]


def test_an_endless_cell_is_refused(archive):
    assert archive.csv("Título,Notas\nUna," + "x" * 1_000_001).problem("cell-too-long")["row"] == 2


def test_titles_that_begin_like_totals_or_signatures_are_records(archive):
    archive.csv("Título,Fecha\nTotal de ventas,1950\nElaborado por los vecinos,")
    assert archive.titles() == ["Total de ventas", "Elaborado por los vecinos"]


def test_a_forms_heading_is_not_its_headers(archive):
    archive.csv("Fondo,Alcaldía,Fecha,hoy\nCódigo,Título,Notas,Lugar\nA,Una,,")
    assert archive.titles() == ["Una"]


def test_an_encoding_that_is_not_western_is_not_passed_as_windows_text(archive):
    archive.records("a.csv", "Title\n芭斑减汗芭斑".encode("gbk"))
    assert archive.problems() == ["encoding-guessed"]


def test_the_formato_basico_is_chosen_by_its_tags_and_keeps_a_guard(archive):
    archive.csv("01,10,20,Publicar\nA,Una,1950,no\nB,Dos,1951,")
    assert (archive.reading().profile, len(archive.units())) == ("formato-basico", 1)
