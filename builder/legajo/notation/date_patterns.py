"""The tokens of a date: each way of writing a century, a decade, a year, a month or a day."""

import re

from legajo.notation.date_words import LIST_WORD, MONTH, OF, RANGE_WORD, TENS
from legajo.notation.vocabulary.lookup import any_of, any_word

_CENTURY_NUMBER = r"(?:[ivx]{1,5}|\d{1,2})\b"
_ROMAN_MONTH = r"(?:i[vx]|[vx]?i{1,3}|[vx])\b"
_JOINT = rf"(?: \s*[-/,]\s* | \s(?:{RANGE_WORD}|{LIST_WORD})\s )"
_DECADE_OF = rf"(?: {any_word('dates', 'periods', 'decade_of')} \s ){{0,2}}"
_ENDING = any_word("dates", "periods", "decade_ending")
_DECADE_NAME = rf"(?:{'|'.join(TENS)})"
_SHORT_DECADE = rf"(?: '?[2-9]0 {_ENDING}? | {_DECADE_NAME} ) \b (?! \s(?:{OF}\s)?{MONTH}\b )"
_LONG_DECADE = rf"\d{{3}}0 {_ENDING}? \b"

# Each decade within a `decades` token.
DECADE = re.compile(rf"\d+|\b{_DECADE_NAME}\b")

# The first branch that matches wins. Each is read by the method of `DateTokens` that has its name.
TOKEN = re.compile(
    rf"""
    (?P<range> [-/] | \b{RANGE_WORD}\b | (?<=\d)\.\.+(?=\d) )  # -, hasta, 1760..1770
  | (?P<list> [;|&] | \b{LIST_WORD}\b )             # ;, y
  | (?P<comma> , )
  | (?P<century>                                    # siglo xix, ss. xviii-xix
        \b {any_word("dates", "periods", "century")} \s* (?P<century_from>{_CENTURY_NUMBER})
        (?: \s* (?: [-/] | \b(?:{RANGE_WORD}|{LIST_WORD})\b )
            \s* (?P<century_to>{_CENTURY_NUMBER}) )? )
  | (?P<ordinal_century>                            # 19th century, 18th and 19th centuries
        (?: (?P<ordinal_from> \d\d? | \b[ivx]{{1,5}} )
            {any_word("dates", "periods", "first_ordinal")} \W+ (?:\w+\s)? )?
        (?P<ordinal_to> \d\d? | \b[ivx]{{1,5}} ) {any_word("dates", "periods", "ordinal")}
        [ -] {any_of("dates", "periods", "century_after_ordinal")} )
  | (?P<decades>                                    # decada de 1920, anos 50 y 60, 1920s
        \b (?: {any_word("dates", "periods", "decades")} \s? {_DECADE_OF}
               (?:{_LONG_DECADE}|{_SHORT_DECADE}) (?: {_JOINT} {_DECADE_OF} {_LONG_DECADE} )*
             | {any_word("dates", "periods", "decade")} \s? {_DECADE_OF}
               (?:{_LONG_DECADE}|{_SHORT_DECADE})
             | {any_word("dates", "periods", "years")} \s {_DECADE_OF}
               (?: {_LONG_DECADE} (?!{_JOINT}(?:\d{{4}}|\d[1-9])) | {_SHORT_DECADE} )
             | (?: \d\d\d | [2-9] ) 0 {_ENDING} \b
             | {any_of("dates", "periods", "decade_alone")} \b )
        (?: {_JOINT} {_DECADE_OF} {_SHORT_DECADE} (?![-/.]\d?[1-9]) )* )
  | (?P<ymd>                                        # 1927-03-23, 1927.iii.23
        (?P<ymd_year>\d{{4}}) (?P<ymd_separator>[-/.:])
        (?P<ymd_month>\d\d?|{_ROMAN_MONTH}) (?P=ymd_separator) (?P<ymd_day>\d\d?) (?!\d) )
  | (?P<dmy>                                        # 23/03/1927, 23.iii.1927, 3/23/1927
        (?P<dmy_day>\d\d?) \s? (?P<dmy_separator>[-/.]) \s? (?P<dmy_month>\d\d?|{_ROMAN_MONTH})
        \s? (?P=dmy_separator) \s? (?P<dmy_year>\d{{4}}) (?!\d) )
  | (?P<compact>                                    # 19270323, 192703
        (?P<compact_year>\d{{4}}) (?P<compact_month>\d\d) (?P<compact_day>\d\d)? (?!\d) )
  | (?P<year_pair>                                  # 1927-03, 1927-35; not 1927-3 de mayo de 1930
        (?P<pair_year>\d{{4}}) (?P<pair_separator>[-/.]) (?P<pair_number>\d\d?)
        (?! \d | [-?ux_]{{2}} | [ -]* (?:{OF}\s)? {MONTH}\b )
        (?: (?![/.]\d) | (?<=-\d\d) (?=/\d{{4}}) | (?=/\d{{4}}[/.]\d) ) )  # 1939-09/1945-05
  | (?P<month_year>                                 # 03/1927, iii-1927
        (?P<leading_number> \d\d? | \b{_ROMAN_MONTH} ) [-/.] (?P<trailing_year>\d{{4}}) (?!\d) )
  | (?P<year> \d{{4}} (?!\d) )                      # 1927
  | (?P<wild>                                       # 192-, 192?, 19uu, 1xxx
        (?P<known_digits> [12]\d{{2}} (?=[-?ux_](?!\d)) | [12]\d (?=[-?ux_]{{2}}) | 1(?=[ux]{{3}}) )
        (?: [ux]{{3}} | [-?ux_]{{1,2}} ) )
  | (?P<number> \d+ )                               # 23
  | (?P<month> (?<![a-z]) {MONTH} (?![a-z]) )       # marzo
  | (?P<numeral> \b (?:x[ivx]{{1,4}}) \b )          # the xx of "siglo xix y comienzos del xx"
  | (?P<word> [a-z]{{4,}} )
    """,
    re.VERBOSE | re.ASCII,
)
