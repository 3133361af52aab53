"""Puts a delivery into words."""

from collections.abc import Iterator

from babel.numbers import format_decimal

from legajo.i18n.translator import Translator
from legajo.model.delivery import Delivery, Pages


def kinds_of_change(delivery: Delivery, translator: Translator) -> Iterator[tuple[str, str, Pages]]:
    """Yield the name, the heading and the pages of each kind of change, withdrawals first."""
    _ = translator.gettext
    yield "withdrawn", _("Will be withdrawn"), delivery.withdrawn
    yield "new", _("Will become public"), delivery.new
    yield "changed", _("Will change"), delivery.changed


def new_scans(delivery: Delivery, translator: Translator) -> str:
    count = translator.number(delivery.scans.count)
    return translator.gettext("Scans and other files that will become public: {count}", count=count)


def traffic(delivery: Delivery, translator: Translator) -> str:
    """Say how many files go and come."""
    _, number = translator.gettext, translator.number
    if not delivery.has_work:
        return _("The place already has this site. There is nothing to send.")
    megabytes = max(delivery.bytes_to_send / 1_000_000, 0.1 * bool(delivery.bytes_to_send))
    return _(
        "Files to send: {sent} ({size} MB). Files to remove: {removed}.",
        sent=number(delivery.files_to_send),
        size=format_decimal(megabytes, "#,##0.#", translator.language),
        removed=number(delivery.files_to_remove),
    )


def ending(delivery: Delivery, base_url: str, translator: Translator) -> Iterator[str]:
    """Yield the sentences that say how far a delivery got."""
    _ = translator.gettext
    if not delivery.is_begun:
        yield _("Nothing was sent.")
        return
    if not delivery.is_sent:
        yield _("The site was not sent whole, so withdrawn units may still be there.")
        return
    yield _("The site is in {folder}", folder=delivery.place)
    if delivery.is_verified:
        yield _(
            "Checked at {url}: from this computer, the new site is served and nothing withdrawn.",
            url=base_url,
        )
    elif delivery.place.lower().endswith(".zip") and delivery.has_work:
        yield _("Now upload this file to your host, in place of the whole site.")
    elif not base_url:
        yield _("Legajo does not know the site's address, so it could not check what is served.")
