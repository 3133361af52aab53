import gzip
import re

import cbor2
import pytest

from legajo.model.problem import BuildError
from legajo.render.search import pagefind

PAGES = ["faro", "", "faro", "muelle " * 300]


@pytest.mark.parametrize("language", ["es", "en", "pt"])
def test_every_page_is_named_by_its_row_even_if_empty_or_repeated(language):
    files = dict(pagefind.index_words("p1", PAGES, language))
    (table,) = [content for name, content in files.items() if name.endswith(".pf_meta")]
    assert sorted(re.findall(rb"p1:(\d+)", gzip.decompress(table))) == [b"0", b"1", b"2", b"3"]
    assert f"wasm.{language}.pagefind" in files


def test_the_same_pages_give_the_same_bytes():
    pages = [f"carta {number} de {number * 7}" for number in range(300)]
    assert list(pagefind.index_words("p1", pages, "es")) == list(
        pagefind.index_words("p1", pages, "es")
    )


@pytest.mark.parametrize(
    "table",
    [
        cbor2.dumps(["2.0", [["es_1", 4]]]),
        cbor2.dumps(["2.0", [{"id": "es_1", "words": 4, "group": ""}]]),
        cbor2.dumps(["2.0", []]),
        cbor2.dumps({"pages": [["es_1", 4, ""]]}),
        b"\xff not CBOR",
    ],
)
def test_a_table_of_pages_of_another_shape_stops_the_build(table):
    with pytest.raises(BuildError):
        pagefind.with_rows_as_ids(gzip.compress(b"pagefind_dcd" + table), {"es_1": "p1:0"})
