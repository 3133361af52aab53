"""What a document keeps for staff. It is cut out before anything is read, so nothing leaks it."""

from lxml import etree

from legajo.i18n.languages import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.read.containers.xml.parsing import Element, name
from legajo.read.source import Source

UNKNOWN_AUDIENCE = ProblemKind(
    "audience-unknown",
    Severity.WARNING,
    N_("This audience is neither external nor internal, so the element is treated as internal."),
    N_('Write audience="external" to publish it, or audience="internal" to keep it back.'),
)

# In any case and any namespace; what stands around the document counts too.
_AUDIENCES = etree.XPath(
    "(ancestor::*|descendant-or-self::*)/@*[string-length(local-name()) = 8]"
    "[translate(local-name(), 'AUDIENC', 'audienc') = 'audience']"
)


def internal_elements(document: Element, source: Source) -> set[Element]:
    found = set()
    for value in _AUDIENCES(document):
        element, audience = value.getparent(), value.strip().lower()
        if audience not in ("", "external"):
            found.add(element)
            if audience != "internal":
                origin = Origin(source.origin.file, line=element.sourceline or 0)
                source.report(UNKNOWN_AUDIENCE.at(origin, f"<{name(element)}>", str(value)))
    return found | _references_to(found, document)


def _references_to(internal: set[Element], document: Element) -> set[Element]:
    """The text of a cross-reference repeats the title of what it points to."""
    references = [each for each in document.iter("{*}ref") if each.get("target")]
    if not references:
        return set()
    hidden = {each.get("id") for top in internal for each in top.iter("*")}
    return {each for each in references if each.get("target") in hidden}


def is_within(element: Element, internal: set[Element]) -> bool:
    return bool(internal) and not internal.isdisjoint((element, *element.iterancestors()))


def cut_out(element: Element) -> None:
    """The text that follows it is its parent's, and stays."""
    parent, before = element.getparent(), element.getprevious()
    if parent is None:
        return
    if before is None:
        parent.text = (parent.text or "") + (element.tail or "")
    else:
        before.tail = (before.tail or "") + (element.tail or "")
    parent.remove(element)
