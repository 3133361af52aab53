"""What a manual asks of a record. A record that breaks a rule is published all the same."""

from collections import Counter
from collections.abc import Iterator

from msgspec import Struct

from legajo.i18n.languages import N_
from legajo.model.problem import Problem, ProblemKind, Severity
from legajo.read.raw import TaggedRecord

MISSING = ProblemKind(
    "marc-field-missing",
    Severity.ADVICE,
    N_("The {manual} manual asks for this field, and the record lacks it."),
    N_("Add it in the catalogue."),
)
REPEATED = ProblemKind(
    "marc-field-repeated",
    Severity.ADVICE,
    N_("The {manual} manual allows this only once, and the record repeats it."),
    N_("Keep one, and move the others to a field that may be repeated."),
)
TOO_LONG = ProblemKind(
    "marc-field-too-long",
    Severity.ADVICE,
    N_("This text has {length} characters; the {manual} manual allows {limit}."),
    N_("Shorten it, and keep the full text in the finding aid."),
)

_MAIN_ENTRIES = ("100", "110", "111", "130")


class Rules(Struct, frozen=True, kw_only=True):
    """The fields that a manual requires, allows only once, or limits in length.

    `245` names a field, `245ab` some of its subfields, and `1XX` the main entry.
    """

    essential: tuple[str, ...] = ()  # subfields are asked for only where their field is present
    essential_in_graphics: tuple[str, ...] = ()
    unrepeatable: tuple[str, ...] = ()
    longest: tuple[tuple[str, int], ...] = ()  # in characters

    def broken_by(self, record: TaggedRecord, manual: str) -> Iterator[Problem]:
        """Yield advice for each rule that a record breaks. `manual` is the name to cite."""
        origin = record.origin
        graphic = self.essential_in_graphics if record.leader[6] == "k" else ()
        for where, counts in _counts(record, (*self.essential, *graphic)):
            if 0 in counts:
                yield MISSING.at(origin, where, manual=manual)
        for where, counts in _counts(record, self.unrepeatable):
            if max(counts, default=0) > 1:
                yield REPEATED.at(origin, where, manual=manual)
        for name, limit in self.longest:
            for field in record.tagged(name[:3]):
                if (length := len(" ".join(field.all(name[3:])))) > limit:
                    where = f"{name[:3]} ${name[3:]}"
                    yield TOO_LONG.at(origin, where, manual=manual, length=length, limit=limit)


def _counts(record: TaggedRecord, names: tuple[str, ...]) -> Iterator[tuple[str, list[int]]]:
    """Yield how often each field is in the record, or each subfield in each of its fields."""
    for name in names:
        tag, codes = name[:3], name[3:]
        fields = list(record.tagged(*(_MAIN_ENTRIES if tag == "1XX" else (tag,))))
        if not codes:
            yield tag, [len(fields)]
        tallies = [Counter(code for code, _ in field.subfields) for field in fields]
        yield from ((f"{tag} ${code}", [tally[code] for tally in tallies]) for code in codes)
