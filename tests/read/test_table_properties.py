import csv
import io
from contextlib import suppress
from pathlib import Path

from hypothesis import given
from hypothesis import strategies as st

from legajo.archive.settings.schema import FileSettings
from legajo.model.problem import BuildError
from legajo.read.containers.sheets import delimited
from legajo.read.profiles.table.paths import read_paths
from legajo.read.source import Source
from legajo.text.cleaning import clean

CELLS = st.text('abñ1 ,;|"\n', max_size=8)


def parsed(data):
    source = Source(Path("a.csv"), "records/a.csv", FileSettings())
    source.data = data
    return delimited.table(source).rows


@given(
    st.lists(st.lists(CELLS, min_size=3, max_size=3), max_size=6),
    st.sampled_from(",;\t|"),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
)
def test_what_a_spreadsheet_writes_is_read_back(rows, delimiter, encoding, quoting):
    rows = [["Código", "Título", "Notas"], *rows]
    csv.writer(stream := io.StringIO(), delimiter=delimiter, quoting=quoting).writerows(rows)
    assert parsed(stream.getvalue().encode(encoding)) == [list(map(clean, row)) for row in rows]


@given(st.text('ab,;"\r\n ', max_size=40))
def test_any_text_keeps_its_letters_or_is_refused(text):
    with suppress(BuildError):
        kept = "".join(cell for row in parsed(text.encode()) for cell in row)
        assert [c for c in kept if c.isalpha()] == [c for c in text if c.isalpha()]


@given(
    st.lists(st.integers(0, 30), min_size=1, max_size=12),
    st.sampled_from([" > ", "/", ", ", "|", "\\"]),
    st.booleans(),
)
def test_paths_give_back_the_tree_that_they_spell(choices, separator, ends_in_own_unit):
    paths = [("Fondo",)]
    for number, choice in enumerate(choices):
        paths.append((*paths[choice % len(paths)], f"Unidad {number}"))
    cells = [separator.join(path if ends_in_own_unit else path[:-1]) for path in paths]
    found = read_paths(cells, [(path[-1], "") for path in paths], "")
    assert [each.ancestors for each in found] == [path[:-1] for path in paths]
