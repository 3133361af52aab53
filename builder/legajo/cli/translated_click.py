"""Click's help in the archive's language. The translator is the context's object."""

from typing import Any

import click

from legajo.i18n.languages import N_
from legajo.i18n.translator import Translator


def _translator(context: click.Context) -> Translator:
    translator: Translator = context.find_root().obj
    return translator


class Command(click.Command):
    """A command whose usage, help and options are translated."""

    def format_usage(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        _ = _translator(ctx).gettext
        pieces = " ".join(self.collect_usage_pieces(ctx))
        formatter.write_usage(ctx.command_path, pieces, prefix=_("Usage:") + " ")

    def format_help_text(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        formatter.write_paragraph()
        with formatter.indentation():
            formatter.write_text(_translator(ctx).gettext(str(self.help)))

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        _ = _translator(ctx).gettext
        rows = []
        for option in self.get_params(ctx):
            if isinstance(option, click.Option) and (record := option.get_help_record(ctx)):
                text = N_("Show this help.") if "--help" in option.opts else option.help or ""
                rows.append((record[0], _(text)))
        with formatter.section(_("Options")):
            formatter.write_dl(rows)


class Group(Command, click.Group):
    """A translated command that lists its subcommands before its options."""

    command_class = Command

    def __init__(self, *arguments: Any, **options: Any) -> None:
        click.Group.__init__(self, *arguments, **options)

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        _ = _translator(ctx).gettext
        with formatter.section(_("Commands")):
            formatter.write_dl(
                [(name, _(str(command.help))) for name, command in self.commands.items()]
            )
        super().format_options(ctx, formatter)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        """Write nothing: `format_options` has listed the commands."""
