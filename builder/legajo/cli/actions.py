"""What `build` and `serve` share: one build, told on the terminal."""

from dataclasses import replace
from pathlib import Path

from legajo import pipeline
from legajo.archive.folders import Folders
from legajo.archive.settings.load import language_of
from legajo.cli.terminal import progress, say
from legajo.i18n.translator import Translator, translator_for
from legajo.report.as_text import as_text
from legajo.report.outcome import Outcome


def archive_translator(folder: Path) -> Translator:
    return translator_for(language_of(Folders(folder)))


def build_and_report(folder: Path, out: Path | None, options: pipeline.Options) -> Outcome:
    translator = archive_translator(folder)
    _ = translator.gettext
    with progress(translator) as watcher:
        outcome = pipeline.build(folder, out, replace(options, progress=watcher))
    say(as_text(outcome, in_full=False))
    if outcome.site:
        say([_("The site is in {folder}", folder=outcome.site)])
    else:
        say([_("Nothing was published: the site stays as it was.")])
    return outcome
