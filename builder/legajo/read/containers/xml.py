"""Parses XML without the network, a DTD or external entities."""

import re
from contextlib import suppress
from html.entities import html5

from lxml import etree

from legajo.language import N_
from legajo.model.problem import Origin, ProblemKind, Severity, Stop
from legajo.notation.encodings import decode_as, is_mostly_utf8, wide_encoding
from legajo.read.source import Source

Element = etree._Element

MALFORMED = ProblemKind(
    "xml-malformed",
    Severity.ERROR,
    N_("The XML is not well formed: {reason}"),
    N_("Correct it at that line, or export the file again."),
)

_DECLARATION = re.compile(r"\ufeff?<\?xml\s[^>]*\?>")
_DECLARED_ENCODING = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)""")
_OFTEN_WRONG = re.compile(r"utf.*|iso-8859-1|latin-?1|(us-)?ascii", re.IGNORECASE)
_FORBIDDEN = re.compile(
    r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]"
    r"|&#(?:0*(?:[0-8]|1[124-9]|2\d|3[01])|x0*(?:[0-8bcefBCEF]|1[0-9a-fA-F]));"
)
_NAMED_ENTITY = re.compile(r"<!\[CDATA\[.*?\]\]>|&(?!(?:amp|lt|gt|quot|apos);)(\w+;)", re.DOTALL)


def recognises(source: Source) -> bool:
    head = (
        source.decoded.text[:2000]
        if wide_encoding(source.data)
        else source.data[:2000].decode("latin-1")
    )
    return bool(re.match(r"(?:\xef\xbb\xbf)?\s*<[?!A-Za-z]", head))


def parse(source: Source) -> Element:
    """A malformed file is refused whole: a guessed repair could move text out of a closed part."""
    text = _DECLARATION.sub(lambda found: "\n" * found[0].count("\n"), _text(source))
    text = _NAMED_ENTITY.sub(_by_number, _FORBIDDEN.sub(" ", text))
    parser = etree.XMLParser(
        resolve_entities="internal", no_network=True, remove_comments=True, remove_pis=True
    )
    try:
        return etree.fromstring(text.encode(), parser)
    except etree.XMLSyntaxError as error:
        if error.code == etree.ErrorTypes.ERR_DOCUMENT_END:  # records with no element around them
            with suppress(etree.XMLSyntaxError):
                return etree.fromstring(f"<documents>{text}</documents>".encode(), parser)
        origin = Origin(source.origin.file, line=error.lineno or 0)
        raise Stop(MALFORMED.at(origin, reason=error.msg)) from error


def _text(source: Source) -> str:
    """A declaration counts only when the bytes are not UTF-8: editors forget to change it."""
    declared = _DECLARED_ENCODING.match(source.data)
    if declared and not source.settings.encoding and not is_mostly_utf8(source.data):
        encoding = declared[1].decode()
        if not _OFTEN_WRONG.fullmatch(encoding):
            with suppress(LookupError):
                return decode_as(source.data, encoding).text
    return source.text()


def _by_number(entity: re.Match[str]) -> str:
    characters = html5.get(entity[1] or "")
    return "".join(f"&#{ord(each)};" for each in characters) if characters else entity[0]


def name(element: Element) -> str:
    """The element's name without its namespace, in lower case."""
    return element.tag.rpartition("}")[2].lower() if isinstance(element.tag, str) else ""


def text_of(element: Element) -> str:
    return "".join(element.itertext()) if len(element) else element.text or ""
