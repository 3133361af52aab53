"""The fields of the Formato Básico (2nd edition, 2004). Its tags are not MARC's."""

from typing import NamedTuple

from legajo.i18n.languages import N_


class Definition(NamedTuple):
    """One field of the format.

    `names` are the format's names for the field, between bars. `length` 0 is unlimited.
    """

    tag: int
    target: str
    length: int
    flags: str  # Essential, Repeatable, Obsolete
    names: str
    label: str = ""

    @property
    def name(self) -> str:
        return self.names.partition("|")[0]

    @property
    def header(self) -> str:
        """The tag and the first name, such as "10 Título"."""
        return f"{self.tag:02d} {self.name}"


_SUBJECT, _ADDED = "Punto de acceso adicional de materia - ", "Punto de acceso adicional - "
_PLACE = "Nombre geográfico o toponímico"

# Where the format's summary and a field's own entry disagree on repeating, the field repeats.
_TABLE = (
    (1, "reference", 30, "E", "Código de referencia"),
    (10, "title", 100, "E", "Título"),
    (20, "date", 40, "E", "Fechas|Fecha"),
    (30, "level", 26, "E", "Nivel de descripción"),
    (40, "extent", 40, "ER", "Volumen y soporte|Volumen y soporte de la unidad de descripción"),
    (50, "creator_person", 50, "ER",
     "Nombre del productor personal|Nombre de los productores personales|Productor personal"),
    (60, "creator_organisation", 100, "ER",
     "Nombre del productor corporativo|Nombre de los productores corporativos"
     "|Nombre del productor corporativos|Productor corporativo"),
    (70, "history", 700, "R",
     "Historia institucional / Reseña biográfica|Historia institucional / biográfica"),
    (80, "history", 0, "O", "Fechas extremas en que el organismo ha generado los documentos",
     N_("Dates when the body produced the records")),
    (90, "archival_history", 350, "",
     "Historia archivística|Historia de la custodia de los documentos"),
    (100, "acquisition", 210, "", "Forma de ingreso"),
    (110, "scope", 1600, "R", "Alcance y contenido|Resumen de alcance y contenido"),
    (120, "appraisal", 210, "", "Valoración, selección y eliminación"),
    (130, "accruals", 210, "", "Nuevos ingresos"),
    (140, "arrangement", 350, "", "Organización"),
    (150, "access", 0, "O", "Situación jurídica", N_("Legal status of the records")),
    (160, "access", 0, "", "Condiciones de acceso"),
    (170, "reproduction", 210, "", "Condiciones de reproducción"),
    (180, "language", 140, "",
     "Lengua / escritura de la documentación|Lengua / escritura de los documentos"),
    (190, "physical", 210, "", "Características físicas y requisitos técnicos"),
    (200, "finding_aids", 350, "", "Instrumentos de descripción"),
    (210, "originals", 210, "",
     "Existencia y localización de los originales"
     "|Existencia y localización de los documentos originales"),
    (220, "copies", 210, "", "Existencia y localización de copias"),
    (230, "related", 280, "", "Unidades de descripción relacionadas"),
    (240, "related", 0, "O", "Documentación complementaria en otros archivos",
     N_("Complementary records in other archives")),
    (250, "publications", 350, "R", "Nota de publicaciones"),
    (260, "person", 80, "R", _SUBJECT + "Nombre personal"),
    (270, "organisation", 120, "R", _SUBJECT + "Nombre corporativo"),
    (280, "subject", 120, "R",
     f"{_SUBJECT}Encabezamiento de materia"
     "|Punto de acceso adional de materia - Encabezamiento de materia"),
    (290, "place", 120, "R", f"{_SUBJECT}{_PLACE}|{_SUBJECT}Nombre geográfico"),
    (300, "associated_person", 80, "R", _ADDED + "Nombre personal"),
    (310, "associated_organisation", 120, "R", _ADDED + "Nombre corporativo"),
    (320, "associated_place", 120, "R", f"{_ADDED}{_PLACE}|{_ADDED}Nombre geográfico"),
    (330, "description_date", 20, "E", "Fecha de ingreso del registro",
     N_("Date when the record was entered")),
    (340, "archivist_note", 150, "E", "Nota del archivero"),
    (345, "rules", 120, "", "Reglas o normas"),
    (346, "description_date", 12, "E", "Fecha de la descripción|Fechas de las descripciones"),
    (350, "private", 12, "ER",
     "Identificación de la persona responsable del ingreso del registro"
     "|Persona responsable del ingreso del registro|Responsable del ingreso del registro"
     "|Responsable del ingreso"),
    (360, "notes", 0, "R", "Notas"),
)  # fmt: skip

FIELDS = {row[0]: Definition(*row) for row in _TABLE}
CODE, TITLE, LEVEL, ENTERED_BY = 1, 10, 30, 350
PROFILE = "Formato Básico"
