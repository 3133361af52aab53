"""A small, sound file of every kind that is read. Each is its files' contents by their suffixes."""

import json
from html import escape

from tests.export.test_catalog import as_aleph, as_json
from tests.read import test_dublin_core as dublin_core
from tests.read import test_eac as eac
from tests.read import test_json_rows as json_rows
from tests.read import test_mods as mods
from tests.read import test_sheets as sheets
from tests.read import test_unimarc as unimarc
from tests.support import dbase, isis
from tests.support.marc import fixed, iso2709, marcxml, record
from tests.support.text_documents import FlatOpenDocument, OpenDocument, Word

ROWS = [
    [
        "Código",
        "Título",
        "Estado de publicación",
        "Fecha",
        "Nivel",
        "Padre",
        "Signatura",
        "Materias",
    ],
    ["A", "Fondo del Faro", "publicado", "1901-1950", "Fondo", "", "", "Faros -- Historia"],
    ["A-1", "Petición", "", "15/03/1927", "Expediente", "A", "a(114)c.1", "Aceite|Luz"],
    ["A-2", "Acta", "borrador", "ca. 1930", "Expediente", "A", "Caja 3", ""],
]
PHOTOGRAPH = record(
    "001 77",
    "007 kh bo ",
    fixed(),
    """
    020 __$a9780306406157
    024 8_$aFAR-1
    041 __$aspaeng
    045 0_$bd19270315
    100 1_$aLuna, Ana,$d1880-1950$4pht
    245 13$6880-01$aEl cañón :$bvista /$cAna Luna.
    260 __$aValparaíso :$bArmada,$c[1927?]
    300 __$a1 foto ;$c9 x 12 cm
    505 0_$aUno -- Dos
    506 1_$aReservado
    541 0_$aDonante$hcien
    650 _4$aFaros$zChile
    773 0_$tÁlbum$w(XA)76
    852 __$ja(114)c.1$xinterna
    856 40$uhttps://example.org/1
    880 10$6245-01$aМаяк
    """,
)
HOLDINGS = record("001 9", "004 77", "853 __$81$av.$i(year)", "863 __$81.1$a1-3$i1979", kind="y ")
AUTHORITY = record(
    "001 5",
    "046 __$f1880",
    "100 1_$aLuna, Ana",
    "400 1_$aLuna, A.",
    "500 1_$wa$aSá, Rui",
    kind="z ",
)
MARC = (PHOTOGRAPH, HOLDINGS, AUTHORITY)
UNIMARC = unimarc.unimarc(
    *unimarc.BOOK,
    "116 __$afz",
    "327 __$aUno$aDos",
    "461 _0$1001A1$12001 $aÁlbum$1700 1$aSá$bRui",
    "710 02$aMarinha$cLisboa",
)
NUMBERED = [
    [(3006, "k"), (3007, "m"), (1, str(n)), (245, "10^aEl cañón^cAna"), (260, "##^c1927")]
    for n in (1, 2)
]
EAD = """<ead><eadheader><eadid>F</eadid></eadheader><archdesc level="fonds"><did><unitid countrycode="CL">A</unitid>
<unittitle>Fondo <emph render="italic">Faro</emph></unittitle><unitdate normal="1901/1950">1901-1950</unitdate>
<origination><persname role="pht">Luna, Ana</persname></origination><langmaterial><language langcode="spa"/></langmaterial></did>
<scopecontent><head>Nota</head><p>Ver <ref target="c2">acta</ref></p><list type="ordered"><item>Uno</item></list>
<table><tgroup cols="1"><tbody><row><entry>a</entry></row></tbody></tgroup></table></scopecontent><dsc><c01 level="file"><did>
<unittitle>Carta</unittitle><container id="b" type="box">3</container><container parent="b" type="folder">1</container><dao href="a.jpg"/>
<unitdatestructured><daterange><fromdate standarddate="1927-03"/><todate standarddate="1928"/></daterange></unitdatestructured></did>
<c02 id="c2" audience="internal"><did><unittitle>Acta</unittitle></did></c02></c01></dsc></archdesc></ead>"""
EXCEL = "urn:schemas-microsoft-com:office:spreadsheet"


def _rows(line, cell):
    return "".join(line.format("".join(cell.format(escape(each)) for each in row)) for row in ROWS)


def _document(w):
    odd = [
        "A-3",
        w.cell(
            "Plano ", w.deleted("viejo"), w.comment("Ver"), w.footnote("Nota"), across=2, down=2
        ),
        w.cell(w.check_box(True)),
    ]
    table = w.table(*ROWS, odd, ["A-4", w.cell(covered=True, across=2)], widths=[50] * 8)
    return w.file(
        w.p("Inventario", level=1),
        table,
        w.p(),
        w.table(*ROWS[:2]),
        w.p(w.text_box(w.p(w.hidden("Fin")))),
        header="Archivo",
    )


def specimens():
    fields = [
        ("CODIGO", "C", 6),
        ("TITULO", "C", 20),
        ("FECHA", "D", 8),
        ("NOTAS", "M", 10),
        ("N", "I", 4),
        ("T", "T", 8),
        ("B", "B", 8),
    ]
    rows = [["A-1", "Petición", "19270315", "Dañada", b"\1\0\0\0", b"\1\1\x25\0" * 2, bytes(8)]] * 2
    found = {
        "csv": {".csv": "\n".join(map(";".join, ROWS))},
        "atom": {
            ".csv": "legacyId,parentId,identifier,title,levelOfDescription,eventDates,eventActors,culture\n1,,A,Fondo,Fonds,1901|1950,Luna|NULL,es\n2,1,1,Carta,Item,,,es\n2,,,Letter,,,,en"
        },
        "xlsx": {".xlsx": sheets.as_xlsx([*ROWS, [7, 1.5, True]])},
        "xls": {".xls": sheets.as_xls([*ROWS, [7, 1.5, "#N/A"]])},
        "ods": {".ods": sheets.as_ods(ROWS)},
        "html": {
            ".xls": "<html><style>.a{color:#000;font-size:9pt}</style><table><col span='2' style='width:9pt'/>"
            + _rows("<tr>{}</tr>", '<td class="a" rowspan="1">{}</td>')
            + "</table></html>"
        },
        "excel xml": {
            ".xml": f'<Workbook xmlns="{EXCEL}" xmlns:ss="{EXCEL}"><Styles><Style ss:ID="a"><Font ss:Size="9"/></Style></Styles><Worksheet ss:Name="H"><Table><Column ss:Index="1" ss:Span="1" ss:Width="50"/>'
            + _rows(
                '<Row ss:Height="12">{}</Row>',
                '<Cell ss:StyleID="a" ss:MergeDown="0"><Data ss:Type="String">{}</Data></Cell>',
            )
            + "</Table></Worksheet></Workbook>"
        },
        "docx": {".docx": _document(Word())},
        "odt": {".odt": _document(OpenDocument())},
        "fodt": {".fodt": _document(FlatOpenDocument())},
        **{
            f"json {shape}": {".json": json_rows.SHAPES[shape]}
            for shape in (
                "pages",
                "keyed",
                "columns",
                "arrays with headers apart",
                "features",
                "fields",
            )
        },
        "dbase": dbase.table(fields, rows, deleted=[1]),
        "foxpro": dbase.table(fields, rows, dbase.VISUAL_FOXPRO),
        "iso 2709": {".mrc": b"".join(map(iso2709, MARC))},
        "marc-8": {
            ".mrc": iso2709(record("245 00$aCa\xe4n\xe2on \x1b(NABC\x1b(B &#x20AC;"), "latin-1")
        },
        "marcxml": {".xml": f"<collection>{''.join(map(marcxml, MARC))}</collection>"},
        "marc json": {".json": json.dumps([json.loads(as_json(each)) for each in MARC])},
        "mrk": {".mrk": "\n".join(map(unimarc.as_mrk, MARC))},
        "aleph": {".seq": as_aleph(PHOTOGRAPH)},
        "typed marc": {".txt": unimarc.as_typed(PHOTOGRAPH) + "\n245: 10 ≠aOtra\n     vista\n"},
        "unimarc": {".xml": marcxml(UNIMARC)},
        "iso 5426": {
            ".mrc": iso2709(unimarc.unimarc(unimarc.CODED, "200 1_$aCora\xd0c\xc4ao"), "latin-1")
        },
        "isis iso": {".iso": isis.iso([each[2:] for each in NUMBERED])},
        "isis dump": {".id": isis.dump(NUMBERED)},
        "isis master": dict(zip((".mst", ".xrf"), isis.master(NUMBERED), strict=True)),
        "caret text": {
            ".txt": "002 ^an^ba^cm^d_\n100 1_^aLuna, Ana\n245 _0^aUno\n260 __^c1927\n\n002 ^an^ba^cm^d_\n245 _0^aDos\n"
        },
        "tagged text": {
            ".txt": "01 cl; a\n10 Aduana\n20 1901-1950\n\n01 cl; a; 1\n10 Cartas\n    recibidas\n"
        },
        "ead": {".xml": EAD},
        "eac-cpf 1": {".xml": eac.OLD},
        "eac-cpf 2": {".xml": eac.NEW},
        "dublin core": {
            ".xml": dublin_core.response(
                dublin_core.harvested(
                    1,
                    dublin_core.CARTA
                    + "<dcterms:isPartOf>Faros</dcterms:isPartOf><dcterms:available>2001</dcterms:available>",
                ),
                dublin_core.harvested(2, "", "deleted"),
            )
        },
        "mods": {
            ".xml": mods.mods(
                mods.FULL
                + mods.related("host", more="<identifier>F</identifier><part><text>3</text></part>")
            )
        },
    }
    return {
        name: {
            suffix: content if isinstance(content, bytes) else content.encode()
            for suffix, content in files.items()
        }
        for name, files in found.items()
    }
