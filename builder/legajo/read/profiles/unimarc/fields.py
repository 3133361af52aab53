"""The MARC 21 field that each UNIMARC field is read as. One that is not here is not published."""

from typing import NamedTuple


class Equivalent(NamedTuple):
    """A UNIMARC field's name, its tag in MARC 21, and the subfields that are published.

    In `subfields`, `ac` means that `$a` is read as `$c`. A lone letter keeps its code.
    """

    name: str
    tag: str
    subfields: str = "a"
    indicators: str = "  "

    @property
    def codes(self) -> dict[str, str]:
        """The code in MARC 21 of each subfield that is published."""
        return {pair[0]: pair[-1] for pair in self.subfields.split()}


_TITLE = "a eb hn ip"
_SUBDIVISIONS = "jv x yz zy 30"
_PERSON = "a ba c db fd gq 30 4"
_BODY = "a b ca dn ec fd ga ha 30 4"
_FAMILY = "a c fd 30 4"
_LINK = "0w t a cd dd eb hg ig vg x yz"
_GENERAL_NOTE = Equivalent("Note", "500")


def _link(name: str, tag: str, second: str = " ") -> Equivalent:
    return Equivalent(name, tag, _LINK, f"0{second}")


def _title(name: str, second: str = " ") -> Equivalent:
    return Equivalent(name, "246", _TITLE, f"3{second}")


FIELDS = {
    "010": Equivalent("ISBN", "020", "a bq z"),
    "011": Equivalent("ISSN", "022", "a y z"),
    "013": Equivalent("ISMN", "024", "a", "2 "),
    "017": Equivalent("Other standard identifier", "024", "a 2", "7 "),
    "020": Equivalent("National bibliography number", "015", "ba"),
    "021": Equivalent("Legal deposit number", "017", "ba"),
    "035": Equivalent("Other system's control number", "035"),
    "071": Equivalent("Publisher's number", "028", "a b"),
    "073": Equivalent("EAN", "024", "a", "3 "),
    "101": Equivalent("Language", "041", "a ch db ef ig j"),
    "102": Equivalent("Country of publication", "044"),
    "200": Equivalent("Title and responsibility", "245", "a bh cb db eb fc gc hn ip jf kg", "00"),
    "205": Equivalent("Edition", "250", "a ba db fb gb"),
    "206": Equivalent("Cartographic data", "255", "a ba cb dc"),
    "207": Equivalent("Numbering of a serial", "362"),
    "208": Equivalent("Printed music statement", "254"),
    "210": Equivalent("Publication", "260", "a cb dc e gf hg"),
    "214": Equivalent("Production or publication", "264", "a cb dc", " 1"),
    "215": Equivalent("Physical description", "300", "a b cb dc e"),
    "225": Equivalent("Series", "490", "a ea ha ia v x", "0 "),
    "230": Equivalent("Electronic resource", "256"),
    "251": Equivalent("Organisation, arrangement and level", "351", "a b c"),
    **dict.fromkeys(("300", "301", "302", "303", "304", "305", "306", "307", "308"), _GENERAL_NOTE),
    **dict.fromkeys(("311", "312", "313", "314", "315", "316"), _GENERAL_NOTE),
    "310": Equivalent("Binding and availability", "506"),
    "317": Equivalent("Provenance", "561"),
    "318": Equivalent("Action", "583", "a c i l rz", "1 "),
    "320": Equivalent("Bibliographies and indexes", "504"),
    "321": Equivalent("References", "510", "a b c"),
    "322": Equivalent("Credits", "508"),
    "323": Equivalent("Cast", "511", "a", "1 "),
    "324": Equivalent("Original version", "534", "an"),
    "325": Equivalent("Reproduction", "530"),
    "326": Equivalent("Frequency", "310", "a b"),
    "327": Equivalent("Contents", "505", "a ba ca da", "0 "),
    "328": Equivalent("Thesis", "502", "a b cg d ec zg"),
    "330": Equivalent("Summary", "520"),
    "332": Equivalent("Preferred citation", "524"),
    "333": Equivalent("Audience", "521"),
    "334": Equivalent("Awards", "586", "a ba ca"),
    "336": Equivalent("Type of electronic resource", "516"),
    "337": Equivalent("System requirements", "538"),
    "338": Equivalent("Funding", "536", "a ba ca da"),
    "346": Equivalent("Accruals", "584", "a b"),
    "371": Equivalent("Terms of access; of use, with first indicator 1", "506", "a b ce d"),
    "410": Equivalent("Series", "830", "ta hn ip v", " 0"),
    "411": _link("Subseries", "762"),
    "421": _link("Supplement", "770"),
    "422": _link("Parent of a supplement", "772"),
    "423": _link("Issued with", "777"),
    "430": _link("Continues", "780", "0"),
    "431": _link("Continues in part", "780", "1"),
    "432": _link("Supersedes", "780", "2"),
    "433": _link("Supersedes in part", "780", "3"),
    "434": _link("Absorbed", "780", "5"),
    "435": _link("Absorbed in part", "780", "6"),
    "436": _link("Formed by a merger of", "780", "4"),
    "437": _link("Separated from", "780", "7"),
    "440": _link("Continued by", "785", "0"),
    "441": _link("Continued in part by", "785", "1"),
    "442": _link("Superseded by", "785", "2"),
    "443": _link("Superseded in part by", "785", "3"),
    "444": _link("Absorbed by", "785", "4"),
    "445": _link("Absorbed in part by", "785", "5"),
    "446": _link("Split into", "785", "6"),
    "447": _link("Merged to form", "785", "7"),
    "448": _link("Changed back to", "785", "8"),
    "451": _link("Other edition", "775"),
    **dict.fromkeys(("452", "455", "456"), _link("Other medium, or a reproduction", "776")),
    "453": _link("Translated as", "767"),
    "454": _link("Translation of", "765"),
    "461": _link("Set", "773"),
    "462": _link("Subset; a part, in a record of the highest level", "773"),
    "463": _link("Piece; a part, unless the record is an analytic", "773"),
    "464": _link("Part of a piece", "774"),
    **dict.fromkeys(("412", "413", "424", "425", "470"), _link("Related work", "787")),
    **dict.fromkeys(("481", "482", "488"), _link("Related work", "787")),
    "500": Equivalent("Uniform title", "240", "a hn ip kf ml"),
    "510": _title("Parallel title", "1"),
    "512": _title("Cover title", "4"),
    "513": _title("Added title-page title", "5"),
    "514": _title("Caption title", "6"),
    "515": _title("Running title", "7"),
    "516": _title("Spine title", "8"),
    **dict.fromkeys(("511", "517", "518", "532", "540", "545", "560"), _title("Other title")),
    "520": Equivalent("Former title", "247", _TITLE),
    "530": Equivalent("Key title", "222", "a b"),
    "531": Equivalent("Abbreviated title", "210", "a b"),
    "541": Equivalent("Translated title", "242", _TITLE),
    "600": Equivalent("Person as a subject", "600", f"a ba c db fd gq {_SUBDIVISIONS}", "1 "),
    "601": Equivalent("Body as a subject", "610", f"a b ca dn ec fd {_SUBDIVISIONS}", "2 "),
    "602": Equivalent("Family as a subject", "600", f"a fd {_SUBDIVISIONS}", "3 "),
    "604": Equivalent("Name and title as a subject", "600", f"a t {_SUBDIVISIONS}", "1 "),
    "605": Equivalent("Title as a subject", "630", f"a hn ip {_SUBDIVISIONS}"),
    "606": Equivalent("Topic", "650", f"a {_SUBDIVISIONS}"),
    "607": Equivalent("Place", "651", f"a {_SUBDIVISIONS}"),
    "608": Equivalent("Form or genre", "655", f"a {_SUBDIVISIONS}"),
    "610": Equivalent("Uncontrolled terms", "653"),
    "615": Equivalent("Subject category", "650", "a x"),
    "617": Equivalent("Hierarchical place", "662", "a b c d kf"),
    "620": Equivalent("Place of publication or performance", "752", "a b c d kf"),
    "631": Equivalent("Occupation", "656", f"a {_SUBDIVISIONS}"),
    "632": Equivalent("Function", "657", f"a {_SUBDIVISIONS}"),
    "675": Equivalent("UDC", "080"),
    "676": Equivalent("Dewey", "082"),
    "680": Equivalent("Library of Congress classification", "050", "a b"),
    "686": Equivalent("Other classification", "084", "a b c"),
    **dict.fromkeys(("700", "701"), Equivalent("Person responsible", "100", _PERSON, "1 ")),
    **dict.fromkeys(("702", "703"), Equivalent("Other person", "700", _PERSON, "1 ")),
    **dict.fromkeys(("710", "711"), Equivalent("Body responsible", "110", _BODY, "2 ")),
    **dict.fromkeys(("712", "713"), Equivalent("Other body", "710", _BODY, "2 ")),
    **dict.fromkeys(("720", "721"), Equivalent("Family responsible", "100", _FAMILY, "3 ")),
    **dict.fromkeys(("722", "723"), Equivalent("Other family", "700", _FAMILY, "3 ")),
    "730": Equivalent("Other name", "720", "a 4"),
    "801": Equivalent("Originating source", "040", "ba ge"),
    "850": Equivalent("Holding institution", "850"),
    "852": Equivalent("Location and call number", "852", "a b gk j lm mp t yz"),
    "856": Equivalent("Electronic location", "856", "u f a 2y z", "4 "),
}

# The text that staff write for each other: it may say not to publish.
STAFF_NOTES = {"830": "a", "318": "p", "852": "x", "856": "x"}

# UNIMARC's relator codes, and MARC 21's.
RELATORS = {
    "070": "aut", "230": "cmp", "320": "dnr", "340": "edt", "390": "fmo", "440": "ill",
    "590": "prf", "600": "pht", "650": "pbl", "660": "rcp", "730": "trl",
}  # fmt: skip

# Record label/06, the type of record, where MARC 21 has another letter.
TYPES = {"b": "t", "l": "m", "m": "p"}
# 100 $a/08, the type of date, and its letter in 008/06.
DATE_TYPES = {
    "a": "c", "b": "d", "c": "u", "d": "s", "e": "r", "f": "q", "g": "m",
    "h": "t", "i": "p", "j": "e", "k": "s", "l": "i",
}  # fmt: skip
# 116 $a/00, the kind of graphic, and its letter in 007/01.
GRAPHICS = {
    "a": "c",
    "b": "d",
    "c": "e",
    "d": "f",
    "e": "g",
    "f": "h",
    "h": "i",
    "i": "j",
    "k": "l",
}
