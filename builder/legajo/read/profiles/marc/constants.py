"""Display constants: the labels that MARC 21 leaves to an indicator."""

from legajo.i18n.languages import N_
from legajo.model import labels

TITLES = {  # 246, second indicator
    "0": N_("Portion of title"),
    "1": N_("Parallel title"),
    "2": N_("Distinctive title"),
    "4": N_("Cover title"),
    "5": N_("Added title page title"),
    "6": N_("Caption title"),
    "7": N_("Running title"),
    "8": N_("Spine title"),
}
CONTENTS = {"1": N_("Incomplete contents"), "2": N_("Partial contents")}  # 505, first
SUMMARIES = {  # 520, first
    "0": N_("Subject matter"),
    "1": N_("Review"),
    "3": labels.ABSTRACT,
    "4": N_("Content advice"),
}
AUDIENCES = {  # 521, first
    "0": N_("Reading grade level"),
    "1": N_("Interest age level"),
    "2": N_("Interest grade level"),
    "3": N_("Special audience characteristics"),
    "4": N_("Motivation or interest level"),
}
LINKS = {  # second indicator
    "780": {
        "1": N_("Continues in part"),
        "2": N_("Supersedes"),
        "3": N_("Supersedes in part"),
        "4": N_("Formed by the union of"),
        "5": N_("Absorbed"),
        "6": N_("Absorbed in part"),
        "7": N_("Separated from"),
    },
    "785": {
        "1": N_("Continued in part by"),
        "2": N_("Superseded by"),
        "3": N_("Superseded in part by"),
        "4": N_("Absorbed by"),
        "5": N_("Absorbed in part by"),
        "6": N_("Split into"),
        "7": N_("Merged with, or into"),
        "8": N_("Changed back to"),
    },
}
