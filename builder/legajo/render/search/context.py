"""Lets a unit be found by its ancestors' names and its inherited creator, without copying them.

A part's rows are in the order of a finding aid, so the rows below a unit follow it.
"""

from collections.abc import Sequence
from typing import NamedTuple

from legajo.edition.cards import Card


class Context(NamedTuple):
    """The tree of one part's rows."""

    below: list[int]  # for each row, how many of the next ones lie below it
    # Each ancestor that is in another part: its name and creators, and its first and last row here.
    outside: list[tuple[str, int, int]]


def context_of(cards: Sequence[Card]) -> Context:
    rows = {card.url: row for row, card in enumerate(cards)}
    below = [0] * len(cards)
    outside: dict[str, tuple[str, int, int]] = {}
    for row, card in enumerate(cards):
        for crumb in card.trail:
            if crumb.url in rows:
                below[rows[crumb.url]] = row - rows[crumb.url]
            elif crumb.url in outside:
                outside[crumb.url] = (*outside[crumb.url][:2], row)
            else:
                passed_down = (each for each in card.inherited if each.source.url == crumb.url)
                names = (linked.heading.text for each in passed_down for linked in each.creators)
                outside[crumb.url] = (" ".join((crumb.title, *names)), row, row)
    return Context(below, list(outside.values()))
