"""Real catalogues come back field for field. What they hold is told by plain readers here."""

import json
import re
from collections import Counter

import pytest
from lxml import etree

from legajo.cli.exporting import export
from legajo.run.options import Options
from tests.support.archive import ROOT, Archive
from tests.support.catalog import BASE, read, run_export

_FOLDER = ROOT.parent / "shared/corpus/marc"
FILES = sorted(p.relative_to(_FOLDER).as_posix() for p in _FOLDER.rglob("*") if p.is_file())


def field(tag, indicators, subfields):
    return tag, indicators + "".join(f"\x1f{code}{text}" for code, text in subfields)


def in_iso2709(data):
    for chunk in filter(bytes.strip, data.split(b"\x1d")):
        head, *bodies = chunk.lstrip(b"\r\n\0").split(b"\x1e")
        tags = [head[n : n + 3].decode("latin-1") for n in range(24, len(head), 12)]
        is_framed = len(tags) == len(bodies) - 1
        fields = [(t, b.decode(errors="replace")) for t, b in zip(tags, bodies, strict=False)]
        yield fields if is_framed else [("999", "its fields do not match its directory")]


def in_xml(data):
    data = re.sub(rb"<\?xml.*?\?>|<!DOCTYPE.*?>", b"", data)
    for record in etree.fromstring(b"<all>%s</all>" % data).iter("{*}record"):
        yield [
            field(
                each.get("tag"),
                (each.get("ind1") or " ")[0] + (each.get("ind2") or " ")[0],
                [(sub.get("code") or "a", sub.text or "") for sub in each.iterfind("{*}subfield")],
            )
            if each.tag.endswith("datafield")
            else (each.get("tag"), each.text or "")
            for each in record.iterchildren("{*}controlfield", "{*}datafield")
        ]


def in_json(text):
    for value in map(json.loads, [text] if text.lstrip()[0] == "[" else text.splitlines()):
        for record in value if isinstance(value, list) else [value]:
            yield [
                (tag, v)
                if isinstance(v, str)
                else field(tag, v["ind1"] + v["ind2"], [s.popitem() for s in v["subfields"]])
                for tag, v in (each.popitem() for each in record["fields"])
            ]


def in_aleph(text):
    records = {}
    for line in filter(None, text.split("\n")):
        number, tag, body = line[:9], line[10:13], line[18:].removesuffix("\r")
        body = line[13:15] + body.replace("$$", "\x1f") if "$$" in body else body.replace("^", " ")
        records.setdefault(number, []).append((tag, body))
    for number, fields in records.items():
        numbered = fields if "001" in dict(fields) else [("001", number), *fields]
        yield [each for each in numbered if each[0] != "LDR"]


def in_mrk(text):
    text = re.sub(r"(?<=.)(?==\d{3}  ..\$)", "\n", text)  # a line break was lost
    for block in re.split(r"(?m)^=(?:LDR|000).*", text)[1:]:
        found = re.findall(r"(?m)^=(\w{3})  (.*?)\r?$", block)
        yield [
            (tag, body[:2].replace("\\", " ") + re.sub(r"\$|\{us\}|\{1F\}", "\x1f", body[2:]))
            for tag, body in found
        ]


def records_in(data):
    """And whether their text can be compared: another encoding, or mnemonics, must change."""
    text = data.decode("utf-8-sig", "replace")
    is_unicode = "\ufffd" not in text and "\x1b" not in text
    if b"\x1e\x1d" in data:
        return in_iso2709(data), is_unicode
    if text.lstrip().startswith("="):
        return in_mrk(text), False
    if text.lstrip().startswith("<"):
        return in_xml(data), True
    return (in_json if text.lstrip()[0] in "[{" else in_aleph)(text), is_unicode


def is_malformed(fields):
    """Text outside any subfield, or a delimiter with no code: it cannot be written back so."""
    data_fields = (body for tag, body in fields if "010" <= tag <= "999")
    return not all(re.fullmatch("(?s)..(\x1f[^\x1f]+)*", body) for body in data_fields)


def compared(records, *, with_text):
    """Without text, what is left is each field's tag, indicators and subfield codes."""

    def shape(tag, body):
        return tag, body[:2] * ("\x1f" in body and tag > "009"), *re.findall("\x1f(.)", body)

    return Counter(
        tuple(each if with_text else shape(*each) for each in fields if BASE not in each[1])
        for fields in records
    )


@pytest.mark.filterwarnings("ignore::pymarc.BadSubfieldCodeWarning")
@pytest.mark.parametrize("name", FILES)
def test_published_records_return_field_for_field(corpus, archive, name):
    source = corpus / "marc" / name
    archive.copy(source)
    for path in (archive.root / "salida.mrc", archive.root / "salida.xml"):
        outcome = export("catalog", archive.root, path, Options(base_url=BASE))
        errors = {each.kind.code for each in outcome.problems if each.is_error}
        if errors != {"export-record-too-long"}:
            break
    if errors:  # records that cannot be read stop an export, as they do a build
        assert not path.exists()
        assert not any(code.startswith("export") for code in errors)
        return
    found = read(path)
    assert None not in found
    in_unimarc = sum(each.kind.code == "export-unimarc" for each in outcome.problems)
    assert len(found) == outcome.account.published - outcome.account.authorities - in_unimarc
    if found:
        original, with_text = records_in(source.read_bytes())
        original = list(original)
        returned = compared(records_in(path.read_bytes())[0], with_text=with_text)
        changed = (returned - compared(original, with_text=with_text)).total()
        assert changed <= sum(map(is_malformed, original))


def test_public_marcxml_is_valid_and_reads_back_into_the_same_tree(corpus, example, tmp_path):
    schema = etree.XMLSchema(file=str(next(corpus.glob("schemas/*/MARC21slim.xsd"))))
    again = Archive(tmp_path)
    path = again.root / "records/todo.xml"
    assert run_export(example, path, "marcxml") == []
    schema.assertValid(etree.parse(path))

    def places(archive):
        units = {each["url"]: each for each in archive.units()}
        return Counter(
            (u["title"], u["level"], u["start"], u["end"], units.get(u["parent"], {}).get("title"))
            for u in units.values()
        )

    assert places(again) == places(example)
