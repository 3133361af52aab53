import json

import pytest
from jsonschema import Draft7Validator

from tests.support.iiif import BASE, illustrated


@pytest.mark.parametrize("tiles", [True, False])
def test_manifests_and_collections_are_valid(archive, corpus, tiles):
    schema = corpus / "schemas/IIIF+presentation-validator/iiif_3_0.json"
    validator = Draft7Validator(json.loads(schema.read_bytes()))
    illustrated(archive, tiles).build(base_url=BASE)
    resources = [json.loads(path.read_bytes()) for path in archive.site.glob("iiif/**/*.json")]
    assert sorted(each["type"] for each in resources) == ["Collection"] * 2 + ["Manifest"] * 2
    for resource in resources:
        validator.validate(resource)
        assert not validator.is_valid({**resource, "label": "plain"})
