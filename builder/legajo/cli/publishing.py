"""`legajo publish`: shows what would change, asks, and sends."""

import getpass
import sys
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

from msgspec import structs
from rich.text import Text

from legajo.archive.folders import Folders
from legajo.archive.settings.destination import Destination, Kind
from legajo.archive.settings.load import load_settings
from legajo.archive.settings.writing import apply_changes, editing
from legajo.cli.actions import archive_translator, run_with_bar
from legajo.cli.terminal import say
from legajo.delivery.passwords import NO_PASSWORD, store_password
from legajo.delivery.places.host_keys import UNKNOWN_KEY
from legajo.delivery.places.place import REFUSED
from legajo.delivery.stage import Order, destination_named
from legajo.i18n.translator import Translator
from legajo.model.delivery import Delivery
from legajo.model.doubt import Change
from legajo.model.problem import BuildError, Problem
from legajo.publishing import publish
from legajo.report.as_text import as_text, problems_as_text
from legajo.report.delivery import ending, kinds_of_change, new_scans, traffic
from legajo.report.outcome import Outcome
from legajo.run.options import Options

_SHOWN = 10
_YES = ("y", "yes", "s", "si", "sí", "sim")


def publish_from_terminal(
    folder: Path, to: str | None, options: Options, *, is_dry_run: bool, is_agreed: bool
) -> Outcome:
    translator, folders = archive_translator(folder), Folders(folder)
    _ = translator.gettext
    try:
        settings = load_settings(folders)
        order = Order(destination=destination_named(to, settings), is_dry_run=True)
    except BuildError as error:
        say(problems_as_text(error.problems, translator.language))
        return Outcome(translator.language, list(error.problems))

    def attempt(order: Order) -> Outcome:
        return run_with_bar(partial(publish, folder, order), options, folder)

    order, outcome = _connected(order, attempt, folders, translator, may_trust=not is_agreed)
    say(as_text(outcome, in_full=False))
    if not (planned := outcome.delivery):
        say([_("Nothing was sent.")])
        return outcome
    say(_summary(planned, translator))
    if is_dry_run:
        return outcome
    if planned.has_work and not is_agreed and not _confirms(_("Publish?"), translator):
        say(["", _("Nothing was sent. To send without being asked, add --yes.")])
        return structs.replace(outcome, is_cancelled=True)

    try:
        result = attempt(replace(order, is_dry_run=False, agreed=planned.digest))
    except KeyboardInterrupt:
        say(ending(structs.replace(planned, is_begun=True), settings.base_url, translator))
        return structs.replace(outcome, is_cancelled=True)
    delivery = result.delivery or planned
    unheard = [each for each in result.problems if each not in outcome.problems]
    say(problems_as_text([*unheard, *delivery.findings], translator.language))
    say(ending(delivery, settings.base_url, translator))
    if delivery.is_sent and order.password and store_password(order.destination, order.password):
        say([_("The password is now in this computer's keyring.")])
    return result


def _connected(
    order: Order,
    attempt: Callable[[Order], Outcome],
    folders: Folders,
    translator: Translator,
    *,
    may_trust: bool,
) -> tuple[Order, Outcome]:
    """Try the order, asking for whatever the place needs before it will answer."""
    while True:
        outcome = attempt(order)
        found = {problem.kind: problem for problem in outcome.problems}
        lacks_password = NO_PASSWORD in found or (REFUSED in found and not order.password)
        if may_trust and UNKNOWN_KEY in found and _trusts(found[UNKNOWN_KEY], translator):
            trusted = _with_key(order.destination, found[UNKNOWN_KEY].value, folders)
            order = replace(order, destination=trusted)
        elif lacks_password and (typed := _password(order.destination, translator)):
            order = replace(order, password=typed)
        else:
            return order, outcome


def _trusts(unknown: Problem, translator: Translator) -> bool:
    _ = translator.gettext
    say([_(unknown.kind.message), f"  {unknown.value}"])
    return _confirms(_("Is it the one that the server's administrator gave you?"), translator)


def _with_key(destination: Destination, fingerprint: str, folders: Folders) -> Destination:
    """Return the destination with its server's key, which is stored if the settings name it."""
    for name, each in load_settings(folders).publish.items():
        if each == destination:
            with editing(folders) as document:
                apply_changes(document, [Change(("publish", name, "host_key"), fingerprint)])
    return structs.replace(destination, host_key=fingerprint)


def _password(destination: Destination, translator: Translator) -> str:
    _ = translator.gettext
    if not sys.stdin.isatty():
        return ""
    if destination.kind is Kind.S3:
        return input(_("Access key ID") + ": ") + ":" + getpass.getpass(_("Secret key") + ": ")
    return getpass.getpass(_("Password") + f" ({destination.to}): ")


def _confirms(question: str, translator: Translator) -> bool:
    choices = translator.gettext("[y/N]")
    try:
        return input(f"{question} {choices} ").strip().lower() in _YES
    except (EOFError, KeyboardInterrupt):
        return False


def _summary(delivery: Delivery, translator: Translator) -> Iterator[Text]:
    yield Text()
    yield Text(delivery.place, "bold")
    for _name, heading, pages in kinds_of_change(delivery, translator):
        yield Text(f"{heading}: {translator.number(pages.count)}")
        yield from (Text(f"  · {title}", "dim") for title in pages.titles[:_SHOWN])
        if pages.count > _SHOWN:
            yield Text("  · …", "dim")
    if delivery.scans.count:
        yield Text(new_scans(delivery, translator))
        yield from (Text(f"  · {name}", "dim") for name in delivery.scans.titles[:_SHOWN])
    yield Text(traffic(delivery, translator))
    yield from problems_as_text(delivery.cautions, translator.language)
