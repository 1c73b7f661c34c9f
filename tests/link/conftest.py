import pytest

from station.link import remote_desk
from tests.link.network import Network


@pytest.fixture
def network(new_floor, tmp_path, monkeypatch):
    """It asks for `new_floor` so that its sites stop before their books close."""
    monkeypatch.setattr(remote_desk, "RETRY_SECONDS", 0.05)
    with Network(tmp_path) as network:
        yield network


@pytest.fixture
def site(network, floor):
    return network.host(floor)
