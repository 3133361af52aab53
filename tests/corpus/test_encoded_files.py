from legajo.archive.settings.schema import FileSettings
from legajo.read.files import Input, read_file


def read(path):
    return read_file(Input(path, path.name, FileSettings()))


def test_ead3_twins_give_the_same_tree(corpus):
    """One has deprecated elements that add to a title, a name and some notes."""

    def outline(name):
        return [
            (r.placement, r.unit.title[:15], r.unit.reference, r.unit.level, r.unit.shelf_marks)
            for r in read(corpus / "ead/SAA-SDT+EAD3" / name).records
        ]

    assert outline("C1571.EAD3.xml") == outline("C1571.EAD3-undeprecated.xml") != []


def test_eac_twins_give_the_same_authority(corpus):
    folder = corpus / "eac/SAA-SDT+eac1-to-eac2-conversion"
    names = sorted(path.name for path in (folder / "input").iterdir())
    assert len(names) == 3
    for name in names:
        old, new = (read(folder / v / name).authorities[0].authority for v in ("input", "output"))
        for field in ("name", "kind", "variants", "dates", "see_also", "links"):
            assert getattr(old, field) == getattr(new, field), name
        # The conversion declares one more convention.
        assert set(old.facts) <= set(new.facts), name
        assert {fact.aspect for fact in set(new.facts) - set(old.facts)} <= {"rules"}, name
