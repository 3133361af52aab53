"""The example's photographs, written again in every MARC container, give the same units."""

import json
import unicodedata

import pymarc
import pytest

from tests.support.archive import ROOT, Archive
from tests.support.marc import iso2709

EXAMPLE = ROOT / "records/fotografias.xml"
# MARC-8 puts an accent before its letter.
ACCENTS = {"\u0301": "\xe2", "\u0303": "\xe4", "\u0308": "\xe8"}
SIGNS = {"¿": "\xc5", "¡": "\xc6", "°": "\xc0", "©": "\xc3"}


def lines(record):
    return [
        (field.tag, field.data)
        if field.control_field
        else (field.tag, "".join(field.indicators) + "".join(f"${c}{v}" for c, v in field))
        for field in record.fields
    ]


def marc8(text):
    out = []
    for character in unicodedata.normalize("NFD", text):
        if character in ACCENTS:
            out.insert(-1, ACCENTS[character])
        else:
            out.append(SIGNS.get(character, character))
    return "".join(out)


def binary(encoding, convert=str, between=b""):
    def one(record):
        leader = str(record.leader)
        fields = [(tag, convert(text)) for tag, text in lines(record)]
        return iso2709((f"{leader[:9]} {leader[10:]}", fields), encoding)

    return lambda records: between.join(map(one, records))


def mrk(encoding, newline="\n"):
    return lambda records: "\n".join(map(str, records)).replace("\n", newline).encode(encoding)


def aleph(records):
    out = []
    for number, record in enumerate(records, 1):
        for tag, text in [("LDR", str(record.leader)), *lines(record)]:
            is_control = tag == "LDR" or tag < "010"
            data = text.replace(" ", "^") if is_control else text[2:].replace("$", "$$")
            out.append(f"{number:09} {tag}{'  ' if is_control else text[:2]} L {data}\n")
    return "".join(out).encode()


WRITERS = {
    "ISO 2709": lambda records: b"".join(each.as_marc() for each in records),
    "UTF-8 under a MARC-8 leader": binary("utf-8"),
    "decomposed": binary("utf-8", lambda text: unicodedata.normalize("NFD", text)),
    "MARC-8": binary("latin-1", marc8),
    "cp1252, a record to a line": binary("cp1252", between=b"\r\n"),
    "mrk": mrk("utf-8"),
    "mrk from Windows": mrk("cp1252", "\r\n"),
    "mrk in UTF-16": mrk("utf-16", "\r\n"),
    "JSON": lambda records: json.dumps([each.as_dict() for each in records]).encode(),
    "JSON lines": lambda records: "\n".join(each.as_json() for each in records).encode("utf-8-sig"),
    "Aleph": aleph,
}


@pytest.mark.parametrize("name", WRITERS)
def test_every_container_gives_the_same_units(tmp_path, name):
    original = Archive(tmp_path / "a").records("fotos.dat", EXAMPLE.read_bytes())
    written = WRITERS[name](pymarc.parse_xml_to_array(str(EXAMPLE)))
    rewritten = Archive(tmp_path / "b").records("fotos.dat", written)
    assert rewritten.units() == original.units() != []
    assert rewritten.problems() == original.problems()
