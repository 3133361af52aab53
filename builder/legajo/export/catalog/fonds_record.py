"""A fonds' record for the library catalogue, by the BNMM's crosswalk."""

from msgspec import structs
from pymarc import Leader, Record

from legajo.archive.settings.catalog import CatalogProfile
from legajo.archive.settings.schema import Settings
from legajo.edition.cards import Card
from legajo.edition.site import Site
from legajo.export.marc_fields import BNMM, FOR_THE_CATALOGUE
from legajo.export.marc_record import new_record
from legajo.i18n.translator import translator_for


def fonds_record(card: Card, site: Site, settings: Settings) -> Record:
    """Return a new record for a fonds, with the leader, 008 and 545 that the catalogue wants."""
    is_bnmm = settings.catalog.profile is CatalogProfile.BNMM
    # 040 may name an agency that has no code.
    agency = settings.catalog.agency or settings.name
    site = structs.replace(site, catalog=structs.replace(site.catalog, agency=agency))
    translator = translator_for(site.language, site.themes)
    record = new_record(card, site, translator, BNMM if is_bnmm else FOR_THE_CATALOGUE, is_top=True)
    # To the BNMM, a "new" record is that of a fonds not yet open to readers.
    status = "a" if is_bnmm and card.is_open else "n"
    record.leader = Leader(f"00000{status}pcaa22000004 a4500")
    fixed = record["008"].data or ""
    country = "ag " if is_bnmm and agency.startswith("AR-") else fixed[15:18]
    source = " " if agency == "AR-BaBN" else "d"  # blank is for a national agency
    record["008"].data = f"{fixed[:15]}{country}{' ' * 17}{fixed[35:39]}{source}"
    if creators := record.get_fields("100", "110"):
        is_person = creators[0].tag == "100"
        for history in record.get_fields("545"):
            history.indicator1 = "0" if is_person else "1"  # a life, or a body's history
    return record
