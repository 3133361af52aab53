"""Reads the texts of an XLS file that may run over several records: shared texts and notes."""

from collections.abc import Iterator, Sequence
from struct import unpack, unpack_from

from legajo.read.containers.sheets.page_headers import header_text
from legajo.read.containers.sheets.sheet import Survey
from legajo.read.raw import tidy

Record = tuple[int, list[bytes]]  # its kind; then its body, and the bodies that continue it
FontRuns = list[tuple[str, int | None]]  # each run with its font's number, or None for the cell's

_HEADER, _FOOTER, _NOTE, _OBJECT, _OBJECT_TEXT = 0x14, 0x15, 0x1C, 0x5D, 0x1B6
NOTE_RECORDS = (_HEADER, _FOOTER, _NOTE, _OBJECT, _OBJECT_TEXT)
_IS_WIDE, _HAS_PHONETICS, _HAS_RUNS = 1, 4, 8


class _Reader:
    """Reads on from one body into the next."""

    def __init__(self, bodies: Sequence[bytes]) -> None:
        self._bodies = bodies
        self._index = self._offset = 0

    def has_more(self) -> bool:
        return self._index + 1 < len(self._bodies) or self._left() > 0

    def _left(self) -> int:
        return len(self._bodies[self._index]) - self._offset

    def take(self, size: int) -> bytes:
        taken = b""
        while len(taken) < size:
            if not self._left():
                self._index, self._offset = self._index + 1, 0
            part = self._bodies[self._index][self._offset : self._offset + size - len(taken)]
            self._offset += len(part)
            taken += part
        return taken

    def number(self, size: int) -> int:
        return int.from_bytes(self.take(size), "little")

    def characters(self, count: int, flags: int) -> bytes:
        """Return characters as UTF-16. Each new body says again whether they are wide."""
        text = b""
        while missing := count - len(text) // 2:
            if not self._left():
                flags = self.number(1)
            if flags & _IS_WIDE:
                text += self.take(2 * min(missing, (self._left() + 1) // 2))
            else:
                text += self.take(min(missing, self._left())).decode("latin-1").encode("utf-16-le")
        return text


def rich_texts(bodies: Sequence[bytes]) -> dict[int, FontRuns]:
    """Return, by index, the shared texts that change font."""
    reader = _Reader(bodies)
    _, count = unpack("<II", reader.take(8))
    found = {}
    for index in range(count):
        if not reader.has_more():  # some programs overstate the count
            break
        length, flags = unpack("<HB", reader.take(3))
        changes = reader.number(2) if flags & _HAS_RUNS else 0
        phonetics = reader.number(4) if flags & _HAS_PHONETICS else 0
        text = reader.characters(length, flags)
        if changes:
            starts = [(0, None), *((reader.number(2), reader.number(2)) for _ in range(changes))]
            ends = [start for start, _ in starts[1:]] + [length]
            found[index] = [
                (_decoded(text[2 * start : 2 * end]), font)
                for (start, font), end in zip(starts, ends, strict=True)
            ]
        reader.take(phonetics)
    return found


def read_notes(records: Sequence[Record], found: Survey) -> None:
    """Note a sheet's comments and banners. A comment cites a box; any other box is a banner."""
    boxes = list(_boxes(records))
    texts, cited = dict(boxes), set()
    for body in (bodies[0] for kind, bodies in records if kind == _NOTE):
        row, column, _, box = unpack_from("<4H", body)
        cited.add(box)
        if text := texts[box]:
            found.comments[row, column] = text
    found.banners += [text for box, text in boxes if box not in cited]
    for kind, (body, *_) in records:
        if kind in (_HEADER, _FOOTER) and len(body) > 3:
            encoding = "utf-16-le" if body[2] & _IS_WIDE else "latin-1"
            found.banners.append(header_text(body[3:].decode(encoding, "replace")))


def read_old_notes(records: Sequence[Record], found: Survey) -> None:
    """Note the comments and page headers of Excel 95, whose text is taken to be Western."""
    notes: dict[tuple[int, int], bytes] = {}
    cell = (0, 0)
    for kind, (body, *_) in records:
        if kind == _NOTE:
            if body[:2] != b"\xff\xff":  # or else it goes on with the last note
                cell = unpack_from("<HH", body)
            notes[cell] = notes.get(cell, b"") + body[6:]
        elif kind in (_HEADER, _FOOTER):
            found.banners.append(header_text(body[1:].decode("cp1252", "replace")))
    found.comments |= {at: tidy(note.decode("cp1252", "replace")) for at, note in notes.items()}


def _boxes(records: Sequence[Record]) -> Iterator[tuple[int, str]]:
    """Yield the number and the text of each drawn object that has a place for text."""
    number = 0
    for kind, bodies in records:
        if kind == _OBJECT:
            number = unpack_from("<H", bodies[0], 6)[0]
        elif kind == _OBJECT_TEXT:
            length = unpack_from("<H", bodies[0], 10)[0]
            yield number, tidy(_decoded(_Reader([b"", *bodies[1:]]).characters(length, 0)))


def _decoded(text: bytes) -> str:
    return text.decode("utf-16-le", "replace")
