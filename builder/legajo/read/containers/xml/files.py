"""The container of XML files. It frames MARCXML itself, and hands on any other document whole."""

from legajo.read.containers.container import Container
from legajo.read.containers.xml import marcxml, oai, parsing
from legajo.read.raw import MarcRecords, XmlFile
from legajo.read.source import Source


def read(source: Source) -> MarcRecords | XmlFile:
    """Return the file's MARC records if it is MARCXML, and else the parsed file."""
    file = oai.unwrap(parsing.parse(source), source)
    if not marcxml.recognises(file.root):
        return file
    source.reading.format = "MARCXML"
    return MarcRecords(marcxml.records(file, source))


CONTAINER = Container("XML", parsing.recognises, read, blank_signs="")
