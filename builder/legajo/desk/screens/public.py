"""What the public will see: the account, the tree, the scans that found no unit, the preview."""

from legajo.desk.survey import troubles_among
from legajo.desk.tasks import Kind
from legajo.desk.tree import Branch, Tree
from legajo.desk.visit import Action, Screen, View, Visit
from legajo.model.doubt import Change

_WITHHOLD = ("withhold",)


def public(visit: Visit) -> View:
    workspace = visit.workspace
    survey, settings = workspace.survey, workspace.settings
    tree = survey.tree if survey else Tree()
    is_search = bool(visit["q"] or visit["withheld"])
    trail = [] if is_search else tree.trail(visit["under"])
    if is_search:
        units = tree.matching(visit["q"], only_withheld=bool(visit["withheld"]))
    else:
        units = tree.children(trail[-1].id if trail else "")
    built = workspace.tasks.current(Kind.PREVIEW) if workspace.preview else None
    values = {
        "tree": tree,
        "trail": trail,
        "is_search": is_search,
        "units": visit.paged(units, 50),
        "listed": set(settings.withhold if settings else ()),
        "scans": visit.paged(survey.unmatched_scans if survey else (), 20, "scan"),
        "preview": workspace.preview,
        "built": built,
        "preview_troubles": troubles_among(built.problems) if built else (),
    }
    return View("public.html", values)


def withhold(visit: Visit) -> None:
    if unit := _unit(visit):
        undo = visit.workspace.change([Change(_WITHHOLD, unit.entry, appends=True)])
        message = visit.gettext(
            "“{title}” is withheld, with all below it. Publish to take it off the web.",
            title=unit.title,
        )
        visit.tell(message, undo)


def release(visit: Visit) -> None:
    if unit := _unit(visit):
        entries = [Change(_WITHHOLD, entry, appends=True) for entry in unit.listed_as]
        message = visit.gettext("You no longer withhold “{title}”.", title=unit.title)
        visit.tell(message, visit.workspace.change((), without=entries))


def preview(visit: Visit) -> None:
    visit.workspace.start_preview()


def cancel_preview(visit: Visit) -> None:
    visit.workspace.stop_preview()


def _unit(visit: Visit) -> Branch | None:
    """Return the unit that she saw, or tell her that it is no longer as it was."""
    survey = visit.workspace.survey
    unit = survey.tree.branches.get(visit["unit"]) if survey else None
    if unit and unit.entry.strip() == visit["entry"]:
        return unit
    visit.tell(visit.gettext("That unit has changed, so nothing was done. Find it again."))
    return None


SCREENS: dict[str, Screen] = {"public": public}
ACTIONS: dict[str, Action] = {
    "withhold": withhold,
    "release": release,
    "preview": preview,
    "cancel-preview": cancel_preview,
}
