import pytest

from legajo.model import labels
from legajo.notation.coordinates import parse_point, point_among


@pytest.mark.parametrize(
    ("text", "point"),
    [
        ("4.61, -74.08", (4.61, -74.08)),
        ("(-33.45; -70.66)", (-33.45, -70.66)),
        ("-33,45 -70,66", (-33.45, -70.66)),
        ("4°36′ N 74°04′30″ O", (4.6, -74.075)),
        ("22°54'S, 43°12'W", (-22.9, -43.2)),
        ("74.08 W 4.61 N", (4.61, -74.08)),
        ("Escala 1:25.000 (W 79°30'--W 78°30'/N 42°00'--N 41°00')", (41.5, -79)),
        ("name=Perth; east=115.85; north=-31.95", (-31.95, 115.85)),
        ("POINT(-74.08 4.61)", (4.61, -74.08)),
        ("Escala 1:1.250 y 1:2.500", None),
        ("10.5 x 14.8 cm", None),
        ("0.0, 0.0", None),
        ("95.1, 20.2", None),
        ("4.61", None),
        ("(W 180°--E 180°/N 90°--S 90°)", None),
    ],
)
def test_a_point(text, point):
    assert parse_point(text) == point


@pytest.mark.parametrize(
    ("notes", "point"),
    [
        ({labels.LATITUDE: "43,23", labels.LONGITUDE: "0.07"}, (43.23, 0.07)),
        ({labels.LATITUDE: "S 12°30'", labels.LONGITUDE: "77 O"}, (-12.5, -77)),
        ({labels.LATITUDE: "43.23"}, None),
        ({labels.LATITUDE: "43232951", labels.LONGITUDE: "0.07"}, None),
        ({labels.CODED_COORDINATES: "a 24000 W0793000 W0783000 N0420000 N0410000"}, (41.5, -79)),
        ({labels.CODED_COORDINATES: "a E079.5 E080.5 S012.5 S013.5"}, (-13, 80)),
        ({labels.CODED_COORDINATES: "a -079.5 -078.5 +042.0 +041.0"}, (41.5, -79)),
        ({labels.CODED_COORDINATES: "a 24000"}, None),
        ({labels.MATERIAL_DETAILS: "Sheets N 12 and E 4"}, None),
    ],
)
def test_the_point_of_a_units_notes(notes, point):
    assert point_among(notes.items()) == point
