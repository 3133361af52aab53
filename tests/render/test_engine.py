from types import SimpleNamespace

import jinja2
import pytest
from markupsafe import Markup

from legajo.render.engine import Engine
from tests.support.archive import Archive

AWKWARD = "Luna & Sol <i> \"dijo\" 'así' " * 6


def test_pages_are_byte_for_byte_what_plain_jinja_makes(tmp_path, monkeypatch):
    def built(name):
        archive = Archive.example(tmp_path / name)
        archive.settings("pdf = false").csv(
            f"Código\tTítulo\tProductor\nX\t{AWKWARD}\t{AWKWARD}\nX-1\tA & B\t", "x.tsv"
        )
        archive.build()
        return {
            name: content for name, content in archive.files().items() if name.endswith(".html")
        }

    with monkeypatch.context() as patch:
        patch.delattr(Engine, "by_jinja")  # the default theme never needs it
        quick = built("quick")
    monkeypatch.setattr(Engine, "render", Engine.by_jinja)
    assert built("plain") == quick


def test_a_shortened_title_is_escaped_once(archive):
    archive.csv(f"Código\tTítulo\nX\t{AWKWARD}\nX-1\tA & B", "x.tsv").build()
    page = archive.page(archive.urls()["A & B"])
    assert page.findtext(".//title").startswith("A & B")
    assert page.xpath("//*[@class='breadcrumbs']//bdi/text()")[0].startswith(AWKWARD[:50])


PARTS = {
    "base": "{% set top = 'T' %}<{% block a %}A{{ x }}{% block b %}B{% endblock %}{% endblock %}>",
    "middle": "{% extends 'base' %}{% block a %}m{{ super() }}{% endblock %}",
    "shows": "[{{ x }}]{% set x = 'inner' %}[{{ x }}]",
    "local": "{{ item }}{{ loop is defined }}",
    "macros": "{% macro m(a, b='<', c=none) %}{{ a }}{{ b }}{{ c }}{{ x is defined }}"
    "{{ n(a) }}{% endmacro %}\n{% macro n(a) %}<{{ a|length }}>{% endmacro %}",
    "values": "{% set v = 3 %}",
}
COMPILED = [
    "{{ x }} {{ x ~ '<' ~ safe }} {{ safe }} {{ safe + x }} {{ 1.5 }} {{ none }} {{ [x, 1] }}",
    "{'\"\\n{{ '{}\\\\' }}{{ site.name }}{{ site.name|upper }}}",
    "{{ 7 // 2 }} {{ -(2 ** 3) % 5 }} {{ 1 < 2 < 2 }} {{ 'a' not in x }} {{ not x }} {{ '%d' % 3 }}",
    "{{ site.name and x }} {{ site.empty and x }} {{ site.empty or x }} {{ safe or nothing }}",
    "{{ x if site.empty }}|{{ x if x }}|{{ 'a' if not x else x[1:][::-1] }} {{ row[0] }}",
    "{% if site.empty %}a{% elif not x %}b{% elif site.name %}c{% else %}d{% endif %}",
    "{% set a = 1 %}{% for i in row %}{{ a }}{% set a = i %}{{ a }}{% endfor %}{{ a }}",
    "{% for i in row %}{% if i == 2 %}{% set a = i %}{% endif %}{{ a|default('-') }}{% endfor %}",
    "{% set x = x ~ '!' %}{% set a, b = 1, 2 %}{{ x }}{{ b }}{% for x in row %}{% endfor %}{{ x }}",
    "{% for i in row if i > 1 %}{{ loop.index }}/{{ loop.length }}{% else %}none{% endfor %}",
    "{% for i in row if i > 9 %}{{ i }}{% else %}none{% endfor %}",
    "{% for a, b in [(1, 2)] %}{% for c in row %}{{ loop.last }}{% endfor %}{{ loop.last }}"
    "{{ b }}{% endfor %}",
    "{{ row|select('odd')|join(x) }} {{ row|map('string')|first }} {{ []|first is defined }}",
    "{% for k, v in {'a': x, x: 2}.items() %}{{ k }}{{ v }}{% endfor %}{{ {'a': x}|tojson }}",
    "{% set once = site.numbers|reverse %}{{ once|list }}{{ once|list }}",
    "{% set list = [] %}{% for i in row %}{{ list.append(i) or '' }}{% endfor %}{{ list }}",
    "{% include 'shows' %}{{ x }}{% for x in row %}{% include 'shows' %}{% endfor %}",
    "{% include 'middle' %}{% block b %}own{% endblock %}",
    "{% extends 'middle' %}lost{% set x = '&' %}{% block b %}{{ super() }}{{ top }}{% endblock %}",
    "{% for x in row %}{% block a %}{{ x }}{% endblock %}{% endfor %}",
    "{% from 'macros' import m as k %}{{ k(x) }}{{ k(x, c=1) }}{{ k(safe)|length }}{{ k(x) ~ x }}",
    "{% import 'macros' as all %}{{ all.n('<') }}{{ all.n(safe) }}",
    "{% macro m(a) %}{{ x }}{{ a is defined }}{% endmacro %}{{ m() }}{{ m(1) }}",
    "{% if x == 1 %}{{ nothing.at.all }}{{ site.nothing }}{% endif %}{{ nothing is defined }}",
]
LEFT_TO_JINJA = [
    "{{ table.key }}",
    "{{ site.nothing|default('none') }}",
    "{{ site['name'] }}",
    "{{ (x if not x)|string }}",
    "{% from 'macros' import n %}{{ n([1]) }}",
    "{% from 'values' import v %}{{ v }}",
    "{% for item in row %}{% include 'local' %}{% endfor %}",
    "{% include ['missing', 'shows'] %}",
    "{% if x == 1 %}{% include 'missing' %}{% include 'page' %}{% endif %}",
    "{% set n = namespace(a=1) %}{% set n.a = 2 %}{{ n.a }}",
    "{% set text %}<b>{{ x }}</b>{% endset %}{{ text }}{% filter upper %}a{% endfilter %}",
    "{% macro m() %}{{ caller() }}{% endmacro %}{% call m() %}{{ x }}{% endcall %}",
    "{% macro m(a, b=a) %}{{ b }}{% endmacro %}{{ m(1) }}",
    "{% macro m() %}1{% endmacro %}{{ m() }}{% macro m() %}2{% endmacro %}{{ m() }}",
    "{% autoescape false %}{{ x }}{% endautoescape %}",
    "{% for x in row %}{% block a scoped %}{{ x }}{% endblock %}{% endfor %}{{ self.a() }}",
]


def engine_for(source):
    environment = jinja2.Environment(
        loader=jinja2.DictLoader({**PARTS, "page": source}),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
    )
    environment.globals["site"] = SimpleNamespace(name="R&D", empty="", numbers=(1, 2))
    return Engine(environment, ("x", "safe", "row", "table"))


@pytest.mark.parametrize("source", COMPILED + LEFT_TO_JINJA)
def test_a_template_means_what_it_means_to_jinja(source, monkeypatch):
    engine = engine_for(source)
    pages = [(x, Markup("<"), (1, 2, 3), {"key": "v"}) for x in ("<a> & 'b' \"c\"", "<", "")]
    expected = [engine.by_jinja("page", *values) for values in pages]
    if source in COMPILED:
        monkeypatch.delattr(Engine, "by_jinja")
    assert [engine.render("page", *values) for values in pages] == expected


@pytest.mark.parametrize(
    "source", ["{{ nothing }}", "{{ x.nothing }}", "{% if nothing %}{% endif %}", "{{ x|nothing }}"]
)
def test_a_fault_is_jinjas_own_error(source):
    with pytest.raises(jinja2.TemplateError, match="nothing"):
        engine_for(source).render("page", "x", "", (), {})
