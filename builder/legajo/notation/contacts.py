"""Finds a person's identity number, telephone, e-mail or home address in a text."""

import re
from collections.abc import Iterator

from legajo.notation.vocabulary.lookup import any_of
from legajo.text.comparing import unaccented

_BEFORE_NUMBER = r"[\W_]{0,3} (?: n(?:o|ro|um|umber|umero)? [\W_]{0,3} )?"  # `: `, ` n° `
_CONTACT = re.compile(
    rf"""
      (?<![\w.+-]) (?! {any_of("publication", "contacts", "office")} @ )
      [\w.+-]+ @ [\w-]+ (?:\.[\w-]+)+                                      # ana@example.org
    | \b {any_of("publication", "contacts", "home")} \D{{1,40}} \d{{2,5}}\b   # vive en Matta 1234
    | \b {any_of("publication", "contacts", "identity")} {_BEFORE_NUMBER}
      [a-z]{{0,4}} \d (?:[., -]?\d){{5,}}                                  # DNI 12.345.678
    | \b {any_of("publication", "contacts", "telephone")} {_BEFORE_NUMBER}
      \d (?:[ ().-]{{0,2}}\d){{5,}}                                        # tel. 234 5678
    | \+ \d (?:[ ().-]{{0,2}}\d){{8,}}                                     # +56 9 1234 5678
    | (?<![\w./-]) (?:
        \d\d?\.\d{{3}}\.\d{{3}}-[\dkx]                                     # 12.345.678-9
      | \d{{3}}\.\d{{3}}\.\d{{3}}-\d\d                                     # 123.456.789-00
      | \d{{7,8}}-[\dk] | \d{{8}}[a-z]                                     # 12345678-9, 12345678Z
      | [a-z]{{4}}\d{{6}}[hm][a-z]{{5}}\w\d                                # Mexico's CURP
      | \(\d{{2,4}}\) [ ]? \d{{3,5}} [ -]? \d{{4}}                         # (11) 91234-5678
      | \d{{3}} [ .-] \d{{3}} [ .-] \d{{4}} | \d{{3}}-\d\d-\d{{4}}         # 310 234 5678
      | 9 [ ] \d{{4}} [ ] \d{{4}}                                          # 9 1234 5678
    ) (?![\w/-])
    """,
    re.VERBOSE,
)


def contacts_in(text: str) -> Iterator[str]:
    """Yield each identity number, telephone and e-mail in a text, in lower case."""
    return (match[0] for match in _CONTACT.finditer(unaccented(text)))
