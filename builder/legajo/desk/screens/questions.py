"""The open questions and the problems, and the decisions that can be undone."""

from legajo.address.losses import MOST_VANISHED
from legajo.archive.settings.answers import answered_apart, can_be_split
from legajo.desk.decisions import decisions_in
from legajo.desk.repairs import repair_for
from legajo.desk.visit import Action, Screen, View, Visit
from legajo.model.doubt import Doubt, Holding
from legajo.runtime.hashing import hash_values

# Those that hold most back come first.
_GRAVITY = (Holding.TABLE, Holding.UNITS, Holding.NEW_UNITS, Holding.LEAVES, Holding.PARTS)


def key_of(question: Doubt) -> str:
    """Return a key that changes with the question's items: an answer covers what was shown."""
    shown = [(item.name, item.sample) for item in question.items]
    return hash_values(question.kind.code, question.origin, question.about, shown)[:16]


def questions(visit: Visit) -> View:
    workspace = visit.workspace
    decisions = decisions_in(workspace.folders, visit.wording.translator)
    units = workspace.survey.tree.branches.values() if workspace.survey else ()
    waiting = {key: each for key, each in _open(visit).items() if key not in workspace.answered}
    values = {
        "questions": visit.paged([e for e in waiting.items() if not e[1].is_proposal], 20),
        "proposals": [each for each in waiting.items() if each[1].is_proposal],
        "can_be_split": can_be_split,
        "listed": {entry: unit for unit in units for entry in unit.listed_as},
        "decisions": visit.paged(decisions, 100, "decision"),
        "vanished": MOST_VANISHED,
        "repair_for": lambda problem: repair_for(problem, workspace),
    }
    return View("questions.html", values)


def question(visit: Visit) -> View:
    """One question, with all its rows."""
    if not (found := _open(visit).get(visit["key"])):
        return questions(visit)
    values = {
        "question": found,
        "rows": visit.paged(found.items, 200),
        "can_be_split": can_be_split,
    }
    return View("question.html", values)


def answer(visit: Visit) -> str:
    """Answer a whole question by an answer's `id`, or one of its rows by the row's number."""
    workspace, key = visit.workspace, visit["key"]
    found = None if key in workspace.answered else _open(visit).get(key)
    if not found:
        visit.tell(
            visit.gettext("The question has changed, so nothing was answered. Read it again.")
        )
        return "questions"
    published, withheld = (
        found.items[visit.number(name) :][:1] if visit[name] else ()
        for name in ("publish", "withhold")
    )
    chosen = next((each for each in found.answers if each.id == visit["answer"]), None)
    changes = chosen.changes if chosen else answered_apart(found, published, withheld)
    undo = workspace.change(changes)
    if chosen:
        workspace.answered.add(key)
    visit.tell(visit.gettext("The answer was saved."), undo)
    return "questions"


def undo(visit: Visit) -> None:
    if visit.number("edit") < len(visit.workspace.edits):
        visit.workspace.undo(visit.number("edit"))
        visit.tell(visit.gettext("Undone."))


def undo_decision(visit: Visit) -> None:
    decisions = decisions_in(visit.workspace.folders, visit.wording.translator)
    if found := [each.change for each in decisions if each.key == visit["key"]]:
        visit.workspace.change((), without=found[:1])
        visit.tell(visit.gettext("Undone."))


def repair(visit: Visit) -> None:
    workspace, survey = visit.workspace, visit.workspace.survey
    errors = (p for each in (survey.troubles if survey else ()) for p in each.group.problems)
    for found in filter(None, (repair_for(each, workspace) for each in errors if each.is_error)):
        if found.key == visit["key"] and visit.values.get("choice") in found.choices:
            undo = workspace.change(*found.changes(visit.values["choice"]))
            return visit.tell(visit.gettext("Saved."), undo)
    return None


def allow_removals(visit: Visit) -> None:
    visit.workspace.allow_removals(allowed=True)


def _open(visit: Visit) -> dict[str, Doubt]:
    survey = visit.workspace.survey
    ranked = sorted(
        (*survey.outcome.questions, *survey.outcome.proposals) if survey else (),
        key=lambda each: ((*_GRAVITY, each.holding).index(each.holding), -len(each.items)),
    )
    return {key_of(each): each for each in ranked}


SCREENS: dict[str, Screen] = {"questions": questions, "question": question}
ACTIONS: dict[str, Action] = {
    "answer": answer,
    "undo": undo,
    "undo-decision": undo_decision,
    "repair": repair,
    "allow-removals": allow_removals,
}
