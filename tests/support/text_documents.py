"""Writes one small document as DOCX, ODT and FODT.

Each writer has the same methods, and they take and return pieces of its own XML.
"""

import io
import zipfile

_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def package(parts):
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        for name, content in parts.items():
            archive.writestr(zipfile.ZipInfo(name), content)
    return stream.getvalue()


class Writer:
    def table(self, *rows, widths=()):
        """A row is a list of cells, or XML. A cell is a text, or comes from `cell`."""
        lines = (row if isinstance(row, str) else self.row(*row) for row in rows)
        return self._table("".join(lines), widths)

    def _cells(self, cells):
        return "".join(each if each.startswith(self.CELL) else self.cell(each) for each in cells)


class Word(Writer):
    name, CELL = "inventario.docx", "<w:tc>"

    def __init__(self, namespace="http://schemas.openxmlformats.org/wordprocessingml/2006/main"):
        self._namespace, self._notes = namespace, {"comment": [], "footnote": []}

    def _run(self, text, properties=""):
        return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{text}</w:t></w:r>"

    def p(self, *parts, level=0):
        style = f'<w:pPr><w:pStyle w:val="Ttulo{level}"/></w:pPr>' if level else ""
        return f"<w:p>{style}{''.join(each if each[:1] == '<' else self._run(each) for each in parts)}</w:p>"

    def struck(self, text):
        return self._run(text, "<w:strike/>")

    def hidden(self, text):
        return self._run(text, '<w:rStyle w:val="Oculto"/>')

    def white(self, text):
        return self._run(text, '<w:color w:val="FFFFFF"/>')

    def deleted(self, text):
        return f"<w:del><w:r><w:delText>{text}</w:delText></w:r></w:del>"

    def _note(self, kind, text):
        notes = self._notes[kind]
        notes.append(f'<w:{kind} w:id="{len(notes)}">{self.p(text)}</w:{kind}>')
        return f'<w:r><w:{kind}Reference w:id="{len(notes) - 1}"/></w:r>'

    def comment(self, text):
        return self._note("comment", text)

    def footnote(self, text):
        return self._note("footnote", text)

    def text_box(self, content):
        box = f"<w:txbxContent>{content}</w:txbxContent>"
        return f"<w:r><v:AlternateContent><v:Choice>{box}</v:Choice><v:Fallback>{box}</v:Fallback></v:AlternateContent></w:r>"

    def check_box(self, is_ticked):
        return f'<w:r><w:fldChar><w:ffData><w:checkBox><w:default w:val="{int(is_ticked)}"/></w:checkBox></w:ffData></w:fldChar></w:r>'

    def embedded(self):
        return "<w:r><w:object><v:OLEObject/></w:object></w:r>"

    def cell(self, *parts, across=1, down=1, covered=False, blocks="", dark=False):
        merge = "<w:vMerge/>" if covered else '<w:vMerge w:val="restart"/>' if down > 1 else ""
        shade = '<w:shd w:fill="003366"/>' * dark
        return f'<w:tc><w:tcPr><w:gridSpan w:val="{across}"/>{merge}{shade}</w:tcPr>{blocks}{self.p(*parts)}</w:tc>'

    def row(self, *cells, hidden=False):
        return f"<w:tr><w:trPr>{'<w:hidden/>' * hidden}</w:trPr>{self._cells(cells)}</w:tr>"

    def _table(self, rows, widths):
        grid = "".join(f'<w:gridCol w:w="{width * 20}"/>' for width in widths)
        return f"<w:tbl><w:tblGrid>{grid}</w:tblGrid>{rows}</w:tbl>"

    def file(self, *blocks, header="", watermark=""):
        styles = "".join(
            f'<w:style w:styleId="Ttulo{n}"><w:pPr><w:outlineLvl w:val="{n - 1}"/></w:pPr></w:style>'
            for n in (1, 2)
        )
        styles += '<w:style w:styleId="Base"><w:rPr><w:vanish/></w:rPr></w:style><w:style w:styleId="Oculto"><w:basedOn w:val="Base"/></w:style>'
        styles += '<w:style w:styleId="Azul"><w:tblStylePr w:type="firstRow"><w:tcPr><w:shd w:fill="003366"/></w:tcPr></w:tblStylePr></w:style>'
        parts = {
            "styles": styles,
            "header": self.p(
                header, f'<w:r><w:pict><v:textpath string="{watermark}"/></w:pict></w:r>'
            ),
            **{f"{kind}s": "".join(notes) for kind, notes in self._notes.items()},
        }
        links = "".join(
            f'<Relationship Type="{_RELATIONS}/{kind}" Target="{kind}.xml"/>' for kind in parts
        )
        parts["document"] = f"<w:body>{''.join(blocks)}</w:body>"
        return package(
            {"word/_rels/document.xml.rels": f"<Relationships>{links}</Relationships>"}
            | {
                f"word/{kind}.xml": f'<w:{kind} xmlns:w="{self._namespace}" xmlns:v="urn:v">{content}</w:{kind}>'
                for kind, content in parts.items()
            }
        )


class OpenDocument(Writer):
    name, CELL = "inventario.odt", ("<table:table-cell", "<table:covered")
    MEDIA_TYPE = "application/vnd.oasis.opendocument.text"
    NAMESPACES = " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for prefix, name in {
            **{each: each for each in ("office", "style", "table", "text", "form")},
            "draw": "drawing",
            "fo": "xsl-fo-compatible",
        }.items()
    )

    def __init__(self):
        self._changes, self._boxes = [], []
        self._styles = {
            ("text", "Tachado"): '<style:text-properties style:text-line-through-style="solid"/>',
            ("text", "Oculto"): '<style:text-properties text:display="none"/>',
            ("text", "Blanco"): '<style:text-properties fo:color="#ffffff"/>',
            (
                "table-cell",
                "Oscura",
            ): '<style:table-cell-properties fo:background-color="#003366"/>',
        }

    def p(self, *parts, level=0):
        text = "".join(parts)
        return (
            f'<text:h text:outline-level="{level}">{text}</text:h>'
            if level
            else f"<text:p>{text}</text:p>"
        )

    def struck(self, text):
        return f'<text:span text:style-name="Tachado">{text}</text:span>'

    def hidden(self, text):
        return f'<text:span text:style-name="Oculto">{text}</text:span>'

    def white(self, text):
        return f'<text:span text:style-name="Blanco">{text}</text:span>'

    def deleted(self, text):
        key = len(self._changes)
        self._changes.append(
            f'<text:changed-region text:id="c{key}"><text:deletion>{self.p(text)}</text:deletion></text:changed-region>'
        )
        return f'<text:change text:change-id="c{key}"/>'

    def comment(self, text):
        return f"<office:annotation>{self.p(text)}</office:annotation>"

    def footnote(self, text):
        return f"<text:note><text:note-citation>1</text:note-citation><text:note-body>{self.p(text)}</text:note-body></text:note>"

    def text_box(self, content):
        return f"<draw:frame><draw:text-box>{content}</draw:text-box></draw:frame>"

    def check_box(self, is_ticked):
        key = len(self._boxes)
        self._boxes.append(
            f'<form:checkbox form:id="b{key}" form:current-state="{"" if is_ticked else "un"}checked"/>'
        )
        return f'<draw:control draw:control="b{key}"/>'

    def embedded(self):
        return "<draw:frame><draw:object/></draw:frame>"

    def cell(self, *parts, across=1, down=1, covered=False, blocks="", dark=False):
        if covered:
            return (
                f"<table:covered-table-cell>{self.p(*parts)}</table:covered-table-cell>"
                + "<table:covered-table-cell/>" * (across - 1)
            )
        return (
            f'<table:table-cell table:style-name="{"Oscura" * dark}" table:number-columns-spanned="{across}" '
            f'table:number-rows-spanned="{down}">{blocks}{self.p(*parts)}</table:table-cell>'
        ) + "<table:covered-table-cell/>" * (across - 1)

    def row(self, *cells, hidden=False):
        return f'<table:table-row table:visibility="{"collapse" if hidden else "visible"}">{self._cells(cells)}</table:table-row>'

    def _table(self, rows, widths):
        for width in widths:
            self._styles["table-column", f"c{width}"] = (
                f'<style:table-column-properties style:column-width="{width}pt"/>'
            )
        columns = "".join(f'<table:table-column table:style-name="c{width}"/>' for width in widths)
        return f"<table:table>{columns}{rows}</table:table>"

    def _sections(self, blocks, header, watermark):
        styles = "".join(
            f'<style:style style:family="{family}" style:name="{name}">{content}</style:style>'
            for (family, name), content in self._styles.items()
        )
        margin = self.p(header) + self.p(
            f"<draw:custom-shape>{self.p(watermark)}</draw:custom-shape>"
        )
        return (
            f'<office:styles>{styles}</office:styles><office:master-styles><style:master-page style:name="Standard">'
            f"<style:header>{margin}</style:header></style:master-page></office:master-styles>",
            f"<office:body><office:text><office:forms>{''.join(self._boxes)}</office:forms>"
            f"<text:tracked-changes>{''.join(self._changes)}</text:tracked-changes>{''.join(blocks)}</office:text></office:body>",
        )

    def file(self, *blocks, header="", watermark=""):
        styles, content = (
            f"<office:document-content {self.NAMESPACES}>{each}</office:document-content>"
            for each in self._sections(blocks, header, watermark)
        )
        return package({"mimetype": self.MEDIA_TYPE, "styles.xml": styles, "content.xml": content})


class FlatOpenDocument(OpenDocument):
    name = "inventario.fodt"

    def file(self, *blocks, header="", watermark=""):
        content = "".join(self._sections(blocks, header, watermark))
        return f'<office:document {self.NAMESPACES} office:mimetype="{self.MEDIA_TYPE}">{content}</office:document>'.encode()
