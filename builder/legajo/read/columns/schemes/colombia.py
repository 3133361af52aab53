"""The forms of Colombia's Archivo General de la Nación."""

from legajo.i18n.languages import N_
from legajo.read.columns.schemes.scheme import TECHNICAL, Scheme
from legajo.read.columns.targets import CODE_PART, TICK

_SERIES = (
    "Nombre de la serie, subserie o asuntos|Nombre de la serie, subserie o asunto"
    "|Nombre de las series, subseries o asuntos|Nombre de las series o asuntos"
)
_SERIES_SIGN = r"nombre\s+de.*series?\W+(subserie|o\s+asunto)"

_FUID_COLUMNS = (
    ("order", "Número de orden|No. de orden|Nº de orden|Nro. de orden"),
    ("imprint", "Código", N_("Classification code")),
    ("start", "Fechas extremas Inicial|Fecha inicial"),
    ("end", "Fechas extremas Final|Fecha final"),
    (TICK, "Soporte o formato Físico|Soporte o formato Electrónico", N_("Medium")),
    ("container", "Caja|Carpeta|Tomo|Tomo/Legajo/Libro|Unidad de conservación Otro"),
    ("extent", "Número de folios", N_("Folios")),
    ("extent", "Soporte", N_("Medium")),
    ("extent", "Cantidad de documentos electrónicos", N_("Electronic documents")),
    ("notes", "Notas"),
    ("private", "Frecuencia de consulta|Electrónico Ubicación"),
    (TECHNICAL, "Tamaño de los documentos electrónicos"),
    # Above the table:
    ("level_column", "Entidad productora", N_("Fonds")),
    ("level_column", "Unidad administrativa", N_("Section")),
    ("creator_organisation", "Oficina productora"),
)

# The form of 2024 has a column for the name of each file; the earlier one has only the series'.
FUID = Scheme(
    "fuid",
    "FUID",
    (_SERIES_SIGN, r"nombre\s+de.*(unidad\s+documental|expediente)"),
    (
        ("level_column", _SERIES, N_("Series")),
        ("title", "Nombre de la unidad documental|Nombre del expediente"),
        *_FUID_COLUMNS,
    ),
)
EARLIER_FUID = Scheme("fuid-2002", "FUID", (_SERIES_SIGN,), (("title", _SERIES), *_FUID_COLUMNS))

CLASSIFICATION = Scheme(
    "cuadro-de-clasificacion",
    "Cuadro de clasificación documental",
    (r"^c[oó]d\w*\W+(de\s+)?(la\s+)?secci[oó]n", r"^c[oó]d\w*\W+(de\s+)?(la\s+)?(sub)?serie"),
    (
        ("level_column", "Entidad productora", N_("Fonds")),
        ("level_column", "Nombre de sección|Sección", N_("Section")),
        ("level_column", "Nombre de subsección|Subsección", N_("Sub-section")),
        ("level_column", "Serie o asunto|Nombre de serie o asunto|Nombre de serie", N_("Series")),
        ("level_column", "Subserie|Nombre de subserie", N_("Sub-series")),
        (CODE_PART, "Código de sección|Código de subsección|Código de serie|Código de subserie"),
        (CODE_PART, "Código serie o asunto"),
        ("history", "Acto administrativo", N_("Administrative act")),
        ("history", "Función", N_("Function")),
    ),
)
