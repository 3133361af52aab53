import json
from math import ceil

import pytest
import pyvips

from legajo.render.media import jobs as media
from tests.support.iiif import BASE, illustrated
from tests.support.pictures import picture


def read(archive, address):
    assert address.startswith(BASE)
    return (archive.site / address.removeprefix(BASE)).read_bytes()


def advertised(info):
    """Each request that the Image API's rules lead a client to make, with the size to expect."""
    width, height = info["width"], info["height"]
    yield "full/max", (width, height)
    for size in info["sizes"]:
        yield f"full/{size['width']},{size['height']}", (size["width"], size["height"])
    (tiles,) = info["tiles"]
    for factor in tiles["scaleFactors"]:
        step = tiles["width"] * factor
        for x in range(0, width, step):
            for y in range(0, height, step):
                w, h = min(step, width - x), min(step, height - y)
                region = "full" if (w, h) == (width, height) else f"{x},{y},{w},{h}"
                size = ceil(w / factor), ceil(h / factor)
                yield f"{region}/{size[0]},{size[1]}", size


def test_every_size_and_tile_that_is_advertised_exists_and_no_other(archive):
    shapes = [(1, 1), (300, 200), (512, 512), (513, 100), (1024, 1024), (1025, 2051), (2999, 3)]
    archive.csv("Código,Título\n" + "\n".join(f"F-{n},Foto {n}" for n in range(len(shapes))))
    for number, shape in enumerate(shapes):
        archive.write(f"content/media/F-{number}.jpg", picture(*shape))
    archive.settings("[media]\ntiles = true").build(base_url=BASE)
    found = []
    for path in archive.site.rglob("info.json"):
        info = json.loads(path.read_bytes())
        found.append((info["width"], info["height"]))
        requests = dict(advertised(info))
        for request, size in requests.items():
            content = read(archive, f"{info['id']}/{request}/0/default.jpg")
            image = pyvips.Image.new_from_buffer(content, "")
            assert (image.width, image.height) == size, request
        assert len(list(path.parent.rglob("*.jpg"))) == len(requests)
    assert sorted(found) == sorted(shapes)


@pytest.mark.parametrize("tiles", [True, False])
def test_the_collection_leads_to_every_picture(archive, tiles):
    illustrated(archive, tiles).build(base_url=BASE)
    fonds, loose = json.loads(read(archive, f"{BASE}iiif/collection.json"))["items"]
    assert (fonds["type"], loose["type"]) == ("Collection", "Manifest")
    (item,) = json.loads(read(archive, fonds["id"]))["items"]
    manifest = json.loads(read(archive, item["id"]))
    assert manifest["rights"] == "http://creativecommons.org/licenses/by/4.0/"
    assert manifest["summary"] == {"none": ["<span>&lt;x&gt;Vista&lt;/x&gt;</span>"]}
    assert b"Plaza" in read(archive, manifest["homepage"][0]["id"])
    (canvas,) = manifest["items"]
    body = canvas["items"][0]["items"][0]["body"]
    assert pyvips.Image.new_from_buffer(read(archive, body["id"]), "").width == canvas["width"]
    services = [read(archive, f"{each['id']}/info.json") for each in body.get("service", ())]
    assert len(services) == tiles


def test_without_a_base_url_there_are_tiles_and_no_json(archive):
    files = illustrated(archive, True).build() and archive.files()
    assert any(path.endswith("/default.jpg") for path in files)
    assert [path for path in files if path.startswith("iiif/") or "info.json" in path] == []


def test_editing_a_description_or_the_base_url_encodes_nothing_again(archive, monkeypatch):
    encoded, usual = [], media.publish_picture
    monkeypatch.setattr(media, "publish_picture", lambda *a: encoded.append(a) or usual(*a))
    illustrated(archive, True).build(base_url=BASE)
    assert len(encoded) == 2
    illustrated(archive, True, title="Plaza mayor").build(base_url="https://example.net/")
    assert len(encoded) == 2
    assert b"example.net" in next(archive.site.rglob("info.json")).read_bytes()
    archive.write("content/media/S.jpg", picture(70, 70)).build()
    assert len(encoded) == 3


def test_withdrawing_a_unit_removes_its_pictures_tiles_and_manifest(archive):
    def traces():
        files = archive.files()
        return [p for p in files if "/f-1" in p or (p.endswith(".json") and b"Plaza" in files[p])]

    illustrated(archive, True).build(base_url=BASE)
    assert {"media", "iiif"} <= {path.partition("/")[0] for path in traces()}
    archive.settings('withhold = ["F/1"]\n[media]\ntiles = true').build(base_url=BASE)
    assert traces() == []
    assert len(list(archive.site.rglob("info.json"))) == 1
