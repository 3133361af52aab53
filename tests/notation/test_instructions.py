import pytest

from legajo.notation.instructions import Voice, instruction_in
from legajo.read.columns.secrecy import closing_values, suspected_target
from tests.support.archive import cases


@pytest.mark.parametrize("case", cases("instructions.tsv"), ids=lambda case: case["text"])
def test_an_instruction_is_told_from_a_description(case):
    assert bool(instruction_in(case["text"], Voice[case["voice"]])) == (case["holds"] == "yes")


@pytest.mark.parametrize("case", cases("publication_columns.tsv"), ids=lambda case: case["header"])
def test_a_column_about_publication_closes_the_right_values(case):
    values = case["values"].split("|")
    target = suspected_target(case["header"], values)
    closing = closing_values(case["header"], target, values) if target else set()
    assert closing == set(filter(None, case["closing"].split("|")))
