import re

import lxml.html

from tests.support.browser import hosted

# A link in a drawing has its address in `baseVal`, and relative.
LINKS = """[...document.querySelectorAll('[href], [src], form')]
  .map(e => new URL(e.href?.baseVal ?? e.href ?? e.src ?? e.action, document.baseURI).href)"""
# Chromium says both of each module. Of a file that is missing, it says ERR_FILE_NOT_FOUND.
MODULE_REFUSED = re.compile(
    r"Access to script at 'file:\S+\.js' from origin 'null' has been blocked by CORS policy"
    r"|Failed to load resource: net::ERR_FAILED$"
)


def test_under_a_sub_path_every_page_is_reached_and_no_link_is_broken(page, example):
    page.set_viewport_size({"width": 360, "height": 700})
    with hosted(example.site) as address:
        # Only other sites link to the page that opens a code.
        entrances = ("index.html", "404.html", "go.html", "en/go.html", "pt/go.html")
        waiting, seen = [address + name for name in entrances], set()
        while waiting:
            url = waiting.pop().partition("#")[0].partition("?")[0]
            if url in seen or url.startswith(("https://example.org/", "mailto:")):
                continue
            seen.add(url)
            assert url.startswith(address)
            if url.removeprefix(address).startswith(("en/", "pt/")) and url.endswith(".html"):
                # The other languages' pages are the same templates: fetching them is enough.
                response = page.request.get(url)
                assert response.ok, url
                waiting += [
                    link
                    for _, _, link, _ in lxml.html.iterlinks(
                        lxml.html.make_links_absolute(response.text(), url)
                    )
                ]
            elif url.endswith(".html"):
                assert page.goto(url).ok
                assert page.evaluate("document.documentElement.scrollWidth") <= 360, url
                waiting += page.evaluate(LINKS)
            else:
                assert page.request.get(url).ok, url
    pages = {name for name in example.files() if name.endswith(".html")}
    assert {url.removeprefix(address) for url in seen if url.endswith(".html")} == pages


def test_the_site_can_be_browsed_from_a_folder(page, example):
    page.goto((example.site / "index.html").as_uri())
    page.click("text=El primer tren cruza")
    page.wait_for_function("document.querySelector('main img').naturalWidth > 0")
    page.click(".breadcrumbs >> text=El ferrocarril")
    assert page.inner_text("h1") == "El ferrocarril"
    # Browsers load no script modules from a folder; pages do without them.
    page.faults[:] = [fault for fault in page.faults if not MODULE_REFUSED.match(fault)]
