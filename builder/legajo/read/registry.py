"""Every container and every profile. A new one is a module of its own, and a line here.

Any profile works in any container that yields the shape of raw records that it takes.
"""

from legajo.read.columns.schemes import archivesspace, colombia, exhibits, repositories
from legajo.read.containers import tagged_text
from legajo.read.containers.caret_text import sheets as caret_text
from legajo.read.containers.dbase import table as dbase
from legajo.read.containers.documents import files as documents
from legajo.read.containers.isis import companions, dump, iso, master
from legajo.read.containers.iso2709 import records as iso2709
from legajo.read.containers.json_rows import sheets as json_rows
from legajo.read.containers.marc_text import aleph, marc_json, mrk, typed
from legajo.read.containers.sheets import delimited, markup_tables, workbook
from legajo.read.containers.xml import files as xml
from legajo.read.profiles import abcd, isadg, numbered
from legajo.read.profiles.atom import profile as atom
from legajo.read.profiles.dublin_core import record as dublin_core
from legajo.read.profiles.eac import authority as eac
from legajo.read.profiles.ead import finding_aid as ead
from legajo.read.profiles.formato_basico import profile as formato_basico
from legajo.read.profiles.marc import from_isis, manuals
from legajo.read.profiles.mincultura import profile as mincultura
from legajo.read.profiles.mods import record as mods

# The first that recognises a file reads it, so the least distinctive come last.
CONTAINERS = (
    documents.CONTAINER,
    workbook.CONTAINER,
    markup_tables.CONTAINER,
    dbase.CONTAINER,
    dbase.COMPANIONS,
    master.CONTAINER,
    iso.CONTAINER,
    dump.CONTAINER,
    companions.CONTAINER,
    iso2709.CONTAINER,
    xml.CONTAINER,
    caret_text.container_for(mincultura.SETTING, mincultura.recognises_text),
    marc_json.CONTAINER,
    json_rows.CONTAINER,
    mrk.CONTAINER,
    aleph.CONTAINER,
    typed.CONTAINER,
    tagged_text.CONTAINER,
    delimited.CONTAINER,
)

# The first release refused these, so an archive that it built is asked before they are read.
ADDED_LATER = (documents.CONTAINER, dbase.CONTAINER, json_rows.CONTAINER)

# In each list below, the profile that the `profile` setting names is used; else the first that
# recognises the records. The last of a list takes whatever the others leave.

# For `MarcRecords`; chosen record by record.
MARC_PROFILES = (
    manuals.ARNAD,
    manuals.BNMM,
    manuals.DUOCUC,
    manuals.MARC21,
)
MARC_IN_ISIS = from_isis.profile_for(MARC_PROFILES)
# For `NumberedRecords`; chosen for the whole database.
NUMBERED_PROFILES = (
    mincultura.PROFILE,
    MARC_IN_ISIS,
    abcd.PROFILE,
    formato_basico.NUMBERED_PROFILE,
    numbered.MAPPED_IN_SETTINGS,
)
# For `Tables`; chosen for each row of headers.
TABLE_PROFILES = (
    atom.PROFILE,
    formato_basico.TABLE_PROFILE,
    isadg.PROFILE,
)
# For a table of the last of those profiles. None need fit it.
SCHEMES = (
    colombia.FUID,
    colombia.EARLIER_FUID,
    colombia.CLASSIFICATION,
    archivesspace.BULK_SHEET,
    repositories.OMEKA,
    repositories.DSPACE,
    repositories.CONTENTDM,
    repositories.TAINACAN,
    repositories.DUBLIN_CORE,
    exhibits.WAX,
    exhibits.COLLECTION_BUILDER,
    exhibits.VRA_CORE,
)
# For an `XmlFile`; chosen for each document, by its top element.
XML_PROFILES = (
    ead.PROFILE,
    eac.PROFILE,
    mods.PROFILE,
    dublin_core.PROFILE,
)

# The values of the `profile` setting.
PROFILE_SETTINGS = sorted(
    {setting for profile in NUMBERED_PROFILES for setting in profile.settings}
    | {profile.setting for profile in TABLE_PROFILES}
    | {scheme.setting for scheme in SCHEMES}
)
