"""The headers that are recognised without a setting: Spanish, Portuguese, English, AtoM's.

Case, accents, spaces, punctuation and words such as "de" and "of" do not count.
"""

from legajo.i18n.languages import N_
from legajo.model import labels
from legajo.model.elements import Element

# The title in Colombia's single inventory form (FUID), whose "Código" is that of the series.
FILING_TITLES = (
    "Nombre de las series subseries o asuntos, Nombre de la serie subserie o asunto, "
    "Nombre de la serie subserie o asuntos, Nombre de las series o asuntos"
)
# The title, in a table that has no other.
LAST_RESORT_TITLES = "Asunto, Nombre del documento, Assunto"

# A header made only of these words is a date, one of its ends, or a part of either.
DATE_WORDS = {
    "date": "fecha fechas extrema extremas data datas limite date dates cronica",
    "start": "inicial inicio desde apertura start from begin earliest",
    "end": "final fin fim termino hasta ate cierre end to latest",
    "year": "ano year aaaa yyyy",
    "month": "mes month mm",
    "day": "dia day dd",
}

HEADERS = {
    "reference": "Código de referencia, Códigos de referencia, Código, Referencia, Cód. ref., "
    "CodigoRef, Código de referencia completo, Código archivístico, "
    "Reference code, Reference codes, Reference, Code, Ref, Ref. code, Ref. no., Unit ID",
    "identifier": "Identificador, Identificador local, Identifier, Local identifier",
    "former_code": "Código anterior, Códigos anteriores, Código antiguo, Código antigo, Código de "
    "referencia anterior, Referencia anterior, Former code, Former codes, Former reference, "
    "Former reference code, Previous code, Old code",
    "id": "ID, legacyId, Número de control, Número de registro, Control number, Record ID, "
    "Object ID, MFN",
    "title": "Título, Título formal, Título atribuido, Título propio, Título del documento, Título "
    "del expediente, Título de la unidad, Título do documento, Denominación, Nombre del "
    "expediente, Nombre de la unidad documental, Title, Unit title, Item title, Folder title, "
    + FILING_TITLES,
    "date": "Fecha, Fechas, Fechas extremas, Fecha de creación, Fechas de creación, Fecha de "
    "producción, Fechas de producción, Fecha del documento, Año, Años, Data, Datas, Datas "
    "extremas, Datas-limite, Data de produção, Datas de produção, Date, Dates, Year, Date "
    "created, Creation date, Creation dates, Date of creation, Dates of creation, eventDates",
    "start": "Fecha inicial, Fecha de inicio, Fecha extrema inicial, Año inicial, Año de inicio, "
    "Data inicial, Data de início, Start date, Date from, Start year, eventStartDates, "
    "creationDatesStart",
    "end": "Fecha final, Fecha de fin, Fecha de término, Fecha extrema final, Año final, Ano fim, "
    "Data final, Data de fim, End date, Date to, End year, eventEndDates, creationDatesEnd",
    "month": "Mes, Month",
    "day": "Día, Day",
    "start_month": "Mes inicial, Mês início, Start month",
    "start_day": "Día inicial, Dia início, Start day",
    "end_month": "Mes final, Mês fim, End month",
    "end_day": "Día final, Dia fim, End day",
    "level": "Nivel, Nivel de descripción, Nível de descrição, Level, Level of description",
    "extent": "Volumen y soporte, Volumen y soporte de la unidad de descripción, Extensión, "
    "Extensión y soporte, Medio y extensión, Descripción física, Dimensão e suporte, Dimensão, "
    "Extent, Extent and medium, Extent and medium of the unit of description, "
    "Physical description, Volumen y soportes, Dimensão da unidade informacional",
    "creator": "Productor, Productores, Nombre del productor, Nombre de los productores, Nombre "
    "del o de los productores, Entidad productora, Creador, Autor, Autores, Fotógrafo, Produtor, "
    "Produtores, Nome do produtor, Nome dos produtores, Entidades produtoras, Creator, Creators, "
    "Name of creator, Name of creators, Author, Photographer, Actores, eventActors",
    "creator_person": "Productor personal, Nombre del productor personal",
    "creator_organisation": "Productor corporativo, Nombre del productor corporativo",
    "history": "Historia institucional, Reseña biográfica, Historia institucional / Reseña "
    "biográfica, Historia institucional / biográfica, Historia administrativa, Biografía, "
    "História administrativa / Biografia, História administrativa / biográfica, Administrative "
    "history, Biographical history, Administrative / Biographical history, Biography, "
    "eventActorHistories, creatorHistories",
    "archival_history": "Historia archivística, Historia de la custodia, História arquivística, "
    "História custodial, História custodial e arquivística, Archival history, Custodial history",
    "acquisition": "Forma de ingreso, Procedencia, Origen del ingreso o transferencia, Fonte "
    "imediata de aquisição ou transferência, Fonte de aquisição ou transferência, Acquisition, "
    "Immediate source of acquisition, Immediate source of acquisition or transfer",
    "scope": "Alcance y contenido, Resumen de alcance y contenido, Resumen, Contenido, "
    "Descripción, Âmbito e conteúdo, Conteúdo, Conteúdo informacional, Descrição, Resumo, "
    "Scope and content, Scope, Description, Summary, Abstract",
    "appraisal": "Valoración, Valoración selección y eliminación, Avaliação eliminação e "
    "temporalidade, Avaliação seleção e eliminação, Avaliação selecção e eliminação, Appraisal, "
    "Appraisal destruction and scheduling, Appraisal destruction and scheduling information",
    "accruals": "Nuevos ingresos, Incorporações, Ingressos adicionais, Accruals",
    "arrangement": "Organización, Sistema de organización, Sistema de arreglo, Sistema de "
    "arranjo, Sistema de organização, Organização, Ordenação, Arrangement, System of arrangement",
    "access": "Condiciones de acceso, Acceso, Restricciones de acceso, Condições de acesso, "
    "Acesso, Conditions governing access, Conditions of access, Access conditions, Access, "
    "Access restrictions",
    "reproduction": "Condiciones de reproducción, Condiciones de uso, Derechos, Condições de "
    "reprodução, Direitos, Conditions governing reproduction, Conditions of reproduction, "
    "Reproduction conditions, Rights, Rights statement",
    "language": "Lengua, Idioma, Idiomas, Lengua / escritura, Lengua / escritura de la "
    "documentación, Lengua / escritura de los documentos, Idioma / escrita, Língua, Língua e "
    "escrita, Language, Languages, Language of material, Language / scripts of material, "
    "Language and script, languageNote",
    "physical": "Características físicas, Características físicas y requisitos técnicos, "
    "Physical characteristics, Physical characteristics and technical requirements",
    "finding_aids": "Instrumentos de descripción, Instrumentos de pesquisa, Instrumentos de "
    "descrição, Catálogos, Finding aids",
    "originals": "Existencia y localización de los originales, Existencia y localización de los "
    "documentos originales, Localización de los originales, Ubicación de los originales, "
    "Existência e localização dos originais, Existência de originais, Location of originals, "
    "Existence and location of originals",
    "copies": "Existencia y localización de copias, Localización de copias, Existência e "
    "localização de cópias, Existência de cópias, Location of copies, "
    "Existence and location of copies",
    "related": "Unidades de descripción relacionadas, Unidades relacionadas, Unidades de "
    "descrição relacionadas, Related units of description, Related units, Related material",
    "publications": "Nota de publicaciones, Nota de publicación, Bibliografía, Nota sobre "
    "publicação, Nota de publicação, Publication note, Publication notes",
    "notes": "Notas, Nota, Nota general, Notas generales, Observaciones, Notas gerais, "
    "Observações, Notes, Note, General note, General notes",
    "archivist_note": "Nota del archivero, Notas del archivero, Nota del archivista, Nota do "
    "arquivista, Archivist's note, Archivist's notes, archivistNote",
    "rules": "Reglas o normas, Reglas, Normas, Reglas o convenciones, Regras, Regras ou "
    "convenções, Rules, Rules or conventions",
    "description_date": "Fecha de la descripción, Fechas de la descripción, Fechas de las "
    "descripciones, Historia de revisión, Data da descrição, Datas das descrições, Date of "
    "description, Dates of description, Date of descriptions, Dates of descriptions, "
    "revisionHistory",
    "citation": "Forma de citar, Cita recomendada, Como citar, Preferred citation",
    "subject": "Materia, Materias, Tema, Temas, Descriptores, Palabras clave, Punto de acceso, "
    "Puntos de acceso, Puntos de acceso por materia, Punto de acceso por materia, Assunto, "
    "Assuntos, Pontos de acesso, Pontos de acesso de assunto, Ideográficos, Subject, Subjects, "
    "Keywords, Access points, subjectAccessPoints, Palavras-chave, "
    "Pontos de acesso e indexação de assuntos",
    "place": "Lugar, Lugares, Topónimos, Geográficos, Puntos de acceso por lugar, Punto de acceso "
    "geográfico, Puntos de acceso geográficos, Local, Locais, Place, Places, placeAccessPoints",
    "name": "Nombres, Onomásticos, Puntos de acceso por nombre, Puntos de acceso por autoridad, "
    "Punto de acceso onomástico, Puntos de acceso onomásticos, Nomes, Names, nameAccessPoints",
    "person": "Persona, Personas, Pessoas, People, Persons",
    "organisation": "Instituciones, Entidades, Organizaciones, Instituições, Organisations, "
    "Organizations, Corporate bodies",
    "form": "Tipo de documento, Tipo documental, Tipos documentales, Tipología documental, "
    "Tipología, Tipo informacional, Espécie documental, Gênero documental, "
    "Género / forma, Genre, Genre / form, Document type, genreAccessPoints",
    "material": "Tipo de material, Material, Material type, Type of material, "
    "radGeneralMaterialDesignation",
    "parent": "Padre, Código del padre, Código padre, Unidad superior, Nivel superior, Código "
    "superior, Código de la unidad superior, Código del nivel superior, Pertenece a, Parte de, "
    "Forma parte de, Pai, Código do pai, Unidade superior, Parent, Parent code, Parent "
    "reference, Parent reference code, Parent identifier, Part of, qubitParentSlug, "
    "Código da unidade superior, Código do nível superior",
    "parent_id": "parentId, ID padre, ID superior, ID do nível superior, ID pai",
    "path": "Ruta, Ruta jerárquica, Jerarquía, Caminho, Hierarquia, Path, Hierarchy",
    "level_column": "Fondo, Colección, Subfondo, Sección, Subsección, Serie, Subserie, "
    "Expediente, Fundo, Coleção, Subfundo, Seção, Secção, Subseção, Subsecção, Dossiê, Fonds, "
    "Collection, Subfonds, Section, Subsection, Series, Subseries, Serie documental, "
    "Fondo documental, Subserie documental, Nombre del fondo, Nombre de la serie",
    "order": "Orden, Número de orden, No. de orden, Nº de orden, N° de orden, "
    "Secuencia, Ordem, Sequência, Order, Sequence",
    "location": "Localización, Código de localización, Ubicación, Ubicación física, Ubicación "
    "topográfica, Signatura, Signatura topográfica, Localização, Código de localização, Cota, "
    "Cota doc., Location, Location code, Shelf mark, Call number, Physical location, "
    "physicalObjectName",
    "container": "Caja, Carpeta, Legajo, Tomo, Estante, Caixa, Pasta, Maço, Box, Folder, Shelf, "
    "Número de caja, No. de caja, Nº caja, Número de carpeta, No. de carpeta, Nº carpeta, Número "
    "da caixa, Prateleira, Box number, Box no., Folder number, Folder no.",
    "link": "Enlace, Enlaces, Vínculo, Ligação, URL, Link, Links, digitalObjectURI",
    "file": "Imagen, Imágenes, Objeto digital, Archivo digital, Nombre de archivo, Fichero, "
    "Imagem, Arquivo digital, Ficheiro, Image, Images, Digital object, File name, "
    "digitalObjectPath",
    "file_back": "Imagen del reverso, Imagen reverso, Imagen del dorso, Archivo del reverso, "
    "Imagem do verso, Arquivo do verso, Back image, Verso image",
    "status": "Estado de publicación, Estatus de publicación, Situación de publicación, Publicar, "
    "Publicado, Publicada, Publicable, Público, Visible, Visibilidad, Estado de publicação, "
    "Status de publicação, Situação de publicação, Publication status, Publish, Published, Public, "
    "Publicação, Visível, Visibilidade, Visibility, Publicar en web, Publicar en la web, "
    "Publicar sí",
    "restricted": "Restringido, Restringida, Acceso restringido, Confidencial, Reservado, "
    "Reservada, Privado, Borrador, Suprimido, Oculto, No publicar, Restrito, Sigiloso, Rascunho, "
    "Restricted, Confidential, Private, Draft, Suppressed, Do not publish, Publicar no, "
    "Restrita, Acesso restrito, Información reservada, Documento reservado, Restricted access, "
    "Hidden",
    "closed_until": "Cerrado hasta, Cerrada hasta, Reservado hasta, Restringido hasta, "
    "Confidencial hasta, Embargo, Embargo hasta, Embargado hasta, Fecha de embargo, Fin del "
    "embargo, Fechado até, Restrito até, Reservado até, Embargo até, Embargado até, Closed "
    "until, Restricted until, Embargo until, Embargoed until, Embargo date, Embargo end, "
    "Reservada hasta, Restringida hasta, No publicar hasta, No publicar antes de, Publicar a "
    "partir de, Fecha de desclasificación, Sigiloso até, Data de desclassificação",
    # Who entered or revised the record; and AtoM's housekeeping, which says nothing to a reader.
    "private": "Responsable del ingreso, Responsable del registro, Identificación de la persona "
    "responsable del ingreso del registro, Ingresado por, Revisado por, Digitador, Catalogador, "
    "R/Descripción, R/Ingreso, R/Revisión, Autor da descrição, Entered by, Revised by, "
    "Elaborado por, Descrito por, Capturado por, Catalogado por, Cataloguer, Cataloger, "
    "Notas internas, Nota interna, Observaciones internas, Internal notes, Staff notes, "
    "Frecuencia de consulta, "
    "descriptionStatus, levelOfDetail, languageOfDescription, scriptOfDescription, culture, "
    "eventTypes, physicalObjectType, physicalObjectLocation, accessionNumber",
}

# Columns with no ISAD(G) element of their own: the element that they stand beside, and a label.
LABELLED = {
    (Element.OTHER_DETAILS, labels.OTHER_TITLE): "Otro título, Título alternativo, Outro título, "
    "alternateTitle",
    (
        Element.OTHER_DETAILS,
        N_("Other identifier"),
    ): "alternativeIdentifiers, Signatura antigua, Signatura anterior, Cota antiga",
    (Element.OTHER_DETAILS, labels.REPOSITORY): "Repositorio, Institución depositaria, "
    "Entidade detentora, Entidade custodiadora, Repository",
    (
        Element.EXTENT,
        N_("Medium"),
    ): "Soporte, Suporte, Material de suporte, Forma de suporte, Medium",
    (Element.EXTENT, N_("Dimensions")): "Dimensiones, Medidas, Dimensões, Dimensions",
    (
        Element.EXTENT,
        N_("Folios"),
    ): "Folios, Número de folios, No. de folios, Nº de folios, N° de folios, "
    "Fojas, Número de fojas, Folhas, Número de folhas",
    (Element.EXTENT, N_("First folio")): "Folio inicial, Folio inicial del documento, "
    "Folios desde, Folha inicial",
    (Element.EXTENT, N_("Last folio")): "Folio final, Folio final del documento, "
    "Folios hasta, Folha final",
    (Element.PHYSICAL, N_("Condition")): "Estado de conservación, Estado de conservação, "
    "Notas sobre conservação, Condition",
    (Element.LANGUAGE, N_("Script")): "Alfabeto, Script",
    (Element.ARCHIVIST_NOTE, N_("Sources")): "Fuentes, Fontes, Sources",
    (Element.TECHNICAL_DATA, N_("Description identifier")): "descriptionIdentifier",
    (Element.TECHNICAL_DATA, N_("Institution identifier")): "institutionIdentifier",
}
