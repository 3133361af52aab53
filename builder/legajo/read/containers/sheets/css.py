"""Works out how the elements of a web page look, from their tags and from simple CSS."""

import re
from collections.abc import Iterator

from legajo.read.containers.sheets.colours import parse_colour
from legajo.read.containers.sheets.looks import Look, Run, points
from legajo.read.containers.xml.parsing import XmlElement

Declarations = dict[str, str]

_NOT_RULES = re.compile(
    r"""
    /\* .*? (?:\*/|$) | <!-- | -->                     # comments
    | @ [^{};]*+ (?: ; | \{ (?:[^{}] | \{[^{}]*+\})*+ \} )  # `@media print { … }`
    """,
    re.VERBOSE | re.DOTALL,
)
_SIMPLE_SELECTOR = re.compile(r"(?:[\w-]++|\*)?(?:[.#][\w-]++)*+")  # `td`, `.xl65`, `td.a#b`
_ATTRIBUTES = {
    "color": "color", "text": "color", "bgcolor": "background",
    "height": "height", "width": "width",
}  # fmt: skip
_NO_FILL = ("", "none", "transparent", "inherit", "initial", "auto")


class StyleSheet:
    """The rules of a page that go by tag, class and id, alone or nested: `thead .draft`."""

    def __init__(self, page: XmlElement) -> None:
        self._rules: dict[str, list[tuple[tuple[int, ...], list[set[str]], Declarations]]] = {}
        self._looks: dict[XmlElement, Look] = {}
        links = (link.get("rel", "").lower() for link in page.iter("link"))
        is_partial = "stylesheet" in links
        text = _NOT_RULES.sub(" ", " ".join(style.text or "" for style in page.iter("style")))
        for order, rule in enumerate(text.split("}")):
            selectors, _, body = rule.partition("{")
            for selector in selectors.lower().split(","):
                steps = selector.replace(">", " ").split()
                if steps and all(map(_SIMPLE_SELECTOR.fullmatch, steps)):
                    names = [set(re.findall(r"[.#]?[\w-]+", step)) for step in steps]
                    rank = (selector.count("#"), selector.count("."), sum(map(len, names)), order)
                    entry = (rank, names, _declarations(body))
                    self._rules.setdefault(min(names[-1], default="*"), []).append(entry)
                elif re.search("color|background", body) and ":hover" not in selector:
                    is_partial = True
        # Rules that cannot be read may colour anything.
        self._base = Look(ink=None, paper=None) if is_partial else Look()

    def declared(self, element: XmlElement) -> Declarations:
        """Return what an element's attributes, the rules and its own style say of it."""
        found = {_ATTRIBUTES[n]: value.lower() for n, value in element.items() if n in _ATTRIBUTES}
        if element.get("background"):
            found["background-image"] = "url"
        if element.get("hidden") is not None:
            found["display"] = "none"
        if self._rules:
            rules = (rule for name in _names(element) for rule in self._rules.get(name, ()))
            for _, steps, declarations in sorted(rules, key=lambda rule: rule[0]):
                if _matches(steps, element):
                    found |= declarations
        return found | _declarations(element.get("style", ""))

    def look(self, element: XmlElement) -> Look:
        """Return the look of a cell or of something around it. `display` is left to the caller."""
        around = self._base
        for each in reversed(list(element.iterancestors())):
            if each not in self._looks:
                self._looks[each] = _restyled(around, each, self.declared(each))
            around = self._looks[each]
        return _restyled(around, element, self.declared(element))

    def runs(self, cell: XmlElement) -> Iterator[Run]:
        """Yield the runs of a cell's text. No recursion: unclosed tags can nest very deep."""
        pending: list[tuple[XmlElement | str, Look]] = [(cell, self.look(cell))]
        while pending:
            part, look = pending.pop()
            if isinstance(part, str):
                yield part, look
                continue
            yield part.text or "", look
            for child in reversed(part):
                declared = self.declared(child)
                inner = _restyled(look, child, declared)
                if declared.get("display") == "none":
                    inner = inner._replace(is_undisplayed=True)
                pending += [(child.tail or "", look), (child, inner)]


def _declarations(text: str) -> Declarations:
    pairs = (each.partition(":") for each in text.lower().replace("!important", "").split(";"))
    return {
        name.strip().replace("background-color", "background"): value.strip()
        for name, _, value in pairs
        if value
    }


def _names(element: XmlElement) -> set[str]:
    """Return the names by which a selector can call an element: `td`, `.draft`, `#first`."""
    classes = (f".{name}" for name in element.get("class", "").lower().split())
    return {"*", str(element.tag), f"#{element.get('id', '').lower()}", *classes}


def _matches(steps: list[set[str]], element: XmlElement) -> bool:
    ancestors = element.iterancestors()
    return steps[-1] <= _names(element) and all(
        any(step <= _names(ancestor) for ancestor in ancestors) for step in reversed(steps[:-1])
    )


def _restyled(look: Look, element: XmlElement, declared: Declarations) -> Look:
    """Return a look with the changes that an element makes to it."""
    lines = declared.get("text-decoration", "") + declared.get("text-decoration-line", "")
    is_struck = declared.get("text-line-through", "none") != "none" or "line-through" in lines
    if is_struck or element.tag in ("s", "del", "strike"):
        look = look._replace(is_struck=True)
    if (ink := declared.get("color", "inherit")) == "transparent":
        look = look._replace(is_undisplayed=True)
    elif ink != "inherit":
        look = look._replace(ink=parse_colour(ink))
    elif element.tag == "a" and element.get("href"):
        look = look._replace(ink=None)
    if declared.get("background-image", "") not in _NO_FILL:
        look = look._replace(paper=None)
    elif (paper := declared.get("background", "")) not in _NO_FILL:
        look = look._replace(paper=parse_colour(paper))
    if size := declared.get("font-size"):
        measured = points(size, look.size)
        look = look._replace(size=Look().size if measured is None else measured)
    if declared.get("visibility") in ("hidden", "collapse"):
        look = look._replace(is_undisplayed=True)
    return look
