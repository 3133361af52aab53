from legajo.model.authority import Aspect, Fact, SeeAlso
from legajo.model.heading import HeadingKind
from legajo.model.record import ControlNumber
from tests.support.archive import headings, notes


def test_an_export_hangs_from_its_slugs_and_not_from_atoms_root(archive):
    archive.csv("""
        legacyId,parentId,qubitParentSlug,identifier,referenceCode,title,slug
        410,1,,F,PQ F,Faro,el-faro
        411,410,,1,PQ F-1,Diarios,diarios
        412,,el-faro,2,,Planos,planos
    """)
    assert (archive.tree(), archive.problems()) == ("Faro(Diarios, Planos)", [])
    assert (archive.unit("Diarios")["reference"], archive.unit("Diarios")["notes"]) == (
        "PQ F-1",
        [],
    )
    assert archive.reading().profile == "atom"


def test_in_an_import_parent_1_may_be_a_draft_in_another_file(archive):
    archive.csv("legacyId,title,publicationStatus\n1,Cerrado,Draft\n5,Abierto,Published", "a.csv")
    assert archive.csv("legacyId,parentId,title\n2,1,Carta", "b.csv").titles() == ["Abierto"]


def test_only_creation_and_accumulation_give_creators_and_dates(archive):
    unit = archive.csv("""
        title,eventTypes,eventActors,eventDates,eventStartDates,eventEndDates,eventActorHistories
        Faro,Publication|Creación|Accumulation,Imprenta Sur|NULL|Vel; Ana,1990|NULL|NULL,1990-00-00|1901-00-00|1905-03-00,NULL|1902-00-00|1910-00-00,NULL|NULL|Farera
    """).unit()
    assert (unit["start"], unit["end"]) == ("1901", "1910")
    assert sorted(headings(unit)) == [
        ("name", "associated", "Imprenta Sur"),
        ("name", "creator", "Vel; Ana"),
    ]
    assert notes(unit, "history") == ["Farera"]
    assert [text for _, text in notes(unit, "imprint")] == ["Imprenta Sur, 1990"]


def test_the_columns_of_old_versions(archive):
    unit = archive.csv(
        "title,creators,creatorDates,creatorHistories\nFaro,Ana|Luis,1901,NULL|Farero"
    ).unit()
    assert (unit["start"], len(headings(unit)), notes(unit)) == ("1901", 2, ["Farero"])


def test_boxes_identifiers_rad_notes_and_pipes(archive):
    (record,) = archive.csv("""
        title,physicalObjectName,physicalObjectType,physicalObjectLocation,alternativeIdentifiers,alternativeIdentifierLabels,radNoteCast,scopeAndContent,generalNote
        Faro,12|Carpeta 3,Caja|Carpeta,Bóveda,A1|B2,Antigua,Ana,a|b,c|d
    """).reading().records  # fmt: skip
    assert [mark.text for mark in record.unit.shelf_marks] == ["Caja 12", "Carpeta 3"]
    assert {(note.label, note.text) for note in record.unit.notes} == {
        ("Antigua", "A1"), ("Other identifier", "B2"), ("Cast", "Ana"), ("", "a|b"), ("", "c"), ("", "d"),
    }  # fmt: skip


def test_a_row_in_another_culture_is_a_translation_and_its_draft_withholds(archive):
    found = archive.csv("""
        legacyId,title,scopeAndContent,publicationStatus,culture
        1,Faro,Luz,,es
        1,Farol,Luz forte,,pt_BR
        2,Muelle,,Published,es
        2,Pier,,Draft,en
    """).reading()
    assert [(r.unit.title, set(r.marks)) for r in found.records] == [
        ("Faro", set()),
        ("Muelle", {"draft"}),
    ]
    (translation,) = found.supplements[0].unit.translations
    assert (translation.language, translation.title, translation.notes[0].text) == (
        "pt",
        "Farol",
        "Luz forte",
    )
    assert (found.supplements[0].targets[0].numbers, found.count) == ((ControlNumber("1"),), 4)


def test_a_file_of_events(archive):
    (event,) = (
        archive.csv("legacyId,eventActorName,eventType,culture\n7,Ana,Creation,es")
        .reading()
        .supplements
    )
    assert (event.targets[0].numbers, event.unit.creators[0].name) == ((ControlNumber("7"),), "Ana")


def test_a_file_of_physical_objects(archive):
    found = archive.csv(
        "name,type,location,culture,descriptionSlugs\n4,Caja,Sótano,es,a|b\n5,Caja,,es,"
    ).reading()
    (box,) = found.supplements
    assert [each.numbers[0] for each in box.targets] == [ControlNumber(n, "slug") for n in "ab"]
    assert (box.unit.shelf_marks[0].text, found.count, found.problems) == ("Caja 4", 2, [])


def test_authorities_keep_their_maintenance_notes_private(archive):
    found = archive.csv("""
        typeOfEntity,authorizedFormOfName,otherFormsOfName,datesOfExistence,history,status,maintenanceNotes
        Pessoa coletiva,Faros S.A.,FSA|La Farera,1900-1950,Luces,Draft,secreto
    """).reading()
    (record,) = found.authorities
    authority = record.authority
    assert (authority.kind, authority.variants) == (HeadingKind.ORGANISATION, ("FSA", "La Farera"))
    assert (authority.facts, authority.dates.end) == ((Fact(Aspect.HISTORY, "Luces"),), "1950")
    assert (record.marks, found.problems) == (frozenset(), [])


def test_aliases(archive):
    (record,) = (
        archive.csv("parentAuthorizedFormOfName,alternateForm,formType\nAna,Anita,other")
        .reading()
        .authorities
    )
    assert (record.authority.name, record.authority.variants) == ("Ana", ("Anita",))


def test_relationships(archive):
    archive.csv(
        "subjectAuthorizedFormOfName,relationType,objectAuthorizedFormOfName,date\nAna,madre de,Luis,1920"
    )
    assert archive.reading().authorities[0].authority.see_also == (
        SeeAlso("Luis", "madre de", "1920"),
    )


def test_accessions_are_not_published(archive):
    archive.csv("accessionNumber,title,donorName,culture\n2020-1,Donación,Ana,es")
    assert (archive.titles(), archive.problems()) == ([], ["atom-not-descriptions"])


def test_a_setting_chooses_the_profile_and_a_mapping_wins_over_it(archive):
    archive.csv("title,scopeAndContent,radNoteCast\nFaro,a|b,Ana")
    archive.settings('[files."*.csv"]\nprofile = "atom"\ncolumns = {radNoteCast = "private"}')
    assert notes(archive.unit()) == ["a|b"]


def test_an_authority_with_no_name_is_an_error_at_its_row(archive):
    archive.csv(
        "typeOfEntity,authorizedFormOfName,history\nPerson,Ana Luna,Farera\nPerson,,Molinera"
    )
    assert archive.problems() == ["atom-authority-nameless"]
    assert archive.problem("atom-authority-nameless")["row"] == 3
