"""Cataloguing advice that takes the whole tree to give. It never fails a build."""

from collections.abc import Iterator

from legajo.arrange.register import is_live
from legajo.arrange.stage import Archive
from legajo.model.problem import Problem
from legajo.report.advice.consistency import (
    dates_outside_parents,
    prints_claimed_twice,
    similar_headings,
)
from legajo.report.advice.essentials import missing_essentials


def advise(archive: Archive) -> Iterator[Problem]:
    """Yield the advice of every rule, for the units that have a record.

    Drafts get advice too: they are what the archivist is working on.
    """
    described = [node for node in archive.nodes if node.records and is_live(node)]
    for rule in (missing_essentials, prints_claimed_twice, dates_outside_parents, similar_headings):
        yield from rule(described)
