"""MARC written as text."""

from legajo.read.marc import read_marc
from legajo.read.marc_text import aleph, marc_json, mrk, typed
from legajo.read.source import Format

FORMATS = (
    Format("MARC-in-JSON", marc_json.recognises, lambda s: read_marc(marc_json.records(s), s)),
    Format("MarcEdit", mrk.recognises, lambda s: read_marc(mrk.records(s), s)),
    Format("Aleph", aleph.recognises, lambda s: read_marc(aleph.records(s), s)),
    Format(typed.NAME, typed.recognises, typed.read),
)
