import json


def test_postcards_are_published_front_and_back_with_a_column_mapping_alone(corpus, archive):
    (table,) = corpus.glob("photos/*postcards/*.csv")
    archive.copy(table).settings(f"""
        [media]
        folders = [{json.dumps(str(table.parent))}]
        [files."{table.name}".columns]
        objectid = "reference"
        filename = "file"
        compound = "file_back"
        location = "place"
    """)
    report = archive.build()
    assert report["records"]["published"] == 66
    missing = [each for each in report["problems"] if each["code"] == "media-missing"]
    assert missing and not [each for each in missing if (table.parent / each["value"]).exists()]
    shown = {}
    for unit in archive.units():
        if images := archive.page(unit["url"]).xpath("//main//img/@src"):
            sides = ["back" if "mpv000" in each else "front" for each in images]
            shown[unit["reference"]] = list(dict.fromkeys(sides))
            assert ("Reverso" in archive.text(unit["url"])) == ("back" in sides)
    assert len(shown) == 10
    assert {code: sides for code, sides in shown.items() if sides != ["front"]} == {
        "MP0036": ["front", "back"],
        "MP0068": ["front", "back"],
    }
