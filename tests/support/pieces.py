from legajo.archive.settings.schema import FileSettings
from legajo.read import pieces
from legajo.read.files import Input, read_file
from legajo.read.source import Source


def cut_small(monkeypatch):
    monkeypatch.setattr(pieces, "SMALLEST_FILE", 0)
    monkeypatch.setattr(pieces, "RECORDS_PER_PIECE", 4)


def in_pieces_and_whole(path, monkeypatch):
    """The number of pieces, and the two readings."""
    cut_small(monkeypatch)
    whole = Input(path, f"records/{path.name}", FileSettings())
    readings = [read_file(whole._replace(piece=each)) for each in pieces.cut(Source(*whole))]
    return len(readings), readings and pieces.joined(readings), read_file(whole)
