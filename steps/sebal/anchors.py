"""Which pixels are the cold and the hot anchor: those of the user, or by percentiles (Allen 2013)."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from osgeo import ogr

from ...common.crs import transform_points
from ...common.errors import EvapoMapError
from ...common.feedback import Feedback, listed
from ...common.table import TableSource
from ...raster.engine import evaluate
from ...raster.tile import Layer, Tile
from ...readers.tables.layers import read_layer
from ..mask import mask_layer
from .candidates import Candidates, sample_land
from .ground import Ground
from .options import AnchorOptions, Point

KINDS = COLD, HOT = "cold", "hot"
_LEAST_ELIGIBLE = 5
_WHAT = {COLD: "a well-watered field in full cover", HOT: "a dry, bare field"}
_KIND_WORDS = {"cold": COLD, "wet": COLD, "hot": HOT, "dry": HOT}


class Place(NamedTuple):
    column: int
    row: int
    chosen: str  # "automatic" or "manual"
    peers: int = 1  # how many pixels or points it stands for


def find_anchors(ground: Ground, options: AnchorOptions, feedback: Feedback) -> dict[str, Place]:
    given = _layer_points(options.points, ground) if options.points is not None else {}
    given.update({kind: [point] for kind, point in zip(KINDS, (options.cold_point, options.hot_point)) if point})
    places = {kind: _typical(kind, points, ground, feedback) for kind, points in given.items()}
    if wanted := [kind for kind in KINDS if kind not in places]:
        surface, masks = ground.surface, []
        if options.farmland is not None:
            masks.append(mask_layer(options.farmland, surface.grid, "farmland mask", surface.name))
        found = _search(wanted, ground, masks, options, feedback)
        # Albedo costs four more bands, so it is read for the search only if a chosen pixel turns out to lack it.
        if any(np.isnan(_at(surface.layers["albedo"], place, ground)) for place in found.values()):
            found = _search(wanted, ground, [*masks, surface.layers["albedo"]], options, feedback.part(1, 1))
        places.update(found)
    return {kind: places[kind] for kind in KINDS}


def _search(
    kinds: list[str], ground: Ground, masks: list[Layer], options: AnchorOptions, feedback: Feedback
) -> dict[str, Place]:
    land = sample_land(ground, masks, feedback)
    if len(land.places) == 0 and not masks:
        raise _no_land(ground)
    places, lacks = {}, []
    for kind in kinds:
        fits = land.ndvi >= options.least_cold_ndvi if kind == COLD else land.ndvi <= options.most_hot_ndvi
        if np.count_nonzero(fits & land.ideal) >= _LEAST_ELIGIBLE:
            places[kind] = _by_percentiles(kind, land.where(land.ideal), fits[land.ideal], ground, options)
        elif np.count_nonzero(fits) >= _LEAST_ELIGIBLE:
            places[kind] = _by_percentiles(kind, land, fits, ground, options)
            feedback.warn(
                f"No field for the {kind} anchor is uniform, level and 150 m from cloud, gaps and edges, so those "
                "conditions are dropped. Look at where the anchor lies."
            )
        else:
            lacks.append(_lack(kind, int(np.count_nonzero(fits)), options))
    if lacks:
        span = f"has an NDVI of {land.ndvi.min():.2f} to {land.ndvi.max():.2f}" if len(land.ndvi) else "is all hidden"
        is_masked = options.farmland is not None
        raise EvapoMapError(
            f"SEBAL cannot be calibrated on {ground.surface.name}, whose clear {'farmland' if is_masked else 'land'} "
            f"{span}{' where the DEM has heights' if ground.dem else ''}. {' '.join(lacks)} "
            f"{'Or widen FARMLAND. ' if is_masked else ''}If this is a clip, give the whole scene and set EXTENT "
            "instead. SEBS and SSEBop need no anchors."
        )
    return places


def _by_percentiles(kind: str, land: Candidates, fits: np.ndarray, ground: Ground, options: AnchorOptions) -> Place:
    sign, by_ndvi, by_heat = (
        (1, options.greenest, options.coldest) if kind == COLD else (-1, options.barest, options.hottest)
    )
    # The NDVI limit matters where fields are rare: the greenest 5 % of a desert is still desert.
    land = land.where(fits & (sign * land.ndvi >= np.percentile(sign * land.ndvi, 100 - by_ndvi)))
    land = land.where(sign * land.temperature <= np.percentile(sign * land.temperature, by_heat))
    distance = np.abs(land.temperature.astype(float) - land.temperature.mean(dtype=float))
    row, column = divmod(int(land.places[distance == distance.min()].min()), ground.surface.grid.columns)
    return Place(column, row, "automatic", len(land.places))


def _lack(kind: str, count: int, options: AnchorOptions) -> str:
    limit = f"{options.least_cold_ndvi:g} or more" if kind == COLD else f"{options.most_hot_ndvi:g} or less"
    return (
        f"There is no {kind} anchor: it needs {_LEAST_ELIGIBLE} pixels of NDVI {limit}, and has {count}. Click "
        f"{_WHAT[kind]} as {kind.upper()}_POINT, or change {kind.upper()}_ANCHOR_NDVI."
    )


def _no_land(ground: Ground) -> EvapoMapError:
    error = ground.surface.nothing_usable()
    return type(error)(
        f"{ground.surface.name} has no usable pixel for a cold or a hot anchor: all are cloud, shadow, snow, water, "
        f"frozen or nodata{', or lie outside the DEM' if ground.dem else ''}. Use a clearer scene."
    )


def _typical(kind: str, points: list[Point], ground: Ground, feedback: Feedback) -> Place:
    """Return the clear one of the user's points that is nearest to their mean temperature."""
    places = [_place_of(point, ground) for point in points]
    if not any(places):
        x, y, crs = points[0]
        raise EvapoMapError(
            f"The {kind} anchor at {x:.8g}, {y:.8g} lies outside {ground.surface.name}. Click inside it"
            f"{'' if crs else ', or add the CRS, as in 21.4,53.2 [EPSG:4326]'}."
        )
    layers = ground.surface.layers

    def complete(tile: Tile) -> np.ndarray:
        return tile[ground.level_temperature] + 0 * (tile[layers["ndvi"]] + tile[layers["albedo"]])

    clear = {place: heat for place in places if place and not np.isnan(heat := _at(complete, place, ground))}
    if not clear:
        raise EvapoMapError(
            f"The {kind} anchor lies on cloud or nodata in {ground.surface.name}"
            f"{' or the DEM' if ground.dem else ''}. Move it to {_WHAT[kind]} that is clear."
        )
    if len(points) > 1:
        feedback.info(f"{len(clear)} of the {len(points)} {kind} points are clear; the most typical one is used.")
    mean = sum(clear.values()) / len(clear)
    return min(clear, key=lambda place: (round(abs(clear[place] - mean), 4), place))._replace(peers=len(clear))


def _place_of(point: Point, ground: Ground) -> Place | None:
    grid = ground.surface.grid
    x, y = transform_points(point[0], point[1], point[2] or grid.crs, grid.crs)
    column, row = (x - grid.west) / grid.pixel_width, (grid.north - y) / grid.pixel_height
    return Place(int(column), int(row), "manual") if 0 <= column < grid.columns and 0 <= row < grid.rows else None


def _at(layer: Layer, place: Place, ground: Ground) -> float:
    return float(evaluate(layer, ground.surface.grid, (place.column, place.row, 1, 1))[0, 0])


def _layer_points(source: TableSource, ground: Ground) -> dict[str, list[Point]]:
    """Return the points by kind, which a field names; two points without one are told apart by temperature."""
    table = read_layer(source)
    by_row: dict[int, list[Point]] = {}
    for row, wkb in enumerate(table.geometries or ()):
        shape = ogr.CreateGeometryFromWkb(wkb) if wkb else None
        if shape and not shape.IsEmpty() and shape.GetDimension() == 0:
            parts = [shape.GetGeometryRef(index) for index in range(shape.GetGeometryCount())] or [shape]
            by_row[row] = [(part.GetX(), part.GetY(), table.crs) for part in parts]
    points = [point for parts in by_row.values() for point in parts]
    if not points:
        raise EvapoMapError(f"{table.name} has no points. Give a point layer, and check its filter and selection.")
    for column in table.columns:
        words = [str(word).strip().lower() for word in table.values(column)]
        if any(words[row] in _KIND_WORDS for row in by_row):
            if others := sorted({words[row] for row in by_row} - _KIND_WORDS.keys()):
                raise EvapoMapError(f"{table.name} has {listed(others)} in its field {column}. Write cold or hot.")
            found: dict[str, list[Point]] = {}
            for row, parts in by_row.items():
                found.setdefault(_KIND_WORDS[words[row]], []).extend(parts)
            return found
    if len(points) != 2:
        raise EvapoMapError(f"{table.name} does not say which points are which. Add a text field holding cold or hot.")

    def heat(point: Point) -> float:
        place = _place_of(point, ground)
        return _at(ground.level_temperature, place, ground) if place else np.nan

    return {kind: [point] for kind, point in zip(KINDS, sorted(points, key=heat))}
