"""The long texts of a table, which are kept in a .dbt or an .fpt file beside it."""

SUFFIXES = (".dbt", ".fpt")

_DBASE_III_BLOCK = 512
_DBASE_IV_MARK = b"\xff\xff\x08\x00"
_DBASE_III_VERSION = 0x83
_FOXPRO_TEXT = 1


def block_in(field: bytes) -> int | None:
    """Return the block that a memo field points to: 0 if it is empty, `None` if it is damaged."""
    if len(field) == 4:  # Visual FoxPro writes the number in binary
        return 0 if field == b"    " else int.from_bytes(field, "little")
    digits = field.strip(b"\0 ") or b"0"
    return int(digits) if digits.isdigit() else None


class Memos:
    """A memo file. `version` is its table's."""

    def __init__(self, data: bytes, suffix: str, version: int) -> None:
        self._data, self._is_foxpro = data, suffix == ".fpt"
        if self._is_foxpro:
            self._block_size = int.from_bytes(data[6:8], "big")
        else:
            stated = 0 if version == _DBASE_III_VERSION else int.from_bytes(data[20:22], "little")
            self._block_size = stated or _DBASE_III_BLOCK

    def text(self, block: int) -> bytes | None:
        """Return the text that begins at a block, or `None` if the file does not hold all of it."""
        data, start = self._data, block * self._block_size
        if not 0 < start < len(data):
            return None
        head = data[start : start + 8]
        if self._is_foxpro:
            end = start + 8 + int.from_bytes(head[4:], "big")
            is_text = int.from_bytes(head[:4], "big") == _FOXPRO_TEXT
            return data[start + 8 : end] if is_text and end <= len(data) else None
        if head.startswith(_DBASE_IV_MARK):
            end = start + int.from_bytes(head[4:], "little")
            return data[start + 8 : end] if end <= len(data) else None
        end = data.find(b"\x1a", start)
        return data[start:end] if end >= 0 else None
