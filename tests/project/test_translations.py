import re
from collections import Counter

import pytest

from legajo.i18n.languages import LANGUAGES
from tools.translations import source_messages, translations

TRANSLATED = [language for language in LANGUAGES if language != "en"]


@pytest.mark.parametrize("language", TRANSLATED)
def test_every_message_is_translated_once_and_no_entry_is_stale(language):
    entries = Counter(
        message for message, translation, _ in translations(language) if all(translation)
    )
    used = Counter(source_messages().keys())
    assert (sorted(used - entries), sorted(entries - used)) == ([], [])


@pytest.mark.parametrize("language", TRANSLATED)
def test_translations_keep_their_placeholders(language):
    for message, translation, _ in translations(language):
        for source, translated in zip(message, translation, strict=True):
            assert set(re.findall(r"\{\w*\}", translated)) == set(re.findall(r"\{\w*\}", source)), (
                source
            )
