import pytest


@pytest.fixture
def venue(new_floor):
    """Floors in their first session, whose books must all pass the audit in the end."""
    floors = []

    def make(*arguments, **options):
        floors.append(new_floor(*arguments, **options).open())
        return floors[-1]

    yield make
    assert [floor.audit().fault for floor in floors] == [""] * len(floors)
