"""`legajo check`: its report in each form, on the screen or in a file."""

from collections.abc import Callable
from pathlib import Path

import msgspec

from legajo import pipeline
from legajo.archive.folders import Folders
from legajo.archive.settings.load import language_of
from legajo.cli.destination import check_destination, write_output
from legajo.cli.terminal import say
from legajo.i18n.translator import translator_for
from legajo.model.problem import BuildError
from legajo.report.as_html import as_html
from legajo.report.as_json import as_json
from legajo.report.as_text import as_text
from legajo.report.outcome import Outcome
from legajo.run.options import Options
from legajo.run.session import problems_for

FORMS: dict[str, Callable[[Outcome], str]] = {
    "text": lambda outcome: "\n".join(line.plain for line in as_text(outcome, in_full=True)),
    "json": lambda outcome: msgspec.json.format(msgspec.json.encode(as_json(outcome))).decode(),
    "html": as_html,
}
_FORM_BY_SUFFIX = {".json": "json", ".html": "html", ".htm": "html"}


def check_into_file(
    folder: Path, out: Path | None, file: Path, form: str | None, options: Options
) -> Outcome:
    """Check the archive and write the report, by default in the form that the file's name says."""
    try:
        check_destination(file, Folders(folder), out)
        outcome = pipeline.check(folder, out, options)
        report = FORMS[form or _FORM_BY_SUFFIX.get(file.suffix.lower(), "text")](outcome)
        if not outcome.is_cancelled:
            write_output(file, [f"{report}\n".encode(errors="backslashreplace")])
    except (BuildError, OSError) as error:
        return Outcome(language_of(Folders(folder)), list(problems_for(error)))
    outcome.report_file = None if outcome.is_cancelled else file
    return outcome


def tell_of_check(outcome: Outcome, form: str | None, file: Path | None) -> None:
    """Print the report; or, if it was to go to a file, its errors and warnings and where it is."""
    if file:
        say(as_text(outcome, in_full=False))
        if outcome.report_file:
            say([translator_for(outcome.language).gettext("The report is in {file}", file=file)])
    elif form in (None, "text"):
        say(as_text(outcome, in_full=True))
    elif form:
        print(FORMS[form](outcome))
