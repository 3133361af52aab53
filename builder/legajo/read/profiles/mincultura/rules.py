"""The manual's own rules, as advice."""

from collections import Counter
from collections.abc import Iterable

from legajo.i18n.languages import N_
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.read.profiles.mincultura.coded import LEADER_CODES, POSITIONS, code_in
from legajo.read.raw import Field, NumberedRecord
from legajo.read.source import Source

MISSING = ProblemKind(
    "mincultura-essential",
    Severity.ADVICE,
    N_("The record lacks a field that every worksheet of its kind has."),
    N_("Fill in the field."),
)
REPEATED = ProblemKind(
    "mincultura-repeated",
    Severity.ADVICE,
    N_("This field is not repeatable, and the record has it {count} times."),
    N_("Keep one. If these are two records, put a blank line between them."),
)
TOO_LONG = ProblemKind(
    "mincultura-too-long",
    Severity.ADVICE,
    N_("This code is longer than its {length} positions, so it was not used."),
    N_("Shorten it as the manual's section on field 008 shows."),
)
UNKNOWN_CODE = ProblemKind(
    "mincultura-code",
    Severity.ADVICE,
    N_("The manual has no such code for this subfield, so it was not used."),
    N_("Choose a code from the manual's section on field 002."),
)


def check_fields(
    record: NumberedRecord, essential: Iterable[int], single: Iterable[int], source: Source
) -> None:
    """Report the `essential` tags that a record lacks, and the `single` ones that it repeats."""
    counts = Counter(tag for tag, text in record.fields if text.strip())
    for tag in essential:
        if not counts[tag]:
            source.report(MISSING.at(record.origin, f"{tag:03}"))
    for tag in single:
        if counts[tag] > 1:
            source.report(REPEATED.at(record.origin, f"{tag:03}", count=counts[tag]))


def check_codes(leader: Field, fixed: Field, origin: Origin, source: Source) -> None:
    """Report the codes in 002 that are unknown, and those in 008 that are too long."""
    for subfield in "bcd":
        if (code := code_in(leader, subfield)) and code not in list(LEADER_CODES[subfield]):
            source.report(UNKNOWN_CODE.at(origin, f"002 ^{subfield}", code))
    for subfield, (_, length) in POSITIONS.items():
        if len(code := code_in(fixed, subfield)) > length:
            source.report(TOO_LONG.at(origin, f"008 ^{subfield}", code, length=length))
