"""Makes the checkout importable as `evapomap`, whatever its folder is called, and registers the provider."""

import importlib.util
import os
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
_spec = importlib.util.spec_from_file_location("evapomap", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)])
sys.modules["evapomap"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["evapomap"])


@pytest.fixture(scope="session")
def data():
    """The folder of real files, which are read in place."""
    folder = Path(os.environ.get("EVAPOMAP_TEST_DATA", ROOT.parent / "shared" / "data"))
    if not folder.is_dir():
        reason = f"the real test files are not at {folder}; set EVAPOMAP_TEST_DATA"
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(reason)
    return folder


@pytest.fixture(scope="session")
def provider(qgis_app, qgis_processing):
    from evapomap.processing_provider.provider import EvapoMapProvider

    provider = EvapoMapProvider()
    qgis_app.processingRegistry().addProvider(provider)
    return provider


@pytest.fixture(scope="session")
def run(provider):
    """`run("etfr", LST=...)` calls `processing.run`. The result has `.log` and `.warnings` too."""
    from support.processing import run_algorithm

    return run_algorithm


@pytest.fixture(scope="session")
def example(run, tmp_path_factory):
    """The folder of the simulated example, as users get it. Tests must not change it."""
    return Path(run("exampledata", OUTPUT=tmp_path_factory.mktemp("example"))["OUTPUT"])


@pytest.fixture(scope="session")
def installed_wheel(tmp_path_factory):
    """The folder into which a freshly built wheel is installed."""
    from support.installs import copy_of_source, pip

    folder = tmp_path_factory.mktemp("wheel")
    pip("wheel", copy_of_source(folder), "--wheel-dir", folder)
    pip("install", next(folder.glob("evapomap-*.whl")), "--target", folder / "site")
    return folder / "site"
