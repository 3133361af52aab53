"""The `[catalog]` table. `docs/reference/catalog.md` explains it."""

import re
from collections.abc import Iterator
from enum import StrEnum

from msgspec import Struct

from legajo.archive.settings.convert import IN_SETTINGS, WRONG_TYPE
from legajo.i18n.languages import N_
from legajo.model.problem import Problem, ProblemKind, Severity

BAD_PATTERN = ProblemKind(
    "setting-catalog-url",
    Severity.ERROR,
    N_("This must be a web address, with one of these in place of the number: {names}"),
    N_("Write it like this: {example}"),
)

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
_PLACEHOLDERS = ("001", "biblionumber", "reference")
_WEB_ADDRESS = re.compile(r"https?://[^\s/{]\S*")


class CatalogProfile(StrEnum):
    MARC21 = "marc21"
    BNMM = "bnmm"


class CatalogSettings(Struct, frozen=True, kw_only=True):
    url: str = ""
    agency: str = ""
    note: str = ""
    profile: CatalogProfile = CatalogProfile.MARC21
    former_base_urls: tuple[str, ...] = ()

    def faults(self) -> Iterator[Problem]:
        used = set(PLACEHOLDER.findall(self.url))
        if self.url and not (
            _WEB_ADDRESS.fullmatch(self.url) and used and used <= {*_PLACEHOLDERS}
        ):
            names = " ".join(f"{{{each}}}" for each in _PLACEHOLDERS)
            example = 'url = "https://example.org/record/{001}"'
            yield BAD_PATTERN.at(IN_SETTINGS, "catalog.url", self.url, names=names, example=example)
        for each in self.former_base_urls:
            if not _WEB_ADDRESS.fullmatch(each):
                example = 'former_base_urls = ["https://example.org/archive/"]'
                yield WRONG_TYPE.at(IN_SETTINGS, "catalog.former_base_urls", each, example=example)
