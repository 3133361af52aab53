"""A format that is not read is called by its name."""

import gzip
import sqlite3
from contextlib import closing

import pytest

from tests.read.test_sheets import as_xls
from tests.support.text_documents import package


def compound(stream):
    return b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1".ljust(512, b"\0") + f"{stream}\0".encode("utf-16-le")


FILES = [
    ("a.doc", compound("WordDocument"), "Word 97-2003", "format-document"),
    ("a.doc", rb"{\rtf1\ansi Carta}", "RTF", "format-document"),
    ("a.pages", package({"Index/Document.iwa": ""}), "Pages", "format-document"),
    ("a.numbers", package({"Index/Document.iwa": ""}), "Numbers", "format-spreadsheet"),
    ("a.xlsb", package({"xl/workbook.bin": ""}), "XLSB", "format-spreadsheet"),
    ("a.pptx", package({"ppt/presentation.xml": ""}), "PowerPoint", "format-slides"),
    ("a.ppt", compound("PowerPoint Document"), "PowerPoint", "format-slides"),
    (
        "a.odp",
        package({"mimetype": "application/vnd.oasis.opendocument.presentation", "content.xml": ""}),
        "Presentation",
        "format-slides",
    ),
    ("a.mdb", b"\0\1\0\0Standard Jet DB\0", "Access", "format-access"),
    ("a.accdb", b"\0\1\0\0Standard ACE DB\0", "Access", "format-access"),
    ("a.fmp12", b"\0\1\0\0\0\2\0\1\0\5\0\2\0\2\xc0HBAM7", "FileMaker", "format-database"),
    (
        "a.txt",
        b"-- Respaldo\n/*!40101 SET NAMES utf8 */;\nCREATE TABLE a (b int);",
        "SQL",
        "format-database",
    ),
    ("a.parquet", b"PAR1\x15\4\x15", "Parquet", "format-database"),
    ("a.ris", "TY  - BOOK\r\nTI  - Faros\r\nER  -".encode("utf-16"), "RIS", "format-citations"),
    ("a.bib", b"\xef\xbb\xbf% Libros\n@book{faros, title={Faros}}", "BibTeX", "format-citations"),
    ("a.zip", package({"inventario.csv": "Título\nCarta"}), "ZIP", "format-packed"),
    ("a.rar", b"Rar!\x1a\x07\0", "RAR", "format-packed"),
    ("a.7z", b"7z\xbc\xaf\x27\x1c\0", "7z", "format-packed"),
    ("a.csv.gz", gzip.compress(b"Title\nCarta", mtime=0), "gzip", "format-packed"),
    ("a.ttl", b"@prefix dc: <http://purl.org/dc/terms/> .", "Turtle", "format-standard"),
    ("a.xml", b"<lidoWrap><lido/></lidoWrap>", "LIDO", "format-standard"),
    ("a.xml", b"<TEI><teiHeader/></TEI>", "TEI", "format-standard"),
    (
        "a.xml",
        b"<OAI-PMH><record><metadata><RDF><Agent/></RDF></metadata></record></OAI-PMH>",
        "RDF",
        "format-standard",
    ),
    (
        "a.xml",
        b"<mets><dmdSec><mods><abstract>Carta</abstract></mods></dmdSec></mets>",
        "METS",
        "format-standard",
    ),
    ("a.xlsx", compound("EncryptedPackage"), "", "file-password"),
]


@pytest.mark.parametrize(
    ("name", "content", "called", "code"), FILES, ids=[each[2] for each in FILES]
)
def test_the_error_names_the_file_and_its_format(archive, name, content, called, code):
    (problem,) = archive.records(name, content).check()["problems"]
    assert (problem["code"], problem["severity"], problem["file"]) == (
        code,
        "error",
        f"records/{name}",
    )
    assert called in problem["message"]


def test_a_database_that_sqlite_wrote_is_named(archive):
    with closing(sqlite3.connect(archive.root / "records/a.db")) as database:
        database.execute("CREATE TABLE a (b)")
    assert "SQLite" in archive.problem("format-database")["message"]


def test_a_workbook_that_embeds_a_document_is_still_read(archive):
    book = as_xls([["Código", "Título"], ["A-1", "Carta"]])
    assert archive.records(
        "a.xls", book + "WordDocument\0".encode("utf-16-le").ljust(512)
    ).titles() == ["Carta"]


@pytest.mark.parametrize(
    "title", ["Set de fotos", "Create", "PAR1", "@archivo", "-- Inventario --"]
)
def test_a_table_whose_first_words_are_like_a_signature_is_read(archive, title):
    assert archive.csv(f"{title}\nCódigo,Título\nA-1,Carta").titles() == ["Carta"]
