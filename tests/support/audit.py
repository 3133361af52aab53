"""What every page must pass, in whatever state it is in."""

from axe_playwright_python.sync_playwright import Axe

POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'"
_AXE = Axe()
# axe's default rules, and the one of WCAG 2.2 AA that it leaves off.
_RULES = {"resultTypes": ["violations"], "rules": {"target-size": {"enabled": True}}}


def under_policy(page, address):
    """Serve pages under a strict content security policy; any other origin is a fault."""

    def answer(route):
        if not route.request.url.startswith(address):
            page.faults.append(f"requested {route.request.url}")
            route.abort()
        elif route.request.resource_type == "document":
            response = route.fetch()
            route.fulfill(
                response=response, headers={**response.headers, "content-security-policy": POLICY}
            )
        else:
            route.continue_()

    page.context.route(lambda url: url.startswith("http"), answer)


def violations(page):
    """In light and dark, on a desk and on a phone."""
    found = []
    for scheme, width in (("light", 1280), ("dark", 360)):
        page.emulate_media(color_scheme=scheme)
        page.set_viewport_size({"width": width, "height": 800})
        for each in _AXE.run(page, options=_RULES).response["violations"]:
            found.append((scheme, each["id"], each["nodes"][0]["html"][:120]))
        if page.evaluate("document.documentElement.scrollWidth") > width:
            found.append((width, "scrolls sideways"))
    return found
