import itertools

import pytest

from support.files import read_raster


@pytest.fixture
def correct(run, tmp_path):
    """`correct(scene, "LST", "NDVI", ...)` runs `radiometric`. The result has each map as `.lst`, `.ndvi`."""
    numbers = itertools.count()

    def corrected(scene, *outputs, **parameters):
        folder = tmp_path / f"maps {next(numbers)}"
        folder.mkdir()
        result = run("radiometric", INPUT=scene, **{name: folder / f"{name}.tif" for name in outputs}, **parameters)
        for name in outputs:
            setattr(result, name.lower(), read_raster(result[name]) if result.get(name) else None)
        return result

    return corrected


@pytest.fixture(scope="session")
def scenes(data):
    return data / "scenes"
