"""Gathers the values of a Dublin Core or MODS record into a unit, each by its slot."""

import re
from typing import assert_never

from msgspec import structs

from legajo.i18n.language_codes import three_letters
from legajo.i18n.languages import N_
from legajo.model import labels
from legajo.model.dates import DateSpan
from legajo.model.elements import Element
from legajo.model.heading import Heading, HeadingKind, Role
from legajo.model.level import Level, Rank
from legajo.model.problem import Origin, ProblemKind, Severity
from legajo.model.record import ControlNumber, Mark, Placement, Pointer, Record, Relation
from legajo.model.unit import Coding, DigitalObject, Link, Material, Note, Unit
from legajo.notation import codes
from legajo.notation.access import reads_as_closed
from legajo.notation.addresses import is_linkable, link_or_file
from legajo.notation.instructions import Voice
from legajo.read.containers.xml import oai
from legajo.read.containers.xml.parsing import COMMENTS, XmlElement
from legajo.read.profiles.marc.headings import distinct
from legajo.read.profiles.xml import values
from legajo.read.profiles.xml.slots import AsHeading, AsNote, AsRelation, Slot, Use
from legajo.read.source import Source
from legajo.text.cleaning import one_line

NOTHING_PUBLIC = ProblemKind(
    "xml-record-empty",
    Severity.ERROR,
    N_("This record has no title, identifier or description."),
    N_("Give it a title, or remove it."),
)

_CONSTITUENT_UNIT = "774"  # by this MARC tag the tree knows a part
_PUBLISHED = (Material.BOOK, Material.SERIAL, Material.ARTICLE)
_RESTRICTED = Note(Element.ACCESS, N_("Access is restricted."), coding=Coding.MESSAGE)


class Gathering:
    """The parts of one record, as they are found."""

    def __init__(self, document: XmlElement, source: Source) -> None:
        number = len(source.reading.records) + 1
        self.origin = Origin(source.origin.file, record=number, line=document.sourceline or 0)
        harvested = oai.identifier_of(document)
        self.control = ControlNumber(harvested, "OAI") if harvested else None
        self.title, self.non_filing, self.reference = "", 0, ""
        self.date, self.level, self.material = DateSpan(), Level(Rank.ITEM), Material.UNKNOWN
        self._is_not_open = self._has_hidden_parent = False
        self.notes: list[Note] = []
        self.headings: list[Heading] = []
        self.relations: list[Relation] = []
        self.parents: list[Pointer] = []
        self.series: list[str] = []
        self.aliases: list[ControlNumber] = []
        self._languages: list[str] = []
        self._shelf_marks: list[str] = []
        self._resources: list[Link | DigitalObject] = []
        self._embargoes: list[DateSpan] = []
        self._source = source
        for comments in filter(None, (each.get(COMMENTS) for each in document.iter("*"))):
            source.heed(comments, self.origin, N_("comment"), Voice.STAFF)

    def add(self, slot: Slot, text: str, field: str, label: str = "") -> None:
        """Put a value where its slot says. `label` is the record's own name for it, if any."""
        if not text:
            return
        match slot:
            case AsNote():
                shown = text.rstrip(" ,:;") if slot.element is Element.OTHER_DETAILS else text
                self.notes += [Note(slot.element, shown, label or slot.label)] if shown else []
            case AsHeading():
                self.headings += values.headings_in(text, slot)
            case AsRelation():
                self.relate(slot, text, values.pointer_to(text, field))
            case Use():
                self._use(slot, text, field, label)

    def relate(self, slot: AsRelation, text: str, target: Pointer) -> None:
        """Add a note about another record."""
        if slot.is_part:
            target = structs.replace(target, field=_CONSTITUENT_UNIT)
        self.relations.append(Relation(slot.label, text, target))

    def keep_back(self, text: str, field: str, *, is_condition: bool) -> None:
        """Heed a text that is for staff. A condition of access still closes the unit's scans."""
        self.add(Use.STAFF, text, field)
        self._is_not_open |= is_condition

    def hide_parent(self, parent: Pointer) -> None:
        """Add a parent whose name is for staff. It may withhold the unit, and makes no grouping."""
        self.parents += [parent] if parent.text else []
        self._has_hidden_parent = True

    def _use(self, use: Use, text: str, field: str, label: str) -> None:
        match use:
            case Use.TITLE if not self.title:
                self.title = one_line(text)
            case Use.TITLE:
                if one_line(text) != self.title:
                    self.add(AsNote(Element.OTHER_DETAILS, labels.OTHER_TITLE), text, field, label)
            case Use.DATE if not self.date.text:
                self.date = self._source.date(values.without_time(text), self.origin, field)
            case Use.DATE:
                if (day := values.without_time(text)) != self.date.text:
                    self.add(AsNote(Element.OTHER_DETAILS, N_("Other date")), day, field, label)
            case Use.EMBARGO:
                self._embargoes.append(values.embargo_until(text))
            case Use.IDENTIFIER:
                self._identify(text, field, label)
            case Use.SHELF_MARK:
                self._shelf_marks.append(text)
            case Use.ADDRESS:
                self._resources.append(link_or_file(text, label))
            case Use.LANGUAGE:
                for name in values.parts_of(text):
                    self._languages.append(three_letters(re.split("[-_]", name)[0]) or name)
            case Use.TYPE:
                self._classify(text)
            case Use.FORMAT:
                self.add(values.slot_of_format(text), text, field)
            case Use.COVERAGE:
                self.add(values.slot_of_coverage(text), text, field)
            case Use.RIGHTS if values.is_access_code(text):
                self.notes += [] if values.is_open_access_code(text) else [_RESTRICTED]
            case Use.RIGHTS:
                element = Element.ACCESS if reads_as_closed(text) else Element.REPRODUCTION
                self.add(AsNote(element), text, field, label)
            case Use.PARENT:
                self.parents.append(values.pointer_to(text, field))
                self.add(AsRelation(labels.HOST_ITEM), text, field)
            case Use.STAFF:
                self._source.heed(text, self.origin, field, Voice.STAFF)
            case _:
                assert_never(use)

    def _identify(self, text: str, field: str, label: str) -> None:
        self.aliases.append(ControlNumber(text))
        if is_linkable(text) or values.is_file_name(text):
            self.add(Use.ADDRESS, text, field)
        elif not self.reference and values.may_be_reference(text):
            self.reference = text
        elif text != self.reference:
            self.add(AsNote(Element.OTHER_DETAILS, N_("Other identifier")), text, field, label)

    def _classify(self, text: str) -> None:
        for name in values.parts_of(text):
            material, level, form = values.meaning_of_type(name)
            if self.material in (Material.UNKNOWN, Material.GRAPHIC):  # "Image", then "Photograph"
                self.material = material or self.material
            self.level = level or self.level
            self.headings += [Heading(HeadingKind.FORM, Role.SUBJECT, form)] if form else []

    def finish(self, marks: frozenset[Mark]) -> None:
        """Add the record to the reading; or count it as lost, if it says nothing."""
        source = self._source
        if not (self.title or self.reference or self.notes or marks):
            source.lose(NOTHING_PUBLIC.at(self.origin))
            return
        resources = dict.fromkeys(self._resources)
        unit = Unit(
            title=self.title,
            non_filing=self.non_filing,
            reference=self.reference,
            date=self.date,
            level=self.level,
            material=self.material,
            languages=tuple(dict.fromkeys(filter(values.is_language, self._languages))),
            notes=tuple(dict.fromkeys(self.notes)),
            headings=distinct(self.headings),
            shelf_marks=tuple(source.shelf_marks(self._shelf_marks, self.origin, "shelfLocator")),
            links=tuple(each for each in resources if isinstance(each, Link)),
            digital_objects=tuple(each for each in resources if isinstance(each, DigitalObject)),
        )
        is_grouped = self.material not in _PUBLISHED
        is_named = any(each.title for each in self.parents) and not self._has_hidden_parent
        placement = Placement(
            parents=tuple(self.parents),
            series=tuple(self.series) if is_grouped else (),
            under=source.settings.under,
            creates_groupings=is_grouped and is_named,
        )
        record = Record(
            origin=self.origin,
            unit=unit,
            placement=placement,
            is_local=bool(self.reference) and codes.looks_local(self.reference),
            control=self.control,
            aliases=tuple(dict.fromkeys(self.aliases)),
            relations=tuple(dict.fromkeys(self.relations)),
            marks=marks,
            closed_until=tuple(self._embargoes),
            not_open=self._is_not_open,
        )
        source.reading.records.append(record)
