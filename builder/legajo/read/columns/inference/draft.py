"""A column while the meanings of its table are being settled."""

from dataclasses import dataclass

from legajo.model.columns import Basis, Meaning, Reason, Verdict
from legajo.read.columns.inference.evidence import Evidence


@dataclass(eq=False)
class Draft:
    """A column and its verdict so far. One that `is_fixed`, by a setting say, never changes."""

    column: Evidence
    verdict: Verdict
    is_fixed: bool

    @property
    def target(self) -> str:
        return self.verdict.meaning.target

    def read_as(self, target: str, label: str, *reasons: Reason) -> None:
        self.verdict = Verdict(Meaning(target, label), Basis.INFERRED, reasons)
