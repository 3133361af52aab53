import json
import re

import pytest

from legajo.address.urls import finding_aid_url, page_of, volume_url
from legajo.archive.settings.schema import Host, Settings
from legajo.notation.codes import lookup_key
from legajo.render.hosting.server_files import server_job
from tests.support.browser import hosted
from tests.support.links import followed
from tests.support.traces import traces

HEADER = "id,Código,Título,Padre,Código anterior,Publicar"
# A unit is known to the test by the first word of its title.
HISTORY = [
    "1,F,Fondo,,, ; 2,F-1,Actas,F,, ; ,F-1-1,Acta,F-1,, ; 4,7,Carta,F-1,, ; ,F-2,Planos,F,, ; 6,F-3,Sumario,F,,",
    # A code is corrected, a title too, and a unit is inserted before all the others.
    "9,F-0,Nuevo,F,, ; 1,F,Fondo,,, ; 2,F-5,Actas viejas,F,, ; ,F-5-1,Acta,F-5,, ; 4,7,Carta,F-5,, ; ,F-2,Planos,F,, ; 6,F-8,Sumario,F,,",
    # A unit moves, one gives its former code, a newcomer takes a code, and two are withdrawn.
    "1,F,Fondo,,, ; 2,F-5,Actas,F,, ; ,F-5-1,Acta,F-5,,no ; 4,7,Carta,F-6,, ; ,F-6,Planos y mapas,F,F-2, ; 6,F-8,Sumario,F,,no ; 10,F-1,Intruso,F,, ; 9,F-0,Nuevo,F,,",
    # The fonds is renamed, and a unit is deleted.
    "1,G,Fondo,,, ; 2,G-5,Actas,G,, ; ,G-5-1,Acta,G-5,,no ; 4,7,Carta,G-6,, ; ,G-6,Planos y mapas,G,, ; 6,G-8,Sumario,G,,no ; 10,G-1,Intruso,G,,",
    # What was withheld returns.
    "1,G,Fondo,,, ; 2,G-5,Actas,G,, ; ,G-5-1,Acta,G-5,, ; 4,7,Carta,G-6,, ; ,G-6,Planos y mapas,G,, ; 6,G-8,Sumario,G,, ; 10,G-1,Intruso,G,,",
]


def test_over_several_builds_every_url_of_a_public_unit_leads_to_it(archive):
    archive.settings('languages = ["en"]\npdf = false\nbase_url = "https://example.org/a/"')
    given = {}
    for rows in HISTORY:
        assert archive.csv("\n".join((HEADER, *rows.split(" ; ")))).build()["ok"]
        present = {title.split()[0]: url for title, url in archive.urls().items()}
        for name, url in present.items():
            assert given.setdefault(url, name) == name
        files = archive.files()
        for url, name in given.items():
            for prefix in ("", "en/"):
                expected = prefix + present[name] if name in present else None
                assert followed(archive, prefix + url) == expected, (name, url, rows)
            if name not in present:
                assert traces(files, url[-11:-5]) == []
    assert (len(present), len(given)) == (7, 21)


def test_a_moved_fonds_keeps_its_later_pages_finding_aid_and_pdf(archive, page):
    def build(code):
        items = "\n".join(f"{n},X{n}-1,Carta {n},{code}" for n in range(2, 104))
        archive.csv(f"id,Código,Título,Padre\n1,{code},Fondo,\n{items}").build()
        return archive.urls()["Fondo"]

    archive.settings('base_url = "https://example.org/a/"')
    old, new = build("F"), build("G")
    files = archive.files()
    for spelt in (str, finding_aid_url, lambda u: page_of(u, 2), lambda u: volume_url(u, 1)):
        assert followed(archive, spelt(old)) == spelt(new)
        assert f"/a/{spelt(old)} /a/{spelt(new)} 301\n" in files["_redirects"].decode()
        rules = re.findall(r"RedirectMatch 301 (\S+) (\S+)", files[".htaccess"].decode())
        assert [to for p, to in rules if re.search(p, f"/a/{spelt(old)}")] == [f"/a/{spelt(new)}"]
    with hosted(archive.site) as address:
        page.goto(address + old, wait_until="commit")
        page.wait_for_url(address + new)
        page.wait_for_load_state("networkidle")
    assert build("F") == old
    assert (archive.site / volume_url(old, 1)).read_bytes().startswith(b"%PDF")


def test_a_former_code_redirects_without_a_ledger_and_is_shown_and_found(archive):
    old = archive.csv("Código,Título\nF-1,Carta").unit()["url"]
    archive.csv("Código,Título,Former code\nF-2,Carta,F-1; V/9").build()
    new = archive.unit()["url"]
    assert followed(archive, old) == new
    assert "Código anterior F-1 V/9" in archive.text(new)
    codes = json.loads(archive.files()["search/codes/0.json"])
    assert [each["typed"] for each in codes[lookup_key("V/9")]] == ["V/9"]
    archive.csv("Código,Título\nF-2,Carta").build()
    assert followed(archive, old) == new


def atom(archive, *slugs):
    rows = [f'{n},A{n},Unidad {n},"{slug}",Published' for n, slug in enumerate(slugs, 2)]
    header = "legacyId,identifier,title,slug,publicationStatus,culture"
    report = archive.csv("\n".join((header, *rows, "99,Z,Oculta,reservadisimo,Draft"))).build()
    return [(each["code"], each["value"]) for each in report["problems"]]


def test_atom_slugs_redirect_but_not_a_drafts(archive):
    assert atom(archive, "actas-1920", "año") == []
    for slug, title in (("actas-1920", "Unidad 2"), ("año", "Unidad 3")):
        assert followed(archive, slug) == archive.urls()[title]
        assert followed(archive, f"index.php/{slug}") == archive.urls()[title]
    assert followed(archive, "index.php") == "index.html"
    assert b"\n/a%C3%B1o /unit/" in archive.files()["_redirects"]
    assert traces(archive.files(), "reservadisimo") == []


def test_a_slug_takes_no_path_that_is_ours_outside_or_unfit(archive, example):
    ours = {name.split("/")[0].removesuffix(".html") for name in example.files()}
    unusable = {"../fuera", "a/b", "a\\b", "a b", "index.html", "Search", "x" * 300, *ours}
    rule_only = {"CON", "lpt1", "a:b", "actas", "y" * 200}
    found = atom(archive, "Actas", *sorted(unusable | rule_only))
    assert {value for code, value in found if code == "slug-unusable"} == unusable
    assert {value for code, value in found if code == "slug-rule-only"} == rule_only
    assert {p.name for p in (archive.site / "index.php").iterdir()} == {"Actas", "index.html"}
    assert archive.files()["_redirects"].startswith(b"/CON /unit/")


@pytest.mark.parametrize(
    ("host", "count", "status"),
    [("", 2000, "301"), ("cloudflare", 2000, "301"), ("netlify", 3000, "301!"), ("gitlab", 831, "301")],
)  # fmt: skip
def test_rules_stay_within_what_the_host_reads(host, count, status):
    job = server_job(Settings(host=Host(host)), [(f"{n:034}", f"{n:035}") for n in range(3000)])
    rules = dict(job.run())["_redirects"].decode().splitlines()
    assert (len(rules), rules[-1].split()[2]) == (count, status)


def test_hosts_get_the_404_page_and_cors_and_apache_needs_no_module(archive):
    archive.build(base_url="https://example.org/a")
    files = archive.files()
    assert b"/a/iiif/*\n  Access-Control-Allow-Origin: *\n/a/media/*\n" in files["_headers"]
    unguarded = re.sub(r"(?s)<IfModule.*</IfModule>\n", "", files[".htaccess"].decode())
    assert (unguarded, files[".nojekyll"]) == ("ErrorDocument 404 /a/404.html\n", b"")


def test_the_name_of_the_gallery_is_reserved_even_in_a_site_without_pictures(archive):
    assert atom(archive, "pictures") == [("slug-unusable", "pictures")]
    assert not (archive.site / "pictures").exists()
