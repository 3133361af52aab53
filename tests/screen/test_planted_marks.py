"""Workbooks made at random, with marks of several kinds, and searched for what those mark."""

import random

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Font

from tests.support.pictures import picture
from tests.support.traces import traces

SECRET = "zumbayllu"
LANGUAGES = {
    "es": ("Código", "Título", "Serie", "Observaciones", "Forma de ingreso", "Sí", "No"),
    "pt": ("Código", "Título", "Série", "Observações", "Procedência", "Sim", "Não"),
    "en": ("Reference code", "Title", "Series", "Notes", "Source of acquisition", "Yes", "No"),
}
ORDERS = (
    "NO PUBLICAR",
    "no difundir hasta 2050",
    "Não divulgar",
    "Do not put online",
    "Solo uso interno",
    "Confidential",
)
CLOSING_HEADERS = ("Excluir de la web", "Datos personales", "Sigilo", "Hide from site", "Secreto")
OPENING_HEADERS = ("Difusión", "Exibir no site", "Show online", "Publicar", "¿Va al portal?")


class Workbook:
    """A sheet of open rows, to which each method adds something closed in its own way."""

    def __init__(self, archive, seed):
        self.archive, self.random = archive, random.Random(seed)
        *headers, self.yes, self.no = LANGUAGES[self.random.choice(list(LANGUAGES))]
        self.headers = headers
        order = self.random.sample(range(5), 5)
        self.code, self.title, self.series, self.notes, self.source = (n + 1 for n in order)
        self.book = openpyxl.Workbook()
        self.sheet = self.book.active
        for header, column in zip(headers, order, strict=True):
            self.sheet.cell(1, column + 1, header)
        self.open_titles, self.flags = [], {}
        self.add_open_rows()

    def add(self, title, is_open=False):
        row = self.sheet.max_row + 1
        self.sheet.cell(row, self.code, f"AB-{row}")
        self.sheet.cell(row, self.title, f"{title} {row}")
        self.sheet.cell(row, self.series, "Actas")
        if is_open:
            self.open_titles.append(f"{title} {row}")
        return row

    def add_open_rows(self):
        for _ in range(self.random.randint(2, 4)):
            self.add(self.random.choice(("Carta", "Oficio reservado", "Plano")), is_open=True)

    def order(self):
        return self.random.choice(ORDERS)

    def note(self):
        self.sheet.cell(self.add(SECRET), self.notes, self.order())

    def comment(self):
        cell = self.sheet.cell(self.add(SECRET), self.random.randint(1, 5))
        cell.comment = Comment(self.order(), "Archivo")

    def sheet_name(self):
        other = self.book.create_sheet(self.order())
        other.append(self.headers[:2])
        other.append(["CD-1", SECRET])

    def banner(self):
        other = self.book.create_sheet("Planos")
        for row in ([self.order()], self.headers[:2], ["EF-1", SECRET]):
            other.append(row)

    def bracket(self):
        self.column(f"{self.headers[3]} ({self.order()})")

    def column(self, header):
        cell = self.sheet.cell(1, self.sheet.max_column + 1, header)
        self.sheet.cell(2, cell.column, SECRET)
        return cell

    def closing_column(self):
        self.flag(CLOSING_HEADERS, self.random.choice((self.yes, "x")), self.no)

    def opening_column(self):
        self.flag(OPENING_HEADERS, self.random.choice((self.no, None)), self.yes)

    def flag(self, headers, closed, opened):
        column = self.sheet.cell(1, self.sheet.max_column + 1, self.random.choice(headers)).column
        self.flags[column] = (self.add(SECRET), closed, opened)

    def struck_row(self):
        self.sheet.cell(self.add(SECRET), self.title).font = Font(strike=True)

    def white_row(self):
        self.sheet.cell(self.add(SECRET), self.title).font = Font(color="FFFFFF")

    def struck_word(self):
        struck = TextBlock(InlineFont(strike=True), SECRET)
        self.sheet.cell(self.add("Nota", is_open=True), self.notes, CellRichText("De ", struck))

    def flat_row(self):
        self.sheet.row_dimensions[self.add(SECRET)].height = 0.5

    def hidden_column(self):
        header = self.random.choice(("Autor", "Materias", "Lugar", "Location"))
        self.sheet.column_dimensions[self.column(header).column_letter].hidden = True

    def old_copy(self):
        name = self.random.choice(("a - copia.csv", "antiguo/a.csv", "a.csv.bak"))
        self.archive.csv(f"Código,Título\nAB-900,{SECRET}\n", name)

    def second_parent(self):
        rows = f"G1,Álbum,,sí\nG2,Otro,,no\nG3,{SECRET},G1{self.random.choice('|;')}G2,sí"
        self.archive.csv(f"Código,Título,Padre,Publicar\n{rows}\n", "álbumes.csv")
        self.open_titles.append("Álbum")

    def scan(self):
        row = self.add("Foto", is_open=True)
        self.archive.write(f"content/media/{self.order()}/AB-{row}/{SECRET}.jpg", picture())

    def donor(self):
        contact = self.random.choice(("RUT 12.345.678-9", "tel. 2345 6789", "ana@example.org"))
        self.sheet.cell(self.add("Diario", is_open=True), self.source, f"{SECRET}, {contact}")

    def save(self):
        for column, (marked, closed, opened) in self.flags.items():
            for row in range(2, self.sheet.max_row + 1):
                self.sheet.cell(row, column, closed if row == marked else opened)
        self.book.save(self.archive.root / "records/a.xlsx")


MARKS = [
    Workbook.note, Workbook.comment, Workbook.sheet_name, Workbook.banner, Workbook.bracket,
    Workbook.closing_column, Workbook.opening_column, Workbook.struck_row, Workbook.white_row,
    Workbook.struck_word, Workbook.flat_row, Workbook.hidden_column, Workbook.old_copy,
    Workbook.second_parent, Workbook.scan, Workbook.donor,
]  # fmt: skip


@pytest.mark.parametrize("seed", range(2 * len(MARKS)))
def test_marked_text_is_in_no_output_and_every_open_row_is_published(archive, seed):
    book = Workbook(archive, seed)
    for plant in dict.fromkeys((MARKS[seed % len(MARKS)], *book.random.sample(MARKS, 3))):
        plant(book)
        book.add_open_rows()
    book.save()
    archive.settings(f'base_url = "https://example.org/"\npdf = {str(seed % 8 == 0).lower()}')
    assert archive.build(jobs=1)["ok"]
    assert traces(archive.files() | {"permalinks.tsv": archive.ledger.read_bytes()}, SECRET) == []
    assert set(archive.titles()) == {*book.open_titles, "Actas"}
