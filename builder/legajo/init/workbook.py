"""The spreadsheet template: ISAD(G)'s columns, a help line for each, and a list of levels."""

from pathlib import Path

import xlsxwriter

from legajo.i18n.languages import N_
from legajo.i18n.translator import Translator
from legajo.model.elements import Element, name_of
from legajo.model.level import RANK_NAMES, Rank

_LEVEL = name_of(Element.LEVEL)
_STATUS = N_("Publication status")
_SEVERAL = N_("Separate several with |")

# Each column's header, and its line of help.
COLUMNS = {
    name_of(Element.REFERENCE): N_("Unique. AB-1-2 goes under AB-1, which goes under AB."),
    name_of(Element.TITLE): N_("The formal title, or a short one that you supply."),
    name_of(Element.DATE): N_("As you would write it: 1927, 23 March 1927, ca. 1945, 1901-1995."),
    _LEVEL: N_("Choose one, or type your own, such as Volume or Box."),
    N_("Parent code"): N_("Only when the reference code does not begin with the parent's."),
    name_of(Element.EXTENT): N_("Quantity and medium: 12 boxes, 1 photograph."),
    name_of(Element.CREATOR): N_("Who made or gathered it. Units below inherit it."),
    name_of(Element.SCOPE): N_("A summary of what it holds."),
    N_("Location"): N_("What to ask for at the desk: Box 12, or a(114-118)c.1."),
    _STATUS: N_("Blank is public. A draft is withheld, with everything below it."),
    N_("Closed until"): N_("Withheld until this date or year has passed."),
    name_of(Element.HISTORY): N_("The creator's history or life."),
    name_of(Element.ARCHIVAL_HISTORY): N_("Who has owned or kept it."),
    name_of(Element.ACQUISITION): N_("From whom, when and how it came. It is published."),
    name_of(Element.APPRAISAL): N_("What was selected or destroyed, and why."),
    name_of(Element.ACCRUALS): N_("Whether more is expected."),
    name_of(Element.ARRANGEMENT): N_("How it is structured and ordered."),
    name_of(Element.ACCESS): N_("Who may consult it. This does not withhold the description."),
    name_of(Element.REPRODUCTION): N_("Copyright and other limits on copies."),
    name_of(Element.LANGUAGE): N_("In words, or as codes: es|pt."),
    name_of(Element.PHYSICAL): N_("Its condition, and any equipment needed."),
    name_of(Element.FINDING_AIDS): N_("Other inventories or catalogues of it."),
    name_of(Element.ORIGINALS): N_("For copies: where the originals are."),
    name_of(Element.COPIES): N_("Microfilm, digital or other copies."),
    name_of(Element.RELATED): N_("Related material, here or elsewhere."),
    name_of(Element.PUBLICATIONS): N_("Publications about it or based on it."),
    name_of(Element.NOTES): N_("Anything else that readers should know."),
    N_("Subjects"): _SEVERAL,
    N_("People"): _SEVERAL,
    N_("Organisations"): _SEVERAL,
    N_("Places"): _SEVERAL,
    N_("Document type"): _SEVERAL,
    N_("Image"): N_("The name of a file in content/media/."),
    N_("Link"): N_("A web address."),
    name_of(Element.ARCHIVIST_NOTE): N_("How the description was made. It is published."),
    name_of(Element.RULES): N_("The rules that the description follows."),
    name_of(Element.DESCRIPTION_DATE): N_("When it was described or revised."),
}

_LAST_ROW = 20_000


def write_workbook(path: Path, translator: Translator) -> None:
    """Write the empty workbook, in the translator's language.

    The help stands above the headers, where no reader of the table takes it for a record.
    """
    _ = translator.gettext
    with xlsxwriter.Workbook(str(path)) as book:
        sheet = book.add_worksheet(_("Inventory"))
        wrapped = {"text_wrap": True, "valign": "top"}
        help_style = book.add_format(
            {**wrapped, "italic": True, "font_color": "#595959", "font_size": 9}
        )
        header_style = book.add_format({**wrapped, "bold": True, "bg_color": "#EFE6D8"})
        # As text, so that the spreadsheet turns neither 1-2 into a date nor 007 into 7.
        sheet.set_column(0, len(COLUMNS) - 1, 28, book.add_format({**wrapped, "num_format": "@"}))
        sheet.set_row(0, 40)
        sheet.set_row(1, 32)
        sheet.write_row(0, 0, [_(text) for text in COLUMNS.values()], help_style)
        sheet.write_row(1, 0, [_(header) for header in COLUMNS], header_style)
        sheet.freeze_panes(2, 2)
        levels = [_(name) for rank, name in RANK_NAMES.items() if rank is not Rank.INSTITUTION]
        for header, choices in ((_LEVEL, levels), (_STATUS, [_("Public"), _("Draft")])):
            column = list(COLUMNS).index(header)
            choice = {"validate": "list", "source": choices, "show_error": False}
            sheet.data_validation(2, column, _LAST_ROW, column, choice)
