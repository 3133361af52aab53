"""ArchivesSpace's sheet for bulk import, by its row of field codes."""

from legajo.i18n.languages import N_
from legajo.model import labels
from legajo.read.columns.schemes.scheme import TECHNICAL, Scheme
from legajo.read.columns.targets import NAMED_CONTAINER, NESTING, PREFIX, PUBLISHES_PREVIOUS

_NOTES = (
    "abstract accessrestrict acqinfo altformavail appraisal arrangement bibliography bioghist "
    "custodhist dimensions langmaterial legalstatus odd originalsloc otherfindaid physdesc "
    "physfacet physloc phystech prefercite processinfo relatedmaterial scopecontent "
    "separatedmaterial userestrict"
)

BULK_SHEET = Scheme(
    "archivesspace",
    "ArchivesSpace",
    (
        r"^hierarchy$",
        r"^(ref_id|restrictions_flag|date_certainty|cont_instance_type|unit_id|[np]_\w+)$",
    ),
    (
        ("title", "title"),
        ("identifier", "unit_id"),
        (NESTING, "hierarchy"),
        ("level", "level"),
        ("status", "publish"),
        ("start", "begin"),
        ("end", "end"),
        ("date", "expression"),
        (PREFIX, "number|type"),
        ("extent", "extent_type|container_summary|n_physdesc"),
        ("extent", "dimensions|n_dimensions", N_("Dimensions")),
        ("physical", "physical_details|n_physfacet|n_phystech"),
        (NAMED_CONTAINER, "indicator"),
        ("link", "digital_object_link"),
        ("associated_person", "people_agent_header"),
        ("associated_name", "families_agent_header"),
        ("associated_organisation", "corporate_entities_agent_header"),
        ("subject", "subject_term"),
        ("scope", "n_abstract|n_scopecontent"),
        ("access", "n_accessrestrict"),
        ("reproduction", "n_userestrict"),
        ("acquisition", "n_acqinfo"),
        ("arrangement", "n_arrangement"),
        ("history", "n_bioghist"),
        ("archival_history", "n_custodhist"),
        ("notes", "n_odd"),
        ("language", "n_langmaterial|l_lang"),
        ("originals", "n_physloc", labels.LOCATION),
        ("citation", "n_prefercite"),
        ("archivist_note", "n_processinfo"),
        ("related", "n_relatedmaterial|n_separatedmaterial"),
        (PUBLISHES_PREVIOUS, "|".join(f"p_{note}" for note in _NOTES.split())),
        (PUBLISHES_PREVIOUS, "digital_object_link_publish"),
        ("private", "processing_note"),
        (
            TECHNICAL,
            "collection_id|ead|res_uri|ref_id|dates_label|date_type|date_certainty|portion",
        ),
        (TECHNICAL, "cont_instance_type|barcode|digital_object_title|thumbnail"),
        (TECHNICAL, "people_agent_record_id|families_agent_record_id|subject_record_id"),
        (TECHNICAL, "corporate_entities_agent_record_id|subject_type|subject_source"),
        (TECHNICAL, "people_agent_relator|families_agent_relator|corporate_entities_agent_relator"),
    ),
)
