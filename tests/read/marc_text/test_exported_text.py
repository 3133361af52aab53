import json

import pytest

from legajo.model.problem import BuildError
from tests.support.marc import marcxml, record
from tests.support.marc_text import Read

LEADER = "00000nkm a2200000 a 4500"
MRK = "=LDR  00000nkm\\a2200000\\a\\4500\n"
JSON = json.dumps({"leader": LEADER, "fields": [{"245": {"subfields": [{"a": "Muelle"}]}}]})


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("Ca{tilde}n{acute}on", "Cañón"),
        ("{E2}a {226}e {Aacute} {U+20AC} &#x0142;", "á é Á € ł"),
        ("{dollar}5 {bsol} {lcub}acute{rcub} C:\\x", "$5 \\ {acute} C:\\x"),
        ("Vi{dotb}{circ}et y ñandú", "Việt y ñandú"),
        ("{esc}(NMIR{esc}(B H{esc}{sub}2{esc}sO", "мир H₂O"),
        ("{esc}{cyril}DA{esc}{latin} {esc})!E{acute}e", "да é"),
        ("{esc})N{CD}{C9}{D2}", "мир"),
        ("{esc}$1!04{esc}(B".replace("$", "{dollar}"), "中"),
    ],
)
def test_mnemonics_become_their_characters(typed, meant):
    read = Read(f"{MRK}=245  00$a{typed}")
    assert (read.fields, read.problems) == ([f"245 00$a{meant}"], [])


@pytest.mark.parametrize("text", [b"Ca\xe4n\xe2on", b"Ca\xf1\xf3n", "Cañón".encode()])
def test_a_mrk_may_be_in_marc8_a_code_page_or_utf8(text):
    assert Read(MRK.encode() + b"=245  00$a" + text).fields == ["245 00$aCañón"]


def test_an_unknown_mnemonic_stays_and_is_reported():
    read = Read(MRK + "=245  00$a{agudo}a")
    assert (read.fields, read.problems) == (["245 00$a{agudo}a"], [("marc-mnemonic-unknown", 2)])


@pytest.mark.parametrize("line", ["541  0\\$aDonante", "=54  0\\$aDonante", "\nDonante"])
def test_a_damaged_mrk_line_is_never_glued_to_a_public_field(line):
    read = Read(f"{MRK}=245  00$aUno\n{line}\n\n{MRK}=245  00$aDos")
    assert (read.public, read.lost) == (["Dos"], 1)
    assert read.problems == [("marc-line-unreadable", 3 + line.count("\n"))]


def test_wrapped_lines_join_and_run_on_fields_part():
    read = Read(MRK + "=245  00$aUno\ny dos=541  0\\$aDonante")
    assert read.fields == ["245 00$aUno y dos", "541 0_$aDonante"]


@pytest.mark.parametrize(
    "text",
    [
        f"[{JSON},{JSON}]",
        f"{JSON}\n{JSON}\n",
        JSON * 2,
        f"```json\n[{JSON},{JSON}]\n```",
        f"// copia\n{JSON}{JSON}",
        f'{{"n":2,"records":[{JSON},{JSON}]}}',
    ],
)
def test_json_records_in_any_wrapping(text):
    assert Read(text).public == ["Muelle", "Muelle"]


def test_the_older_marc_json():
    field = {"tag": "245", "ind": "10", "subfield": [{"code": "a", "data": "Muelle"}]}
    old = {"leader": LEADER, "controlfield": [{"tag": "001", "data": 7}], "datafield": [field]}
    assert Read(json.dumps(old)).fields == ["001 7", "245 10$aMuelle"]


def test_a_bad_json_line_loses_only_its_record():
    read = Read(f'{JSON}\n{JSON[:40]}\n{{"title": "x"}}\n{JSON}')
    assert read.problems == [("json-malformed", 2), ("json-record-not-marc", 3)]
    assert (len(read.records), read.lost) == (2, 2)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("[" * 60 + JSON + "]" * 60, "json-too-deep"),
        ("[" * 50_000 + JSON + "]" * 50_000, "json-too-deep"),
        (MRK + "=500  00$a" + "x" * 1_000_000, "marc-text-too-big"),
        (MRK + "=500  00$ax\n" * 100_001, "marc-text-too-big"),
    ],
    ids=["deep", "deeper than Python goes", "long line", "many fields"],
)
def test_limits_are_refused_by_name(text, code):
    with pytest.raises(BuildError) as stop:
        Read(text)
    assert stop.value.problems[0].kind.code == code


def test_aleph_joins_long_fields_and_withholds_deleted_and_suppressed_records(archive):
    text = """
        000000001 LDR   L ^^^^^nkm^a22^^^^^^a^4500
        000000001 24500 L $$aUno
        000000001 520   L $$aMuy
        000000001 520   L $$9^^$$alargo
        000000001 520   L $$9^$$by más
        000000002 24500 L $$aDos
        000000003 24500 L $$aTres
        000000003 STA   L $$aSUPPRESSED
        000000002 DEL   L $$aY
    """
    assert Read(text).fields[:3] == ["001 000000001", "245 00$aUno", "520 __$aMuy largo$by más"]
    assert archive.records("a.seq", text).titles() == ["Uno"]


def test_an_oai_deletion_notice_withholds_the_record_that_it_names(archive):
    def item(number, title=""):
        status = "" if title else ' status="deleted"'
        metadata = f"<metadata>{marcxml(record(f'245 00$a{title}'))}</metadata>" if title else ""
        header = f"<header{status}><identifier>oai:a:{number}</identifier></header>"
        return f"<record>{header}{metadata}</record>"

    archive.records("a.xml", f"<OAI-PMH>{item(1, 'Uno')}{item(2, 'Dos')}{item(1)}</OAI-PMH>")
    assert archive.titles() == ["Dos"]
