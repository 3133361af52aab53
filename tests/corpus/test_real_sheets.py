def test_a_template_with_only_headers_yields_nothing(corpus, archive):
    archive.copy(corpus / "sheets/ParadigmaXis+gisa/importacao excel_Modelo.xls")
    assert (archive.check()["records"]["read"], archive.problems()) == (0, [])


def test_a_template_with_instructions_yields_only_its_sheets_of_descriptions(corpus, archive):
    folder = corpus / "sheets/SFU-Archives+atom-guidelines-processing-resources"
    found = archive.copy(folder / "atom-import-template.xlsx").reading()
    assert [r.origin.sheet for r in found.records] == ["FilesItems"] * 2 + ["Series"] * 3 + [
        "Full"
    ] * 2
    assert sum(bool(record.marks) for record in found.records) == 4
    aside = [p.origin.sheet for p in found.problems if p.kind.code == "sheet-set-aside"]
    assert aside == ["Instructions", "Taxonomies", "Mapping"]
