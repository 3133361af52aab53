"""Parses XML without the network, a DTD or external entities."""

import re
from contextlib import suppress

from lxml import etree

from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, Problem, ProblemKind, Severity
from legajo.notation.encodings import decode_as, is_mostly_utf8, wide_encoding
from legajo.read.containers.xml.entities import self_contained
from legajo.read.source import Source

COMMENTS = "legajo-comments"  # the attribute that holds the comments on an element
XmlElement = etree._Element

MALFORMED = ProblemKind(
    "xml-malformed",
    Severity.ERROR,
    N_("The XML is not well formed: {reason}"),
    N_("Correct it at that line, or export the file again."),
)
PAST_LIMITS = ProblemKind(
    "xml-limit",
    Severity.ERROR,
    N_(
        "The XML is past a limit: elements 256 deep, a single text of 10 MB, or entities that "
        "contain themselves or multiply the file's size by five."
    ),
    N_("No description needs that much. Check where the file came from, and export it again."),
)
ENTITY_ELSEWHERE = ProblemKind(
    "xml-entity-unknown",
    Severity.ERROR,
    N_("The text that this entity stands for is not in the file, and other files are not fetched."),
    N_("Write the text in its place, or export the file with its entities expanded."),
)

_DECLARATION = re.compile(r"<\?xml\s[^>]*\?>")
_DECLARED_ENCODING = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)""")
# Encodings that files declare by default, whatever their bytes are.
_OFTEN_WRONG = re.compile(r"utf.*|iso-8859-1|latin-?1|(us-)?ascii", re.IGNORECASE)
_CONTROLS = bytes(set(range(32)) - set(b"\t\n\r"))
_CONTROLS_TO_SPACES = bytes.maketrans(_CONTROLS, b" " * len(_CONTROLS))
# References to characters that XML forbids: controls but for tab and line ends, FFFE and FFFF.
_CONTROL_BY_NUMBER = re.compile(
    rb"""
    &\# (?: 0* (?:[0-8] | 1[124-9] | 2\d | 3[01] | 6553[45])  # `&#31;`
          | x0* (?i:[0-8bcef] | 1[0-9a-f] | fff[ef])          # `&#x1F;`
        ) ;
    """,
    re.VERBOSE,
)
# The limits are libxml2's, whose error codes for them vary between its versions.
_LIMIT = re.compile(r"depth|amplification|entity.*loop|too (long|big)|huge|limit exceeded", re.I)
_UNKNOWN_ENTITY = re.compile(r"Entity '(.+)' not defined")
# EAD and EAC-CPF may quote whole records in other schemas, which are not records of this file.
_QUOTED_RECORDS = ("{*}objectxmlwrap", "{*}objectXMLWrap")
# Documents in a row; or records that were cut from a harvest, whose root declared their prefixes.
_NEEDS_A_ROOT = (etree.ErrorTypes.ERR_DOCUMENT_END, etree.ErrorTypes.NS_ERR_UNDEFINED_NAMESPACE)
_USUAL_PREFIXES = (
    'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" '
    'xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:mods="http://www.loc.gov/mods/v3" '
    'xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/" '
    'xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" '
    'xmlns:oai_qdc="http://worldcat.org/xmlschemas/qdc-1.0/" '
    'xmlns:qdc="http://dspace.org/qualifieddc/"'
)


def recognises(source: Source) -> bool:
    head = (
        source.decoded.text[:2000]
        if wide_encoding(source.data)
        else source.data[:2000].decode("latin-1")
    )
    return bool(re.match(r"(?:\xef\xbb\xbf)?\s*<[?!A-Za-z]", head))


def parse(source: Source) -> XmlElement:
    """Return the root of the file's XML; of several documents in a row, a root around them.

    A malformed file is refused whole: a guessed repair could move text out of a closed part.
    """
    text = _DECLARATION.sub(lambda found: "\n" * found[0].count("\n"), _text(source))
    prolog, body = self_contained(text.replace("\ufeff", ""))
    try:
        try:
            root = _parsed(prolog, body)
        except etree.XMLSyntaxError as error:
            if error.code not in _NEEDS_A_ROOT:
                raise
            root = _parsed(prolog, f"<documents {_USUAL_PREFIXES}>{body}</documents>")
            if "".join(root.xpath("text()")).strip():
                raise
    except etree.XMLSyntaxError as error:
        raise BuildError(_problem(error, source)) from error
    etree.strip_elements(root, *_QUOTED_RECORDS, with_tail=False)
    return root


def _parsed(prolog: str, body: str) -> XmlElement:
    """Parse the text, with spaces for the characters that XML forbids."""
    data = (prolog + body).replace("\ufffe", " ").replace("\uffff", " ").encode()
    parser = etree.XMLParser(
        resolve_entities="internal",
        no_network=True,
        # Safe only in a DOCTYPE that has been rewritten to name no other file.
        attribute_defaults="<!ATTLIST" in prolog,
        remove_pis=True,
    )
    data = _CONTROL_BY_NUMBER.sub(b" ", data.translate(_CONTROLS_TO_SPACES))
    root = etree.fromstring(data, parser)
    _move_comments_to_attributes(root)
    return root


def _move_comments_to_attributes(root: XmlElement) -> None:
    """Take each comment out of the text, and keep it on the element after it, or around it."""
    for comment in (*root.itersiblings(etree.Comment, preceding=True), *root.iter(etree.Comment)):
        element = next(comment.itersiblings("*"), comment.getparent())
        if element is not None:
            element.set(COMMENTS, f"{element.get(COMMENTS, '')}\n{comment.text or ''}")
    etree.strip_elements(root, etree.Comment, with_tail=False)


def _problem(error: etree.XMLSyntaxError, source: Source) -> Problem:
    """Turn the parser's error into the problem that says what to do about it."""
    origin = Origin(source.origin.file, line=error.lineno or 0)
    if entity := _UNKNOWN_ENTITY.match(error.msg):
        return ENTITY_ELSEWHERE.at(origin, value=f"&{entity[1]};")
    if "mismatch" not in error.msg and _LIMIT.search(error.msg):
        return PAST_LIMITS.at(origin)
    return MALFORMED.at(origin, reason=error.msg)


def _text(source: Source) -> str:
    """Decode the file.

    A declaration counts only when the bytes are not UTF-8: editors forget to change it.
    """
    declared = _DECLARED_ENCODING.match(source.data)
    if declared and not source.settings.encoding and not is_mostly_utf8(source.data):
        encoding = declared[1].decode()
        if not _OFTEN_WRONG.fullmatch(encoding):
            with suppress(LookupError):
                return decode_as(source.data, encoding).text
    return source.text()


def name(element: XmlElement) -> str:
    """Return the element's name without its namespace, in lower case."""
    tag = element.tag
    return _local_name(tag) if isinstance(tag, str) else ""


def _local_name(tag: str) -> str:
    return tag.rpartition("}")[2].lower()


def attribute(element: XmlElement, *names: str) -> str:
    """Return the first of these attributes that has a value, in any namespace and any case."""
    items = element.items()
    for wanted in names:
        for key, value in items:
            if _local_name(key) == wanted and value.strip():
                return value.strip()
    return ""


def children(element: XmlElement, *names: str) -> list[XmlElement]:
    """Return the children that have one of these names, as `name` gives them."""
    return [child for child in element if name(child) in names]


def descendants(element: XmlElement, *names: str) -> list[XmlElement]:
    """Return the elements at any depth below that have one of these names."""
    return [below for below in element.iterdescendants() if name(below) in names]


def text_of(element: XmlElement) -> str:
    """Return all the text within an element, as it stands."""
    return "".join(element.itertext())
