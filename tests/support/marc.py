"""MARC fixtures in a short notation: `245 10$aTitle`, with `_` for a blank indicator."""

from textwrap import dedent
from xml.sax.saxutils import escape


def record(*lines, kind="km", status="n", position_19=" "):
    """`kind` is leader/06-07, and may go on to 08."""
    leader = f"00000{status}{kind:<3}a2200000 a{position_19}4500"
    fields = [line for each in lines for line in dedent(each).strip("\n").split("\n")]
    return leader, [(line[:3], line[4:]) for line in fields]


def fixed(dates="s1927    ", language="spa"):
    return f"008 260101{dates}cl {' ' * 17}{language} d"


def _is_control(tag, text):
    return "$" not in text or tag < "010"


def iso2709(marc, encoding="utf-8"):
    """With `latin-1`, each character is one byte: the way to write MARC-8."""
    leader, fields = marc
    directory = body = b""
    for tag, text in fields:
        if not _is_control(tag, text):
            text = text[:2].replace("_", " ") + text[2:].replace("$", "\x1f")
        data = text.encode(encoding) + b"\x1e"
        directory += b"%s%04d%05d" % (tag.encode(), len(data), len(body))
        body += data
    base = 24 + len(directory) + 1
    size = min(base + len(body) + 1, 99999)
    return (
        f"{size:05}{leader[5:12]}{base:05}{leader[17:]}".encode()
        + directory
        + b"\x1e"
        + body
        + b"\x1d"
    )


def marcxml(marc, prefix=""):
    leader, fields = marc
    parts = [f"<{prefix}leader>{leader}</{prefix}leader>"]
    for tag, text in fields:
        if _is_control(tag, text):
            parts.append(f'<{prefix}controlfield tag="{tag}">{escape(text)}</{prefix}controlfield>')
            continue
        first, second = text[:2].replace("_", " ")
        subfields = "".join(
            f'<{prefix}subfield code="{each[0]}">{escape(each[1:])}</{prefix}subfield>'
            for each in text.split("$")[1:]
        )
        opening = f'<{prefix}datafield tag="{tag}" ind1="{first}" ind2="{second}">'
        parts.append(f"{opening}{subfields}</{prefix}datafield>")
    return f"<{prefix}record>{''.join(parts)}</{prefix}record>"
