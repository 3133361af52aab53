import pytest
from hypothesis import given
from hypothesis import strategies as st

from legajo.notation.markup.cells import marked_up, note_text, without_markup
from legajo.render.theme.rich_text import rich


@pytest.mark.parametrize("markdown", [False, True])
@pytest.mark.parametrize(
    "text",
    [
        *("a < b y c > d", "<sin título>", "<a la izquierda>", "<script de la película> y más"),
        *(
            "la<s> casa<s>",
            "a <!-- b",
            "AT&T; R&D",
            "?a=1&copy=2",
            "5 * 3 * 2",
            "5*3 y 4*2",
            "Nota (*) y (*)",
        ),
        *("foto_01_a.jpg", "https://example.org/_a_/b", "1950. Se funda\n1960. Cierra", "#4"),
        *("- Solo uno", "[sic](1950)", "C:\\fotos\\_viejas", "Firma: ____ y ____", "# 5\n# 6"),
    ],
)
def test_what_is_not_markup_is_left_alone(text, markdown):
    assert marked_up(text, markdown=markdown) is None
    assert note_text(text, markdown=markdown) == (text, ())


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        ("One.<br>Two", "One.\nTwo"),
        ("<p>One\nline</p>\n<P class='x'>Two", "One line\n\nTwo"),
        ("Dise&ntilde;o &amp; &#241;&nbsp;&lt;b&gt;", "Diseño & ñ <b>"),
        ("a <!-- nota --> b<script>c()</script><style>d{}</style>", "a b"),
        ('<span style="color:red">a</span> <a href="javascript:b()">c</a>', "a c"),
    ],
)
def test_html_that_plain_text_can_say(cell, text):
    assert note_text(cell) == (text, ())


@pytest.mark.parametrize(
    ("cell", "html"),
    [
        ("<i>a</i> <B>b</B>\nc", "<p><em>a</em> <strong>b</strong><br>c</p>"),
        ("<b><i>a</b> b</i>", "<p><strong><em>a</em></strong> b</p>"),
        ("a<ul>\n<li>b\n<li>c</ul>d", "<p>a</p><ul><li>b</li><li>c</li></ul><p>d</p>"),
        ("<a href='http://a.org/?b&amp;c'>d</a>", '<p><a href="http://a.org/?b&amp;c">d</a></p>'),
        ("**a** *b* _c_ \\*d\\*", "<p><strong>a</strong> <em>b</em> <em>c</em> *d*</p>"),
        ("[*a*](http://a.org/_b_)", '<p><a href="http://a.org/_b_"><em>a</em></a></p>'),
        ("a\n- b\n- c", "<p>a</p><ul><li>b</li><li>c</li></ul>"),
        ("## a\n1. b\n2. c", '<p class="subhead">a</p><ol><li>b</li><li>c</li></ol>'),
        ("- a<br>b\n- c\nd\ne", "<ul><li>a<br>b</li><li>c</li></ul><p>d e</p>"),
    ],
)
def test_markup_becomes_rich_text(cell, html):
    assert rich(note_text(cell, markdown=True)[1]) == html


def test_markdown_is_read_only_where_it_is_expected():
    assert without_markup("*a* <i>b</i>") == "*a* b"


PIECES = ("<p>", "</p>", "<i>", "</i>", "<ul>", "</ul>", "<li>", "<table>", "</table>", "<td>")
PIECES += ("<br>", "</a>", '<a href="http://a.org">b', "\n", " ", "*", "- ", "&#0;", "Z", "\0")


@given(st.lists(st.sampled_from(PIECES), max_size=60).map("".join), st.booleans())
def test_no_word_is_lost_in_tangled_markup(cell, markdown):
    assert note_text(cell, markdown=markdown)[0].count("Z") == cell.count("Z")
