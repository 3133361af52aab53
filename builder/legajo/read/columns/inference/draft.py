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

    @property
    def is_unknown(self) -> bool:
        """Whether it is left out for want of evidence, and not for some sign against it."""
        return self.verdict.basis is Basis.UNKNOWN and not self.verdict.reasons

    def read_as(self, target: str, label: str, *reasons: Reason) -> None:
        self.verdict = Verdict(Meaning(target, label), Basis.INFERRED, reasons)
