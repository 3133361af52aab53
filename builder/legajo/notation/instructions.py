"""Finds an instruction not to publish, and tells it from a description that only reports one.

"No publicar hasta 2040" is an instruction. "El gobernador ordena no publicar la noticia" and
"Con sello CONFIDENCIAL" describe a document. The words are in `vocabulary/*/instructions.toml`.
"""

import re
from collections.abc import Iterator
from enum import Enum, auto
from pathlib import PurePosixPath

from legajo.notation.markup.cells import without_markup
from legajo.notation.remarks import joins_two_ideas, touches_on_publishing
from legajo.notation.vocabulary.lookup import any_of
from legajo.text.comparing import fold, split_camel_case, unaccented


class Voice(Enum):
    """Where a text stands, which decides how readily it is taken for an instruction."""

    DESCRIPTION = auto()  # a title or a summary, which may report what a document orders
    CONDITIONS = auto()  # of access or of use: "Reservado" there is said of the documents
    DATA = auto()  # a field for staff that holds no prose: orders count, lone labels do not
    STAFF = auto()  # a catalogue's note, or a remark that is not published in any case
    NOTE = auto()  # a table's remark
    COMMENT = auto()  # on a cell: it is written for a colleague
    NAME = auto()  # of a sheet, a file or a folder
    BANNER = auto()  # over a table, where it may also explain how to fill it in


_FORMAL = (Voice.DESCRIPTION, Voice.CONDITIONS, Voice.DATA)  # in these, only an order counts
_STEM = re.compile(any_of("instructions", "orders", "stems"))
_NOT, _AUXILIARY, _PUBLISH, _PUT, _REMOVE, _LINKING, _CHANNEL, _WHOLE = (
    any_of("instructions", "orders", key)
    for key in ("not", "auxiliary", "publish", "put", "remove", "linking", "channel", "whole")
)
_NEGATION = rf"{_NOT} (?: [ ] {_AUXILIARY} ){{0,5}}"
_TO_CHANNEL = rf"(?: [ ] {_LINKING} ){{0,4}} [ ] {_CHANNEL}"
_ORDER = re.compile(
    rf"""
    \b (?:
        (?P<channelled>
            {_NEGATION} [ ] (?: {_PUT} | {_PUBLISH} ) {_TO_CHANNEL}  # no incluir en la web
          | {_REMOVE} {_TO_CHANNEL} $ )                              # retirar del sitio
      | {_NEGATION} [ ] {_PUBLISH}                                   # no se debe publicar
      | {_WHOLE}                                                     # solo para uso interno
    ) \b
    """,
    re.VERBOSE,
)
_NEGATED = re.compile(rf"\b{_NOT}$")
_REVERSED = re.compile(rf"\b{_NOT} {_REMOVE}\b")  # no excluir de la web
_REPORTED = re.compile(rf"\b{any_of('instructions', 'context', 'reported')}\b")
_ONLY_FILLERS = re.compile(rf"(?:{any_of('instructions', 'context', 'fillers')} ?)*")
_GOES_ON = re.compile(rf"$|{any_of('instructions', 'context', 'goes_on')}\b")
_ASKER, _REPORTING, _INSCRIBED, _PERMISSION, _ITSELF, _HOW_TO = (
    re.compile(rf"\b{any_of('instructions', 'context', key)}\b")
    for key in ("askers", "reporting", "inscribed", "permission", "itself", "how_to")
)
_SECRET = any_of("instructions", "labels", "secret")
_RESERVED = any_of("instructions", "labels", "reserved")
_COMMANDS = any_of("instructions", "labels", "commands")
_LABELS = {
    Voice.DESCRIPTION: re.compile(_COMMANDS),
    Voice.STAFF: re.compile(f"{_COMMANDS}|{_SECRET}"),
    Voice.NOTE: re.compile(f"{_COMMANDS}|{_SECRET}|{_RESERVED}"),
    Voice.COMMENT: re.compile(f"{_COMMANDS}|{_SECRET}|{_RESERVED}"),
}
_DISCARDED = any_of("instructions", "labels", "discarded")
_BESIDES = rf"(?:{any_of('instructions', 'labels', 'generic')}|\d+)"
_NAME_LABEL = re.compile(
    rf"""
    (?: {_BESIDES} [ ] )*                                             # registros
    (?: {_COMMANDS} | {_SECRET} | {_RESERVED} | {_DISCARDED} )  # reservados
    (?: [ ] {_BESIDES} )*                                             # 2019
    """,
    re.VERBOSE,
)
_QUOTED = re.compile(r"[\"“«][^\"“”«»]*[\"”»]|(?<!\w)['‘][^'‘’]*['’](?!\w)")
_WEB_ADDRESS = re.compile(r"\b(?:https?://|www\.)\S+")
_SENTENCE_END = re.compile(r"[.;\n|]")
_CLAUSE_END = re.compile(r"[,:!¡?¿()\[\]{}*<>#—–]|\s[-/]+\s|--")
_CAPITALS = re.compile(r"\b[^\Wa-zà-ÿ\d]{2,}(?:\s+[^\Wa-zà-ÿ\d]{2,})+\b")  # NO PUBLICAR
_TAG = re.compile(r"\W*[\[*]+([^\]*]+)[\]*]")  # [CONFIDENCIAL] Carta


def instruction_in(text: str, voice: Voice) -> str:
    """Return the words of a text that say not to publish; nothing if there are none.

    A text with markup is read both as written, with its comments, and as it would be shown.
    """
    said = _instruction_in(text, voice)
    if said or (shown := without_markup(text, markdown=True)) is text:
        return said
    return _instruction_in(shown, voice)


def _instruction_in(text: str, voice: Voice) -> str:
    has_stem = bool(_STEM.search(unaccented(text)))
    if not has_stem and voice in _FORMAL:
        return ""
    text = _WEB_ADDRESS.sub(" … ", text)
    if voice is Voice.NAME:
        text = split_camel_case(text).replace("_", " ")
    if not _QUOTED.fullmatch(text):
        text = _QUOTED.sub(" … ", text)
    tag = _TAG.match(text) if voice is Voice.DESCRIPTION else None
    if tag and _LABELS[Voice.NOTE if tag[1].isupper() else Voice.STAFF].fullmatch(fold(tag[1])):
        return tag[1]
    said = (_said_in(sentence, voice, has_stem) for sentence in _SENTENCE_END.split(text))
    return ". ".join(filter(None, said))


def instruction_in_path(path: str) -> str:
    """Return the first name in a path, a folder's or the file's, that says not to publish."""
    file = PurePosixPath(path)
    names = (*file.parts[:-1], file.stem)
    return next((name for name in names if instruction_in(name, Voice.NAME)), "")


def _said_in(sentence: str, voice: Voice, has_stem: bool) -> str:
    """Return the clauses of a sentence that are labels or orders; or all, if it is a remark."""
    if voice in (Voice.DATA, Voice.STAFF) and _ITSELF.search(fold(sentence)):
        return ""
    clauses = [
        clause.strip()
        for before, clause in (_clauses(sentence) if has_stem else ())
        if not _INSCRIBED.search(before)
        if _is_label(clause, sentence, voice) or _is_order(clause, before, sentence, voice)
    ]
    if not clauses and voice not in _FORMAL and _is_free_remark(fold(sentence), voice):
        return sentence.strip()
    return ", ".join(clauses)


def _is_free_remark(sentence: str, voice: Voice) -> bool:
    """Tell whether a folded sentence says not to publish, in other words than those of an order."""
    is_said = joins_two_ideas(sentence) or (
        voice is Voice.COMMENT and touches_on_publishing(sentence)
    )
    if not is_said or _INSCRIBED.search(sentence) or _REVERSED.search(sentence):
        return False
    if voice is Voice.BANNER and _HOW_TO.search(sentence):
        return False
    # "El gobernador ordena no publicar la noticia"
    return voice is Voice.COMMENT or not _REPORTED.search(sentence) or bool(_ASKER.search(sentence))


def _clauses(sentence: str) -> Iterator[tuple[str, str]]:
    """Yield each clause of a sentence, after the folded words that come before it."""
    before = ""
    for clause in _CLAUSE_END.split(sentence):
        if fold(clause):
            yield before, clause
            before = f"{before} {fold(clause)}"


def _is_label(clause: str, sentence: str, voice: Voice) -> bool:
    """Tell whether a clause is no more than a word such as "Confidencial"."""
    if voice in (Voice.NAME, Voice.BANNER):
        is_label = _NAME_LABEL.fullmatch(fold(clause))
        return bool(is_label) and not (voice is Voice.BANNER and _HOW_TO.search(fold(sentence)))
    if voice is Voice.DESCRIPTION and clause.strip() == sentence.strip():
        return False  # a title may be that one word
    labels = _LABELS.get(voice)
    return bool(labels and labels.fullmatch(fold(clause))) and not _INSCRIBED.search(fold(sentence))


def _is_order(clause: str, before: str, sentence: str, voice: Voice) -> bool:
    """Tell whether a clause is the archive's own order not to publish."""
    folded = fold(clause)
    if not (order := _ORDER.search(folded)):
        return False
    head, tail = folded[: order.start()].strip(), folded[order.end() :].strip()
    if _NEGATED.search(head):  # "no excluir de la web"
        return False
    if _INSCRIBED.search(head) or (voice is Voice.BANNER and _HOW_TO.search(fold(sentence))):
        return False
    opens_clause = bool(_ONLY_FILLERS.fullmatch(head))
    names_nothing_else = bool(_GOES_ON.match(tail))
    if voice not in (Voice.DESCRIPTION, Voice.CONDITIONS):
        is_asked_of_us = order["channelled"] or _ASKER.search(f"{before} {head}")
        return bool(opens_clause or names_nothing_else or is_asked_of_us or voice is Voice.NAME)
    if _PERMISSION.search(fold(sentence)) and voice is Voice.CONDITIONS:
        return False
    is_reported = _REPORTED.search(before)
    if _stands_out(order[0], sentence) or (opens_clause and names_nothing_else and not is_reported):
        return True
    if voice is Voice.CONDITIONS:
        return bool(opens_clause or order["channelled"] or not tail)
    return not (tail or _REPORTING.search(head))


def _stands_out(order: str, sentence: str) -> bool:
    """Tell whether an order is in capitals within a sentence that is not."""
    runs = _CAPITALS.findall(sentence) if sentence != sentence.upper() else ()
    return any(order in fold(run) for run in runs)
