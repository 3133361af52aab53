"""What a spreadsheet's formatting cancels, hides or says about its cells."""

import io
import struct
import zipfile

import openpyxl
import pytest
import xlsxwriter
import xlwt
from odf import office, opendocument, style, table, text
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Color, Font, PatternFill

from legajo.archive.settings.schema import FileSettings
from legajo.model.problem import BuildError
from legajo.read.containers.sheets import markup_tables, workbook, xls
from legajo.read.source import Source
from tests.read.test_sheets import saved

STRUCK, UNSEEN = ("", True), ("", False)


@pytest.fixture
def read(tmp_path):
    def first_sheet(data):
        (path := tmp_path / "a.xls").write_bytes(data)
        source = Source(path, path.name, FileSettings())
        return (workbook if workbook.recognises(source) else markup_tables).tables(source)[0]

    return first_sheet


def test_xlsx_from_openpyxl(read):
    sheet = (book := openpyxl.Workbook()).active
    sheet.append(["x"] * 7)
    sheet.append(["row"])
    sheet.append([CellRichText("Carta ", TextBlock(InlineFont(strike=True), "de Ana"), " Paz")])
    sheet["A1"].font = sheet["H1"].font = sheet.row_dimensions[2].font = Font(strike=True)
    sheet["B1"].font = Font(color=Color(theme=0, tint=-0.05))
    sheet["C1"].fill = PatternFill("solid", fgColor=Color(indexed=8))
    sheet["D1"].number_format = ";;;"
    sheet["E1"].font = Font(size=1)
    sheet["F1"].font, sheet["F1"].fill = Font(color="FFFFFF"), PatternFill("solid", "000080")
    sheet["G1"].font = Font(color="BBBBBB")
    sheet.row_dimensions[3].height, sheet.column_dimensions["B"].width = 0.75, 0.1
    found = read(saved(book))
    unseen = {(0, column): UNSEEN for column in (1, 2, 3, 4)}
    assert found.cancelled == {(0, 0): STRUCK, (1, 0): STRUCK, (2, 0): ("Carta Paz", True)} | unseen
    assert (found.hidden_rows, found.hidden_columns) == ({2}, {1})


def from_xlsxwriter():
    with xlsxwriter.Workbook(stream := io.BytesIO()) as book:
        sheet, white = book.add_worksheet(), book.add_format({"font_color": "white"})
        sheet.add_table("A1:A2", {"columns": [{"header": "Título", "header_format": white}]})
        sheet.write_rich_string("A2", "Carta ", white, "de Ana")
        sheet.merge_range("C4:D4", "In a margin", book.add_format())
        sheet.set_column("C:C", 0.1)
        sheet.set_default_row(hide_unused_rows=True)
        sheet.write_comment("B2", "No\npublicar")
        sheet.insert_textbox("F1", "Borrador")
        sheet.set_header('&C&"Arial,Bold"&14Uso && archivo&R&P')
    return stream.getvalue()


def test_xlsx_from_xlsxwriter(read):
    found = read(from_xlsxwriter())
    assert found.cancelled == {(1, 0): ("Carta", False)}
    assert found.comments == {(1, 1): "No\npublicar"}
    assert found.banners == ["Borrador", "Uso & archivo"]
    assert (found.hidden_rows, found.hidden_columns) == ({2}, set())


@pytest.mark.parametrize("part", ["xl/styles.xml", "xl/comments1.xml"])
def test_damaged_formatting_is_not_taken_for_none(read, part):
    whole = zipfile.ZipFile(io.BytesIO(from_xlsxwriter()))
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as package:
        for name in whole.namelist():
            package.writestr(name, whole.read(name)[: -20 if name == part else None])
    with pytest.raises(BuildError):
        read(stream.getvalue())


def test_xls(read):
    sheet = (book := xlwt.Workbook()).add_sheet("Hoja")
    dark = "font: colour white; pattern: pattern solid, fore_colour dark_blue"
    for column, look in enumerate(["font: struck_out on", "font: colour white", dark]):
        sheet.write(0, column, "x", xlwt.easyxf(look))
    sheet.write(0, 3, 7, xlwt.easyxf(num_format_str=";;;"))
    sheet.write(1, 0, "ł" * 9000)  # runs over several records
    sheet.write_rich_text(2, 0, ["Carta ", ("de Ana", xlwt.easyfont("struck_out on"))])
    sheet.row(1).height, sheet.col(2).width = 15, 20
    sheet.header_str, sheet.footer_str = b"&CReservado", b"&P"
    found = read(saved(book))
    assert found.cancelled == {
        (0, 0): STRUCK,
        (0, 1): UNSEEN,
        (0, 3): UNSEEN,
        (2, 0): ("Carta", True),
    }
    assert (found.hidden_rows, found.hidden_columns, found.banners) == ({1}, {2}, ["Reservado"])


def test_ods(read):
    book = opendocument.OpenDocumentSpreadsheet()
    book.styles.addElement(white := style.Style(name="white", family="table-cell"))
    white.addElement(style.TextProperties(color="#ffffff"))
    book.automaticstyles.addElement(struck := style.Style(name="struck", family="text"))
    struck.addElement(style.TextProperties(textlinethroughstyle="solid"))
    book.spreadsheet.addElement(sheet := table.Table(name="Hoja"))
    sheet.addElement(row := table.TableRow())
    for cell in (cells := [table.TableCell(stylename=white), table.TableCell(), table.TableCell()]):
        row.addElement(cell)
    cells[0].addElement(text.P(text="x"))
    cells[1].addElement(paragraph := text.P(text="Carta "))
    paragraph.addElement(text.Span(stylename=struck, text="de Ana"))
    cells[2].addElement(note := office.Annotation())
    note.addElement(text.P(text="No publicar"))
    found = read(saved(book))
    assert found.cancelled == {(0, 0): UNSEEN, (0, 1): ("Carta", True)}
    assert found.comments == {(0, 2): "No publicar"}


def test_excel_xml(read):
    found = read(b"""<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
    <Styles><Style ss:ID="s"><Font ss:StrikeThrough="1"/></Style></Styles><Worksheet ss:Name="H"><Table>
    <Row ss:StyleID="s" ss:Height="0"><Cell><Data>x</Data><Comment><Data>No&#10;publicar</Data></Comment></Cell></Row>
    <Row><Cell><Data>Carta <S>de Ana</S></Data></Cell></Row></Table>
    <WorksheetOptions><PageSetup><Header Data="&amp;CReservado"/></PageSetup></WorksheetOptions></Worksheet></Workbook>""")
    assert found.cancelled == {(0, 0): STRUCK, (1, 0): ("Carta", True)}
    assert found.comments == {(0, 0): "No\npublicar"}
    assert (found.hidden_rows, found.banners) == ({0}, ["Reservado"])


def test_html(read):
    found = read(b"""<html><style><!-- .old {text-decoration: line-through} thead th {background: navy} --></style><table>
    <thead><tr><th style="color: white">x</th><th title="No\npublicar">x<del> </del></th></tr></thead>
    <tr class="old"><td>x<!-- ojo --></td><td></td></tr>
    <tr><td>Carta <span style="display: none">de Ana</span></td><td><font color="#fff">x</font></td></tr></table>""")
    assert found.cancelled == {(1, 0): STRUCK, (2, 0): ("Carta", False), (2, 1): UNSEEN}
    assert found.comments == {(0, 1): "No\npublicar", (1, 0): "ojo"}


def test_xls_notes_and_text_boxes():
    def record(kind, body=b""):
        return struct.pack("<HH", kind, len(body)) + body

    def box(number, words):
        drawn = record(0x5D, struct.pack("<4H", 0x15, 18, 25, number))
        heading = record(0x1B6, struct.pack("<10xH6x", len(words)))
        return drawn + heading + record(0x3C, b"\0" + words) + record(0x3C, bytes(16))

    # xlwt writes neither, so their records take the place of its page header's.
    sheet = (book := xlwt.Workbook()).add_sheet("Hoja")
    sheet.write(0, 0, "x")
    added = (
        box(1, b"No\npublicar") + box(2, b"Borrador") + record(0x1C, struct.pack("<4H", 0, 1, 0, 1))
    )
    sheet.header_str, sheet.footer_str = b"h" * (len(added) - 7), b""
    data = saved(book)
    start = data.index(b"h" * 20) - 7
    (found,) = xls.survey(data[:start] + added + data[start + len(added) :], "a.xls")
    assert (found.comments, found.banners) == ({(0, 1): "No\npublicar"}, ["Borrador"])
