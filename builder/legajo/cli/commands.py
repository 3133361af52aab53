"""The commands and their options. Exit status: 0 done, 1 errors, 2 usage."""

import sys
from collections.abc import Iterable
from datetime import datetime
from pathlib import Path

import click
import msgspec

from legajo import pipeline
from legajo.archive.settings.schema import Host
from legajo.cli.actions import archive_translator, build_and_report
from legajo.cli.exporting import FORMATS, export
from legajo.cli.init.archive import initialise
from legajo.cli.serve.watching import preview
from legajo.cli.terminal import progress, say, use_utf8
from legajo.cli.translated_click import Group
from legajo.i18n.languages import DEFAULT_LANGUAGE, LANGUAGES, N_
from legajo.i18n.translator import translator_for
from legajo.pipeline import Options
from legajo.report.as_html import as_html
from legajo.report.as_json import as_json
from legajo.report.as_text import as_text
from legajo.version import __version__

_INTERRUPTED = 130

_folder = click.argument("folder", metavar="[DIR]", default=".", type=click.Path(path_type=Path))
_strict = click.option("--strict", is_flag=True, help=N_("Treat warnings as errors."))
_base_url = click.option(
    "--base-url", metavar="URL", help=N_("The address where the site will be published.")
)
_today = click.option(
    "--today",
    metavar="YYYY-MM-DD",
    type=click.DateTime(["%Y-%m-%d"]),
    help=N_("Judge embargoes as on this day."),
)
_output = click.option(
    "-o",
    "--output",
    metavar="FILE",
    type=click.Path(dir_okay=False, path_type=Path),
    help=N_("Write to this file, not to the screen."),
)


@click.group(cls=Group, help=N_("Publish an archive's descriptions as a static website."))
@click.version_option(__version__, message="legajo %(version)s", help=N_("Show the version."))
def legajo() -> None:
    pass


@legajo.command("init", help=N_("Start a new archive, with a spreadsheet to fill in."))
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@click.option(
    "--language",
    type=click.Choice(LANGUAGES),
    default=DEFAULT_LANGUAGE,
    help=N_("The archive's language."),
)
@click.option(
    "--host",
    type=click.Choice([host.value for host in Host if host]),
    help=N_("Prepare the archive, new or not, for this host."),
)
@click.option(
    "--source", metavar="URL", help=N_("The git repository that the host installs Legajo from.")
)
def init_command(folder: Path, language: str, host: str | None, source: str | None) -> int:
    if source and not host:
        raise click.MissingParameter(param_hint="--host", param_type="option")
    with pipeline.running(folder, Options()) as run:
        if not run.folders.settings.exists():
            run.outcome.language = language
        say(initialise(run.folders, translator_for(run.outcome.language), Host(host or ""), source))
    if run.outcome.failed:
        say(as_text(run.outcome, in_full=False), aside=True)
    return int(run.outcome.failed)


@legajo.command("check", help=N_("Read the records and report what is wrong, without building."))
@_folder
@click.option(
    "--format",
    "form",
    type=click.Choice(["text", "json", "html"]),
    default="text",
    help=N_("The form of the report."),
)
@_strict
@_today
def check_command(folder: Path, form: str, strict: bool, today: datetime | None) -> int:
    with progress(archive_translator(folder)) as watcher:
        options = Options(strict=strict, today=today and today.date(), progress=watcher)
        outcome = pipeline.check(folder, options)
    if form == "json":
        print(msgspec.json.format(msgspec.json.encode(as_json(outcome))).decode())
    elif form == "html":
        print(as_html(outcome))
    else:
        say(as_text(outcome, in_full=True))
    return int(outcome.failed)


@legajo.command("build", help=N_("Write the website into site/."))
@_folder
@click.option(
    "--out",
    metavar="PATH",
    type=click.Path(path_type=Path),
    help=N_("Write the site into this folder."),
)
@_base_url
@_strict
@click.option("--keep-going", is_flag=True, help=N_("Despite errors, publish what could be read."))
@click.option(
    "--allow-removals",
    is_flag=True,
    help=N_("Publish even if most units have vanished from the records."),
)
@_today
@click.option("--timings", is_flag=True, help=N_("Show how long each stage took."))
def build_command(
    folder: Path,
    out: Path | None,
    base_url: str | None,
    strict: bool,
    keep_going: bool,
    allow_removals: bool,
    timings: bool,
    today: datetime | None,
) -> int:
    options = Options(
        base_url=base_url,
        strict=strict,
        keep_going=keep_going,
        allow_removals=allow_removals,
        today=today and today.date(),
    )
    outcome = build_and_report(folder, out, options)
    if timings:
        stages = ", ".join(f"{name} {seconds:.1f}" for name, seconds in outcome.seconds.items())
        say([f"Stages: {stages or '—'}"])
    return int(outcome.failed)


@legajo.command("serve", help=N_("Build, preview on this computer, and rebuild on every change."))
@_folder
@click.option(
    "--port",
    metavar="PORT",
    type=click.IntRange(0, 65535),
    help=N_("The port: 8000, or the next that is free."),
)
def serve_command(folder: Path, port: int | None) -> int:
    return preview(folder, port)


@legajo.command("export", help=N_("Write the published descriptions in another format."))
@click.argument("name", metavar="FORMAT", type=click.Choice(list(FORMATS)))
@_folder
@_output
@click.option("--fonds", metavar="CODE", help=N_("Only this fonds, by its code or its title."))
@_base_url
@_today
def export_command(
    name: str,
    folder: Path,
    output: Path | None,
    fonds: str | None,
    base_url: str | None,
    today: datetime | None,
) -> int:
    with progress(archive_translator(folder)) as watcher:
        options = Options(base_url=base_url, today=today and today.date(), progress=watcher)
        outcome = export(name, folder, output or _print, options, fonds)
    say(as_text(outcome, in_full=False), aside=True)
    return int(outcome.failed)


def _print(chunks: Iterable[bytes]) -> None:
    try:
        sys.stdout.buffer.writelines(chunks)
        sys.stdout.buffer.flush()
    except BrokenPipeError:  # the reader, such as `head`, has all that it wants
        sys.stdout = None


def run(arguments: list[str]) -> int:
    use_utf8()
    translator = archive_translator(Path())
    _ = translator.gettext
    try:
        return int(legajo.main(arguments, "legajo", standalone_mode=False, obj=translator))
    except click.exceptions.NoArgsIsHelpError as error:
        say([error.format_message()], aside=True)
        return error.exit_code
    except click.UsageError as error:
        command = error.ctx.command_path if error.ctx else "legajo"
        complaint = _("The command was not understood: {reason}", reason=error.format_message())
        say([complaint, _("For help, run: {command} --help", command=command)], aside=True)
        return error.exit_code
    except click.Abort:
        say([_("Interrupted.")], aside=True)
        return _INTERRUPTED
