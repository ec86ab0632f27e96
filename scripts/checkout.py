"""For scripts and benchmarks: makes this checkout importable as `evapomap`, and starts QGIS in a spare profile."""

from __future__ import annotations

import atexit
import importlib.util
import os
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
_alive: list[Any] = []


def import_package() -> None:
    if "evapomap" not in sys.modules:
        spec = importlib.util.spec_from_file_location(
            "evapomap", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
        )
        sys.modules["evapomap"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["evapomap"])


def start_qgis() -> Any:
    """Return the registered provider."""
    profile = tempfile.mkdtemp(prefix="evapomap-profile-")
    atexit.register(shutil.rmtree, profile, ignore_errors=True)
    os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=profile, XDG_RUNTIME_DIR=profile)
    import_package()
    from qgis.analysis import QgsNativeAlgorithms
    from qgis.core import QgsApplication

    application = QgsApplication([], False)
    application.initQgis()
    sys.path.append(os.path.join(application.pkgDataPath(), "python", "plugins"))
    from evapomap.processing_provider.provider import EvapoMapProvider

    _alive.extend([application, QgsNativeAlgorithms(), EvapoMapProvider()])
    for provider in _alive[1:]:
        application.processingRegistry().addProvider(provider)
    return _alive[-1]
