"""Everything that the makers of jobs work from."""

from dataclasses import dataclass

from legajo.address import Addresses
from legajo.folders import Folders
from legajo.render.catalogue import Catalogue
from legajo.render.site import Site
from legajo.screen.public import PublicArchive
from legajo.settings.schema import Settings


@dataclass(frozen=True, slots=True)
class Edition:
    """The public archive in one language. It stays in the main process; jobs get parts of it."""

    archive: PublicArchive
    addresses: Addresses
    catalogue: Catalogue
    site: Site
    settings: Settings
    folders: Folders
