"""Random records, written in each notation and read back."""

import json
import unicodedata

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from legajo.read.raw import Field
from tests.support.marc_text import Read

LEADER = "00000nkm a2200000 a 4500"
WORDS = st.lists(st.text("abcxyzÁéñü019.,()", min_size=2, max_size=8), min_size=1, max_size=4)
SUBFIELDS = st.lists(
    st.tuples(st.sampled_from("abcxz"), WORDS.map(" ".join)), min_size=1, max_size=3
)


def fields(*tags):
    indicators = st.text("014 ", min_size=2, max_size=2)
    return st.builds(Field, st.sampled_from(tags), indicators, SUBFIELDS.map(tuple))


RECORDS = st.lists(
    st.tuples(fields("100"), fields("245"), fields("300", "541"), fields("500", "650", "856")),
    min_size=1,
    max_size=4,
)


def by_line(head, line, subfield, blank):
    def field(each, number):
        text = "".join(subfield.format(*pair) for pair in each.subfields)
        return line.format(each.tag, each.indicators.replace(" ", blank), text, n=number)

    return lambda records: "\n\n".join(
        "\n".join([head.format(n=n), *(field(each, n) for each in record)]).strip()
        for n, record in enumerate(records)
    )


def mrk(records):
    text = by_line(f"=LDR  {LEADER}", "={}  {}{}", "${}{}", "\\")(records)
    for letter, name in (("Á", "acute"), ("é", "acute"), ("ñ", "tilde"), ("ü", "uml")):
        text = text.replace(letter, f"{{{name}}}{unicodedata.normalize('NFD', letter)[0]}")
    return text


def json_lines(records):
    def field(each):
        first, second = each.indicators
        subfields = [{code: text} for code, text in each.subfields]
        return {each.tag: {"ind1": first, "ind2": second, "subfields": subfields}}

    return "\n".join(json.dumps({"leader": LEADER, "fields": [*map(field, r)]}) for r in records)


WRITERS = {
    "mrk": mrk,
    "json": json_lines,
    "aleph": by_line(f"{{n:09}} LDR   L {LEADER}", "{n:09} {}{} L {}", "$${}{}", " "),
    "worksheet": by_line("TR k D/S d", "{}:{}:{}", " ≠{} {}", "b"),
    "colons": by_line("", "{}:{}:{}", "${}{}", "#"),
    "compact": by_line("", "{}{}{}", "${}{}", "#"),
    "display": by_line(f"LDR {LEADER}", "{} {}{}", " |{} {}", "_"),
}


@pytest.mark.parametrize("notation", WRITERS)
@given(RECORDS, st.sampled_from(["\n", "\r\n", "\r", "\n\n"]), st.sampled_from(["utf-8", "utf-16"]))
def test_records_come_back_as_they_were_written(notation, records, line_end, encoding):
    read = Read(WRITERS[notation](records).replace("\n", line_end).encode(encoding))
    found = [tuple(each for each in record.fields if each.tag != "001") for record in read.records]
    assert (found, read.problems) == (records, [])


@given(
    marks=st.lists(st.sampled_from(["D/S s", "D/S d", ""]), min_size=1, max_size=5),
    order=st.sampled_from(["BFC", "FBC", "FCB", "CBF", "BF", "FB", "TBFC", "BTF", "TFB"]),
    inside=st.sampled_from(["\n", "\n\n"]),
    between=st.sampled_from(["\n", "\n\n", "\n\n\n", "\n-----\n", "\n\f"]),
)
def test_no_layout_publishes_a_suppressed_sheet_or_loses_one_in_silence(
    marks, order, inside, between
):
    # A box that is set off from its own sheet and touches the next reads as the next one's.
    assume(not (order == "FB" and len(between) < len(inside) and not marks[-1]))

    def sheet(number, mark):
        parts = {
            "T": "HOJA DE TRABAJO",
            "B": mark,
            "F": f"040:bb: ≠a xx\n245:00: ≠a {number}\n300:bb: ≠a 1 foto",
            "C": f"CODIGO: a({number})",
        }
        return inside.join(filter(None, (parts[each] for each in order)))

    read = Read(between.join(sheet(*each) for each in enumerate(marks)))
    public = [str(number) for number, mark in enumerate(marks) if mark != "D/S s"]
    assert set(read.public) <= set(public)
    assert read.public == public or read.problems
    if all(marks) and len(between) >= len(inside):
        assert (read.public, read.problems) == (public, [])
