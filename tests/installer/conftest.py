from importlib import import_module

import pytest

from tests.support import ROOT


@pytest.fixture
def recipe(monkeypatch):
    """Imports a script of installer/, which is not a package."""
    monkeypatch.syspath_prepend(ROOT / "installer")
    return import_module
