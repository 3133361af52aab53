"""Delivers a built site: compares it with a place, sends the difference, and reads it back."""

import re
import shutil
import tempfile
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

import msgspec
from msgspec import structs

from legajo.address.ledger import read_ledger
from legajo.archive.folders import SETTINGS_FILE, Folders
from legajo.archive.settings.destination import Destination, Kind
from legajo.archive.settings.schema import Host, Settings
from legajo.delivery.passwords import account_of, stored_password
from legajo.delivery.places.opening import AMONG_OWN_FILES, opened
from legajo.delivery.places.place import Place
from legajo.delivery.plan import Plan, SiteFile, files_of
from legajo.delivery.sending import carry_out
from legajo.delivery.sent import SENT_LIST, decode_list
from legajo.delivery.summary import STRAYS, summary_of
from legajo.delivery.verification import Verification
from legajo.i18n.languages import N_
from legajo.model.delivery import Delivery
from legajo.model.problem import BuildError, Origin, ProblemKind, Severity
from legajo.runtime.cache import Cache
from legajo.runtime.locks import exclusively
from legajo.runtime.progress import Step
from legajo.runtime.services import Runtime
from legajo.text.naming import digest

NO_PLACE = ProblemKind(
    "publish-no-place",
    Severity.ERROR,
    N_("It is not clear where to publish. The settings name these places: {names}"),
    N_("Give one of their names, a folder, a ZIP file or a server's address with --to."),
)
NOT_AS_AGREED = ProblemKind(
    "publish-summary-changed",
    Severity.ERROR,
    N_("The archive or the place has changed since the summary was made. Nothing was sent."),
    N_("Publish again, and read the new summary."),
)

_PAGES_WAIT = 120  # seconds that GitHub or GitLab may take to serve a push


@dataclass(frozen=True, slots=True, kw_only=True)
class Order:
    """What `publish` is to do."""

    destination: Destination
    is_dry_run: bool = False
    agreed: str = ""  # the digest of the summary that she saw, if she was shown one
    password: str = field(default="", repr=False)  # in place of the stored one


def destination_named(name: str | None, settings: Settings) -> Destination:
    """Return the place of this name or at this address; with neither, the settings' only one."""
    # A bare word that is no folder is more likely a place's name with a slip.
    is_bare = name and name not in settings.publish and re.fullmatch(r"[\w-]+", name)
    if (not name and len(settings.publish) != 1) or (
        is_bare and settings.publish and not Path(str(name)).is_dir()
    ):
        raise BuildError(NO_PLACE.at(Origin(), names=", ".join(settings.publish) or "—"))
    if (name := name or next(iter(settings.publish))) in settings.publish:
        return settings.publish[name]
    same = (each for each in settings.publish.values() if each.to == name)
    destination = next(same, Destination(to=name))
    if faults := list(destination.faults(Origin(), "--to")):
        raise BuildError(*faults)
    if destination.is_local and destination not in settings.publish.values():
        return structs.replace(destination, to=str(Path(name).expanduser().resolve()))
    return destination


def deliver(
    order: Order,
    folders: Folders,
    settings: Settings,
    runtime: Runtime,
    tell: Callable[[Delivery], None],
) -> None:
    """Do it. `tell` is given the summary as soon as there is one, and that is then kept current."""
    destination, tracker = order.destination, runtime.tracker
    if destination.is_local:
        path = (folders.root / Path(destination.to).expanduser()).resolve()
        destination = structs.replace(destination, to=str(path))
    key = digest(account_of(destination), destination.branch)
    copy = _CopyOfList(runtime.cache, f"sent-{key}")

    def password() -> str:
        return order.password or stored_password(destination)

    def wait(_: int) -> None:
        tracker.stop_if_cancelled()

    with exclusively(folders.site, tracker), tempfile.TemporaryDirectory() as scratch:
        tracker.begin(Step.CONNECT)
        ledger, host = read_ledger(folders.ledger), _host_of(destination, settings)
        with opened(destination, password, folders, wait) as place:
            plan = _plan_for(place, files_of(folders.site, wait), copy, destination)
            given = {line.url for line in ledger}
            tell(delivery := summary_of(plan, place, folders.site, destination, host, given))
            if order.is_dry_run:
                return
            if order.agreed not in ("", delivery.digest):
                raise BuildError(NOT_AS_AGREED.at(Origin(destination.to)))
            verification = Verification(plan, f"unverified-{key}", runtime)
            delivery.is_begun = True
            if host is Host.GITLAB and destination.kind is Kind.GIT:
                _add_gitlab_workflow(place, plan, Path(scratch))
            if not plan.is_settled:
                carry_out(plan, place, folders.site, Path(scratch), tracker, copy.save)
        delivery.is_sent = True
        # A new ZIP is still to be uploaded.
        if settings.base_url and not (destination.kind is Kind.ZIP and delivery.has_work):
            is_slow = destination.kind is Kind.GIT and delivery.has_work
            delivery.findings = verification.run(settings, folders, ledger, _PAGES_WAIT * is_slow)
            delivery.is_verified = not (delivery.findings or plan.strays)
        delivery.findings += [each for each in delivery.cautions if each.kind == STRAYS]


class _CopyOfList:
    """The cache's copy of a place's list, without which a damaged one would orphan every file."""

    def __init__(self, cache: Cache, name: str) -> None:
        self._cache, self._name = cache, name
        self.load = partial(cache.load, name, dict[str, str])

    def save(self, hashes: Mapping[str, str]) -> None:
        self._cache.save(self._name, msgspec.msgpack.encode(hashes))


def _plan_for(
    place: Place, site: Mapping[str, SiteFile], copy: _CopyOfList, destination: Destination
) -> Plan:
    there = place.sizes()
    if any(path.startswith("records/") for path in there) and SETTINGS_FILE in there:
        raise BuildError(AMONG_OWN_FILES.at(Origin(destination.to)))
    if not any(path.startswith(SENT_LIST) for path in there):  # not even an unfinished one
        return Plan(site, there, {}, is_first=True)
    ours = decode_list(place.read([SENT_LIST]).get(SENT_LIST, b"")) if SENT_LIST in there else None
    if ours is None and (ours := copy.load()):
        ours = dict.fromkeys(ours, "")
    return Plan(site, there, ours or {}, is_first=not ours)


def _host_of(destination: Destination, settings: Settings) -> Host:
    named = (each for each in (Host.GITHUB, Host.GITLAB) if f"{each}.com" in destination.to)
    return next(named, settings.host) if destination.kind is Kind.GIT else settings.host


def _add_gitlab_workflow(place: Place, plan: Plan, scratch: Path) -> None:
    """Give the branch the file without which GitLab serves nothing, unless it has one."""
    if (name := ".gitlab-ci.yml") not in plan.there:
        shutil.copyfile(Path(__file__).with_name("gitlab.yml"), scratch / name)
        place.send(scratch, [name], lambda done: None)
