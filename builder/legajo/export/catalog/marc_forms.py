"""The three forms of a MARC file. What a form cannot hold is reported."""

import re
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from pymarc import Field, Indicators, Record, Subfield

from legajo.export.marcxml import collection
from legajo.export.xml import NOT_IN_XML
from legajo.i18n.languages import N_
from legajo.model.problem import BuildError, Origin, Problem, ProblemKind, Severity

UNKNOWN_FORM = ProblemKind(
    "export-form",
    Severity.ERROR,
    N_("This export is written to a file, whose name says which form of MARC it is."),
    N_("Add -o catalog.mrc for ISO 2709, -o catalog.xml for MARCXML, or -o catalog.mrk."),
)
TOO_LONG = ProblemKind(
    "export-record-too-long",
    Severity.ERROR,
    N_("This takes {length} bytes, and ISO 2709 allows {limit}. No file was written."),
    N_("Export to a file that ends in .xml: MARCXML has no such limit."),
)
NOT_WRITABLE = ProblemKind(
    "export-character",
    Severity.WARNING,
    N_("This form of MARC cannot hold this character here. A space was written in its place."),
    N_("Remove it from the record, or export to another form."),
)

LONGEST_RECORD, LONGEST_FIELD = 99_999, 9_999
_LEADER_AND_ENDS, _DIRECTORY_ENTRY = 26, 12  # bytes
# What ends a record or field or begins a subfield; and surrogates, which UTF-8 cannot hold.
_ISO_SEPARATORS = re.compile("[\x1d-\x1f\ud800-\udfff]")
_SURROGATES = re.compile("[\ud800-\udfff]")
_MNEMONICS = {
    **{code: f"{{{code:02X}}}" for code in range(32)},
    **{code: f"{{U+{code:04X}}}" for code in (0x85, 0x2028, 0x2029, 0xFEFF)},
    **str.maketrans({"$": "{dollar}", "{": "{lcub}", "}": "{rcub}", "\\": "{bsol}"}),
}


class OutgoingRecord(NamedTuple):
    """A record to be written, and the place that a problem with it should name."""

    origin: Origin
    record: Record


Form = Callable[[Iterable[OutgoingRecord], list[Problem]], Iterable[bytes]]


def _iso2709(records: Iterable[OutgoingRecord], problems: list[Problem]) -> Iterator[bytes]:
    """Yield the records as ISO 2709. At the end, raise for every one that is too long."""
    faults = []
    for origin, record in records:
        _make_writable(origin, record, _ISO_SEPARATORS, _ISO_SEPARATORS, problems)
        sizes = [(field.tag, len(field.as_marc("utf-8"))) for field in record.fields]
        total = _LEADER_AND_ENDS + sum(size + _DIRECTORY_ENTRY for _, size in sizes)
        limits = [("", total, LONGEST_RECORD), *((tag, size, LONGEST_FIELD) for tag, size in sizes)]
        faults += [
            TOO_LONG.at(origin, tag, record.title or "", length=size, limit=limit)
            for tag, size, limit in limits
            if size > limit
        ]
        if not faults:
            yield record.as_marc()
    if faults:
        raise BuildError(*faults)


def _marcxml(records: Iterable[OutgoingRecord], problems: list[Problem]) -> Iterator[bytes]:
    return collection(
        _make_writable(origin, record, NOT_IN_XML, NOT_IN_XML, problems)
        for origin, record in records
    )


def _mnemonic(records: Iterable[OutgoingRecord], problems: list[Problem]) -> Iterator[bytes]:
    """Yield the records as `.mrk` text, with special characters as mnemonics like `{dollar}`.

    pymarc escapes nothing, so a price in dollars would become a subfield.
    """
    for origin, record in records:
        _make_writable(origin, record, _SURROGATES, re.compile("[\x00-\x1f$]"), problems)
        for field in record.fields:
            _rewrite(field, lambda text: text.translate(_MNEMONICS))
        yield f"{record}\n".encode()


def _make_writable(
    origin: Origin,
    record: Record,
    in_text: re.Pattern[str],
    in_codes: re.Pattern[str],
    problems: list[Problem],
) -> Record:
    """Replace forbidden characters by spaces, in place, and report each field that had any.

    `in_text` matches those forbidden in values; `in_codes`, in indicators and subfield codes.
    """
    for field in record.fields:
        codes = "".join((*(field.indicators or ()), *(code for code, _ in field.subfields)))
        texts = "".join((field.data or "", *(value for _, value in field.subfields)))
        if found := in_text.findall(texts) + in_codes.findall(codes):
            named = " ".join(f"U+{ord(character):04X}" for character in dict.fromkeys(found))
            problems.append(NOT_WRITABLE.at(origin, field.tag, named))
            _rewrite(field, lambda text: in_text.sub(" ", text))
            field.subfields = [Subfield(in_codes.sub(" ", c), text) for c, text in field.subfields]
            if field.indicators:
                field.indicators = Indicators(*in_codes.sub(" ", "".join(field.indicators)))
    return record


def _rewrite(field: Field, change: Callable[[str], str]) -> None:
    field.data = field.data and change(field.data)
    field.subfields = [Subfield(code, change(value)) for code, value in field.subfields]


FORMS: dict[str, Form] = {
    **dict.fromkeys((".mrc", ".marc", ".iso", ".dat"), _iso2709),
    **dict.fromkeys((".xml", ".marcxml"), _marcxml),
    ".mrk": _mnemonic,
}


def form_for(output: Path | None) -> Form:
    """Return the writer for the form of MARC that the file's suffix names."""
    if output is None or output.suffix.lower() not in FORMS:
        raise BuildError(UNKNOWN_FORM.at(Origin(str(output or ""))))
    return FORMS[output.suffix.lower()]
