"""An ISIS database, whichever container it came in. Only its fields tell its profile."""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property

from msgspec import structs

from legajo.i18n.languages import N_
from legajo.model.problem import ProblemKind, Severity
from legajo.model.record import Skipped
from legajo.read.containers.container import Container
from legajo.read.containers.isis.brackets import without_brackets
from legajo.read.containers.isis.fields import refuse_past_limit
from legajo.read.containers.isis.labels import field_labels
from legajo.read.raw import NumberedRecord, NumberedRecords, tidy
from legajo.read.source import Source

EMPTY = ProblemKind(
    "isis-empty",
    Severity.WARNING,
    N_("The database holds no records."),
    N_("If it should, copy or export it again."),
)


class IsisDatabase(NumberedRecords):
    """Records that are given without ISIS's brackets, and with the labels of their .fdt."""

    def __init__(self, records: Sequence[NumberedRecord], source: Source) -> None:
        super().__init__(records)
        self._source = source

    @cached_property
    def as_marc(self) -> Sequence[NumberedRecord]:
        return [without_brackets(record, is_marc=True) for record in self.as_stored]

    @cached_property
    def as_text(self) -> Sequence[NumberedRecord]:
        return [_tidied(without_brackets(record, is_marc=False)) for record in self.as_stored]

    @cached_property
    def labels(self) -> Mapping[int, str]:
        return field_labels(self._source)


def isis_container(
    name: str,
    recognises: Callable[[Source], bool],
    frame: Callable[[Source], list[NumberedRecord]],
) -> Container:
    """Make the container for one kind of ISIS file, whose records `frame` finds."""

    def read(source: Source) -> IsisDatabase | None:
        refuse_past_limit(len(source.data), source)
        found = frame(source)
        records = [record for record in found if any(text.strip() for _, text in record.fields)]
        if blank := len(found) - len(records):
            source.reading.skipped.append(Skipped(source.origin, N_("empty ISIS records"), blank))
        if not records and not source.reading.problems:
            source.report(EMPTY.at(source.origin))
        return IsisDatabase(records, source) if records else None

    return Container(name, recognises, read, blank_signs="#\\_^")


def _tidied(record: NumberedRecord) -> NumberedRecord:
    return structs.replace(record, fields=tuple((tag, tidy(text)) for tag, text in record.fields))
