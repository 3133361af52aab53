"""What a document keeps for staff. It is cut out before anything is read, so nothing leaks it."""

from lxml import etree

from legajo.i18n.languages import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.read.containers.xml.parsing import XmlElement, name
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


def internal_elements(document: XmlElement, source: Source) -> set[XmlElement]:
    """Return the elements that are for staff, and the cross-references to them."""
    found = set()
    for value in _AUDIENCES(document):
        element, audience = value.getparent(), value.strip().lower()
        if audience not in ("", "external"):
            found.add(element)
            if audience != "internal":
                origin = Origin(source.origin.file, line=element.sourceline or 0)
                source.report(UNKNOWN_AUDIENCE.at(origin, f"<{name(element)}>", str(value)))
    return found | _references_to(found, document)


def _references_to(internal: set[XmlElement], document: XmlElement) -> set[XmlElement]:
    """Return the cross-references that point into internal elements.

    The text of a cross-reference repeats the title of what it points to.
    """
    references = [ref for ref in document.iter("{*}ref") if ref.get("target")]
    if not references:  # internal elements may nest, so walking them all is dear
        return set()
    hidden = {below.get("id") for top in internal for below in top.iter("*")}
    return {ref for ref in references if ref.get("target") in hidden}


def is_within(element: XmlElement, internal: set[XmlElement]) -> bool:
    """Tell whether an element is one of `internal`, or lies within one."""
    return not internal.isdisjoint((element, *element.iterancestors()))


def cut_out(element: XmlElement) -> None:
    """Remove an element from its document. The text that follows it is its parent's, and stays."""
    parent, before = element.getparent(), element.getprevious()
    if parent is None:
        return
    if before is None:
        parent.text = (parent.text or "") + (element.tail or "")
    else:
        before.tail = (before.tail or "") + (element.tail or "")
    parent.remove(element)
