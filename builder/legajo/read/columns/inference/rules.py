"""What a column with an unlisted header means by itself, before the sheet is weighed as a whole.

A header that says more than a rule allows is shown as a note under its own words, so that nothing
is given a name that it may not have: "Nacionalidad del autor" is no creator.
"""

from typing import NamedTuple

from legajo.i18n.languages import N_
from legajo.model import labels
from legajo.model.columns import Basis, Meaning, Verdict, because
from legajo.read.columns.inference import values as signs
from legajo.read.columns.inference.doubtful import may_be_private, ticks_closed_rows
from legajo.read.columns.inference.evidence import Evidence
from legajo.read.columns.inference.header_words import is_of_a_public_schema
from legajo.read.columns.inference.unpublished import unpublished
from legajo.read.columns.inference.values import Sign
from legajo.read.columns.secrecy import suspected_target
from legajo.read.columns.targets import TICK

COUNTER = Verdict(Meaning("private"), Basis.TECHNICAL, (because(N_("it only numbers the rows")),))
_TOO_MANY_FOR_BOXES = 10  # three rows may well be in three folders
_OWN = "*"  # as a label: the column's own header


class Rule(NamedTuple):
    """The meaning of a header that has `sense`, and at most the senses of `beside`."""

    sense: str
    target: str  # if the values show `sign`
    sign: Sign | None
    element: str  # where its note goes otherwise; if empty, it is not published otherwise
    beside: str = ""
    label: str = ""


_OF_NAMES = "name person organisation"

# The first that fits wins. A sense that only qualifies another, such as "type", comes late.
RULES = (
    Rule("latitude", "imprint", signs.DEGREES, "", "coordinates place", labels.LATITUDE),
    Rule("longitude", "imprint", signs.DEGREES, "", "coordinates place", labels.LONGITUDE),
    Rule("coordinates", "imprint", signs.POINTS, "imprint", "place", labels.COORDINATES),
    Rule("access", "access", None, "access", "condition workflow state notes rights type"),
    Rule("rights", "reproduction", None, "reproduction", "condition notes"),
    Rule("file", "file", signs.FILES, "", "name link handling location"),
    Rule("shelf_mark", "location", None, "imprint", "code number location"),
    Rule("month", "month", None, "imprint", "date created issued"),
    Rule("day", "day", signs.NUMBERS, "imprint", "date created issued"),
    *(Rule(sense, "imprint", None, "imprint", "", _OWN) for sense in ("date", "year", "period")),
    Rule("title", "imprint", None, "imprint", "other", labels.OTHER_TITLE),
    Rule("creator", "creator", signs.TERMS, "history", f"{_OF_NAMES} role by other"),
    Rule("role", "associated_name", signs.TERMS, "notes", f"{_OF_NAMES} other", _OWN),
    Rule("place", "place", signs.TERMS, "imprint", "name subject location related detail state"),
    Rule("place", "associated_place", signs.TERMS, "imprint", "created issued", _OWN),
    Rule("location", "place", signs.PLACES, "", "name subject related"),
    Rule("location", "location", signs.CODES, "", "code medium"),
    Rule("person", "person", signs.TERMS, "notes", "name subject related"),
    Rule("organisation", "organisation", signs.TERMS, "notes", "name subject related"),
    Rule("keywords", "keywords", signs.KEYWORDS, "scope", "subject other"),
    Rule("subject", "subject", signs.TERMS, "scope", "name related other caption type"),
    Rule("language", "language", None, "language", "code medium name"),
    Rule("condition", "physical", None, "physical", "state medium", N_("Condition")),
    Rule("dimensions", "extent", None, "extent", "", _OWN),
    Rule("extent", "extent", None, "extent", "", _OWN),
    Rule("form", "form", signs.TERMS, "notes", "type medium"),
    Rule("medium", "extent", None, "extent", "", _OWN),
    Rule("bibliography", "publications", None, "publications", "code notes"),
    Rule("citation", "citation", None, "publications", "bibliography"),
    Rule("provenance", "archival_history", None, "archival_history", "history notes"),
    Rule("acquisition", "acquisition", None, "acquisition", "type detail medium"),
    Rule("history", "notes", None, "notes", "", _OWN),
    Rule("container", "container", signs.NUMBERED, "imprint", "number", _OWN),
    Rule("repository", "imprint", None, "imprint", "name", labels.REPOSITORY),
    Rule("publisher", "imprint", None, "imprint", "", _OWN),
    Rule("group", "imprint", None, "imprint", "", _OWN),
    Rule("description", "scope", None, "scope", "matter"),
    Rule("matter", "scope", None, "scope", "", _OWN),
    Rule("caption", "notes", None, "notes", "", _OWN),
    Rule("text", "notes", None, "notes", "", _OWN),
    Rule("related", "related", None, "related", "", _OWN),
    Rule("detail", "notes", None, "notes", "", _OWN),
    Rule("type", "form", signs.TERMS, "notes"),
    Rule("level", "notes", None, "notes", "", _OWN),
    Rule("order", "order", signs.NUMBERS, "notes", "number"),
    Rule("code", "imprint", None, "imprint", "", _OWN),
    Rule("id", "imprint", None, "imprint", "", _OWN),
    Rule("state", "physical", signs.CONDITIONS, "", "", N_("Condition")),
    Rule("notes", "notes", None, "notes", "other"),
)
# These alone say nothing, so the values must: "Foto" may hold titles, numbers or files.
_VAGUE = ("name", "number", "created", "issued", "start", "end", "event", "other", "parent")


def by_itself(column: Evidence) -> Verdict:
    """Return what a column means by its own header and values."""
    values = column.values
    if suspected_target(column.header, values.sample):
        reason = because(N_("it may say which rows are published"))
        return Verdict(Meaning(), Basis.UNKNOWN, (reason,))
    if ticks_closed_rows(column):
        return column.inferred("restricted", sign=signs.TICKS)
    if verdict := unpublished(column):
        return verdict
    if may_be_private(column):
        return column.left_out(Basis.UNKNOWN)
    return _by_values(column) or _by_rules(column) or _vaguely(column)


def _by_values(column: Evidence) -> Verdict | None:
    """Return the verdict on values that show by themselves what they are."""
    words, values = column.words, column.values
    if values.are(signs.SHARED_FOLDERS, 0.05):  # it may hold the scans of closed units
        return column.left_out(Basis.UNKNOWN, sign=signs.SHARED_FOLDERS)
    if values.are(signs.LINKS) and not words.has("rights", "access"):
        label = "" if words.says_only("link") else column.label
        return column.inferred("link", label, sense="link", sign=signs.LINKS)
    if values.are(signs.FILES):
        return column.inferred("file", sense="file", sign=signs.FILES)
    if values.are(signs.TICKS, 0.9) and signs.CONDITIONS.test(column.header):
        return column.inferred(TICK, N_("Condition"), sign=signs.TICKS)
    if values.are(signs.TICKS, 0.9) and column.group_words.senses:
        return column.inferred(TICK, column.group.capitalize(), sign=signs.TICKS)
    return None


def _by_rules(column: Evidence) -> Verdict | None:
    fitting = [rule for rule in RULES if column.words.has(rule.sense)]
    for rule in fitting:
        is_plain = column.words.says_only(rule.sense, *rule.beside.split())
        if is_plain and (rule.sign is None or column.values.are(rule.sign)):
            label = column.label if rule.label == _OWN else rule.label
            if not column.values.are(signs.FLAGS, 0.9):
                return column.inferred(rule.target, label, sense=rule.sense, sign=rule.sign)
    notes = (column.inferred(r.element, column.label, sense=r.sense) for r in fitting if r.element)
    return next(notes, None)


def _vaguely(column: Evidence) -> Verdict:
    """Return the verdict on a header that names nothing in particular."""
    words, values = column.words, column.values
    may_be_serial = values.are(signs.NUMBERS) and (
        values.variety == 1 or min(values.sample) < "1450"
    )
    if values.are(signs.OLD_DATES, 0.9) and not (may_be_serial and words.unknown):
        return column.inferred("imprint", column.label, sign=signs.OLD_DATES)
    for sign, element in ((signs.POINTS, "imprint"), (signs.MEASURES, "extent")):
        if values.are(sign):
            return column.inferred(element, column.label, sign=sign)
    is_named = words.senses and words.says_only(*_VAGUE) and not values.are(signs.FLAGS)
    is_placing = (words.has("location") and values.are(signs.PLACES)) or (
        words.has("latitude", "longitude") and values.are(signs.NUMBERS)
    )
    if is_named or is_placing:
        return column.inferred("notes", column.label, sense=next(iter(words.senses)))
    if is_of_a_public_schema(column.header) and not words.has("address", "location", "state"):
        reason = because(N_("its header belongs to a schema for publishing"))
        return Verdict(Meaning("notes", column.label), Basis.INFERRED, (reason,))
    if values.counts_rows and len(values.filled) >= _TOO_MANY_FOR_BOXES:
        return COUNTER
    return column.left_out(Basis.UNKNOWN)
