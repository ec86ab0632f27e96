"""SSEBop and SEBAL as an analyst would script them with other tools, on a simulated Landsat 8 scene."""

from __future__ import annotations

import subprocess
import sys
from pathlib import Path

import numpy as np
from osgeo import gdal

# Each rival is handed the day's weather as numbers, and does without the cloud buffer and the water rule.
NDVI = "((B*2.75e-5-0.2)-(A*2.75e-5-0.2))/((B*2.75e-5-0.2)+(A*2.75e-5-0.2))"
LST = "A*0.00341802+149"
# The compression that EvapoMap writes with, so that neither side pays more for it.
OPTIONS = ["TILED=YES", "COMPRESS=ZSTD", "ZSTD_LEVEL=1"]


def band(scene: Path, name: str) -> str:
    return str(next(scene.glob(f"*_{name}.TIF")))


def gdal_calc_chain(scene: Path, folder: Path, tmax: float, span: float) -> Path:
    def calc(name: str, formula: str, **inputs: object) -> Path:
        arguments = [f"-{letter}={path}" for letter, path in inputs.items()] + [f"--co={each}" for each in OPTIONS]
        target = [f"--outfile={folder / name}", "--type=Float32", "--NoDataValue=-9999", "--overwrite", "--quiet"]
        subprocess.run(
            [sys.executable, "-m", "osgeo_utils.gdal_calc", f"--calc={formula}", *arguments, *target], check=True
        )
        return folder / name

    ndvi = calc("ndvi.tif", NDVI, A=band(scene, "SR_B4"), B=band(scene, "SR_B5"))
    lst = calc("lst.tif", f"where(B&63,-9999,{LST})", A=band(scene, "ST_B10"), B=band(scene, "QA_PIXEL"))
    cold = gdal.Open(str(calc("cold.tif", f"where(B>0.8,A/{tmax},-9999)", A=lst, B=ndvi)))
    c_factor = cold.GetRasterBand(1).ComputeStatistics(False)[2]
    return calc("etfr.tif", f"clip(({c_factor * tmax + span}-A)/{span},0,1.05)", A=lst)


def whole_array_numpy(scene: Path, folder: Path, tmax: float, span: float) -> Path:
    red, nir, thermal, quality = (gdal.Open(band(scene, name)) for name in ("SR_B4", "SR_B5", "ST_B10", "QA_PIXEL"))
    red_values, nir_values = (each.ReadAsArray() * 2.75e-5 - 0.2 for each in (red, nir))
    ndvi = (nir_values - red_values) / (nir_values + red_values)
    lst = np.where(quality.ReadAsArray() & 63, np.nan, thermal.ReadAsArray() * 0.00341802 + 149)
    c_factor = np.nanmean(lst[ndvi > 0.8] / tmax)
    fraction = np.clip((c_factor * tmax + span - lst) / span, 0, 1.05)
    target = folder / "etfr.tif"
    output = gdal.GetDriverByName("GTiff").Create(str(target), *fraction.shape[::-1], 1, gdal.GDT_Float32, OPTIONS)
    output.GetRasterBand(1).WriteArray(np.where(np.isnan(fraction), -9999, fraction))
    output.GetRasterBand(1).SetNoDataValue(-9999)
    return target


def grass_sebal(scene: Path, folder: Path, facts: dict[str, str]) -> Path:
    """Return GRASS's evaporative fraction. facts: the metadata of our own SEBAL map, for the date and the sun."""
    names = {f"b{number}": f"SR_B{number}" for number in range(2, 8)} | {"st": "ST_B10", "qa": "QA_PIXEL"}
    weights = zip(range(2, 8), (0.254, 0.149, 0.147, 0.311, 0.103, 0.036))
    albedo = "+".join(f"{weight}*b{number}" for number, weight in weights)
    day = np.datetime64(facts["ACQUISITION_TIME"][:10])
    ordinal = (day - day.astype("datetime64[Y]")).astype(int) + 1
    # i.eb.hsebal01 converges with one roughness and its own anchors, but not with a roughness from NDVI or with ours.
    script = [f"r.external -o input={band(scene, name)} output={short}" for short, name in names.items()]
    script += [
        "g.region raster=b4",
        'r.mapcalc expression="ndvi=float(b5-b4)/(b5+b4-14545.45)"',
        f'r.mapcalc expression="albedo=float(({albedo})*0.0000275-0.2)"',
        'r.mapcalc expression="lst=if(qa&63,null(),float(st*0.00341802+149))"',
        'r.mapcalc expression="emissivity=float(0.95+0.03*max(ndvi,0))"',
        'r.mapcalc expression="roughness=0.01"',
        *(f'r.mapcalc expression="{name}=float({value})"' for name, value in {
            "time": 10.8, "difference": 3, "tau": 0.75, "ea": 1.5,
            "doy": ordinal, "zenith": 90 - float(facts["SUN_ELEVATION"]),
        }.items()),
        "i.eb.netrad albedo=albedo ndvi=ndvi temperature=lst localutctime=time temperaturedifference2m=difference "
        "emissivity=emissivity transmissivity_singleway=tau dayofyear=doy sunzenithangle=zenith output=rn",
        "i.eb.soilheatflux albedo=albedo ndvi=ndvi temperature=lst netradiation=rn localutctime=time output=g",
        "i.eb.hsebal01 netradiation=rn soilheatflux=g aerodynresistance=roughness temperaturemeansealevel=lst "
        "frictionvelocitystar=0.3 vapourpressureactual=ea output=h -a",
        "i.eb.evapfr netradiation=rn soilheatflux=g sensibleheatflux=h evaporativefraction=fraction",
        f"r.out.gdal -c -f input=fraction output={folder / 'grass.tif'} type=Float32 nodata=-9999 "
        f"createopt={','.join(OPTIONS)}",
    ]  # fmt: skip
    commands = " && ".join(f"{line} --quiet --overwrite" if "g.region" not in line else line for line in script)
    subprocess.run(
        ["grass", "--tmp-location", band(scene, "SR_B4"), "--exec", "bash", "-c", commands],
        check=True,
        capture_output=True,
    )
    return folder / "grass.tif"
