"""WRSI and CSDI: ETa against the crop's demand, over its season or stage by stage."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ...common.dates import DateLike
from ...common.errors import EvapoMapError
from ...common.feedback import Feedback, listed
from ...common.table import PathLike, TableSource
from ...physics import drought
from ...raster.dating import period_metadata
from ...raster.drought_scales import CSDI, WRSI, Scale
from ...raster.tile import Tile
from ...raster.writer import Output, Written, write_rasters
from ...readers.tables.numbers import to_number
from ...readers.weather.records import WeatherOptions
from ...report.drought import map_for_report, write_index_report
from ..crops.calendars import Crops, read_crops
from ..crops.coefficients import CoefficientTable, crop_key
from ..crops.crop_map import CropInputs
from .eta_layers import EtaInput, eta_layers
from .seasons import NO_EXPONENTS, OFF_SEASON, STAGE_COUNT, Demand, Seasons
from .series import LONGEST_SUM_DAYS, EtSeries, chosen_period, within
from .weekly import IndexResult
from .zones import Cells, Means, Zones, check_tables, index_columns

EXPONENTS = (("maize", *drought.MAIZE_EXPONENTS),)
_FEW_DAYS = 0.5  # of the season
_CAPPED = "have more ETa than demand, and are capped at 100 %"
_LIMITED = "have a stage whose ETa over ETc is held to 0.01 to 1"
_ABOVE_ONE = "are above 1, as a negative exponent rewards a shortfall in its stage"

# From ETa and ETc as stages x cells, and each cell's calendar: the index, then the further columns of the tables.
Formula = Callable[[np.ndarray, np.ndarray, np.ndarray, Tile], list[np.ndarray]]


@dataclass(frozen=True)
class SeasonInputs:
    eta: EtaInput
    weather: TableSource
    start: DateLike | None = None  # by default the layers' first and last day
    end: DateLike | None = None
    crops: CropInputs | None = None
    demand: Demand = Demand()
    weather_options: WeatherOptions = WeatherOptions()


@dataclass(frozen=True)
class SeasonOutputs:
    """Any may be left out. The tables need a crop map."""

    output: PathLike | None = None
    report: PathLike | None = None
    by_crop: bool = True
    by_parcel: bool = True


def water_requirement_index(
    inputs: SeasonInputs, outputs: SeasonOutputs, feedback: Feedback | None = None
) -> IndexResult:
    """Write WRSI in %."""

    def formula(eta: np.ndarray, etc: np.ndarray, calendar: np.ndarray, tile: Tile) -> list[np.ndarray]:
        tile.count(_CAPPED, (eta > etc) & (etc > 0))
        return [drought.water_requirement_satisfaction(eta[0], etc[0]), eta[0], etc[0]]

    return _Run(WRSI, inputs, outputs, feedback or Feedback()).write(formula, ["eta", "etc"])


def crop_specific_index(
    inputs: SeasonInputs,
    outputs: SeasonOutputs,
    exponents: Sequence[Sequence[Any]] | None = None,
    feedback: Feedback | None = None,
) -> IndexResult:
    """Write CSDI, the relative yield. exponents: rows of a crop and one exponent for each of its four stages."""
    feedback = feedback or Feedback()
    known = _exponents(exponents or EXPONENTS, CoefficientTable(inputs.crops.coefficients if inputs.crops else None))
    if inputs.crops is None:
        if len(known) > 1:
            raise EvapoMapError(f"EXPONENTS has rows for {listed(known)}. Without a crop map, keep one row.")
        feedback.info(f"All land is taken to be {listed(known)}.")
        known = {"": next(iter(known.values()))}
    run = _Run(CSDI, inputs, outputs, feedback)
    run.series.refuse_long_sums("CSDI")
    seasons = run.seasons
    rows = {crop_key(crop): row for crop, row in known.items()}
    powers = np.zeros((STAGE_COUNT, len(seasons.crops)), np.float32)
    for column, crop in enumerate(seasons.crops):
        powers[:, column] = rows.get(crop_key(crop), 0)
        if crop_key(crop) not in rows:
            seasons.leave_out(column, NO_EXPONENTS)
    if seasons.undated and not inputs.demand.stage_starts:
        plain = seasons.seasons[seasons.crops.index(min(seasons.undated))] or ()
        feedback.warn(
            f"Without stage dates, the stages are taken to begin on {listed(plain[:4])}, in the proportions of "
            "FAO-56's maize. CSDI depends much on them: give STAGES or STAGE_STARTS."
        )
    # A stage of no days cannot fall short.
    is_empty = np.array([[s.end < s.start for s in each.stages()] if each else [False] * 4 for each in seasons.seasons])

    def formula(eta: np.ndarray, etc: np.ndarray, calendar: np.ndarray, tile: Tile) -> list[np.ndarray]:
        eta, etc = eta + is_empty.T[:, calendar], etc + is_empty.T[:, calendar]
        index, ratios = drought.crop_specific_drought_index(eta, etc, powers[:, calendar]), eta / etc
        is_limited = ((ratios < drought.LOWEST_STAGE_RATIO) | (ratios > 1)).any(axis=0)
        tile.count(_LIMITED, is_limited & ~np.isnan(index))
        tile.count(_ABOVE_ONE, index > 1.001)
        return [index, *ratios]

    return run.write(formula, [f"ratio_{stage + 1}" for stage in range(STAGE_COUNT)])


class _Run:
    def __init__(self, scale: Scale, inputs: SeasonInputs, outputs: SeasonOutputs, feedback: Feedback) -> None:
        self._scale, self._outputs, self._feedback = scale, outputs, feedback
        tables = {"BY_CROP": outputs.by_crop, "BY_PARCEL": outputs.by_parcel}
        check_tables(inputs.crops, tables, bool(outputs.output or outputs.report))
        others = [inputs.weather, *(inputs.crops.files() if inputs.crops else ())]
        others += [] if isinstance(inputs.demand.kc, (int, float)) else [inputs.demand.kc]
        groups = eta_layers(inputs.eta, [outputs.output], others, feedback.part(0, 0.1))
        self._period = period = chosen_period(groups, inputs.start, inputs.end)
        self.series = EtSeries(within(groups, period), inputs.weather, inputs.weather_options, feedback.part(0.1, 0.15))
        grid, self._stages = self.series.grid, STAGE_COUNT if scale is CSDI else 1
        self._crops: Crops | None = None
        self._zones: Zones | None = None
        if inputs.crops:
            self._crops = read_crops(inputs.crops, grid, "the ETa layers", feedback.part(0.15, 0.2))
            self._zones = Zones(self._crops.map, grid, feedback)
        self.seasons = Seasons(self._crops, inputs.demand, period, grid, self._stages > 1, feedback.part(0.2, 0.2))

    def write(self, formula: Formula, columns: Sequence[str]) -> IndexResult:
        scale, zones, feedback, outputs = self._scale, self._zones, self._feedback, self._outputs
        self.seasons.report_lacking(scale.title, feedback)
        self._warn_of_cut_sums()
        names = [*columns, "season_seen"]
        means = [zones.by_crop(len(names) + 1), zones.by_parcel(len(names) + 1)] if zones else []
        lengths = np.array([len(each.period) if each else np.nan for each in self.seasons.seasons], np.float32)

        def maps(tile: Tile) -> list[np.ndarray]:
            cells = tile[zones.cells] if zones else None
            calendar = self._crops.calendar_of[cells.zone] if self._crops and cells else np.zeros(1, int)
            eta, etc, days = self._sums(tile, cells, calendar)
            bands = [*formula(eta, etc, calendar, tile), days / lengths[calendar]]
            bands = [band + 0 * bands[0] for band in bands]  # nodata wherever the index is
            if cells is None:
                return [band.reshape(tile.shape) for band in (bands[0], bands[-1])]
            for each in means:
                each.add(cells, bands)
            return [_on_pixels(band, cells, tile) for band in (bands[0], bands[-1])]

        watch = {"index": lambda tile: tile[maps][0], "seen": lambda tile: tile[maps][1]}
        with map_for_report(outputs.output, outputs.report) as path:
            output = Output(path, watch["index"], scale.quantity(), period_metadata(self._period))
            written = write_rasters(self.series.grid, {"index": output}, feedback.part(0.2, 1), self._verify, watch)
            found = written.statistics["index"]
            feedback.info(f"{self._period}: mean {scale.title} {found.mean:.2f} {scale.unit}".strip() + ".")
            result = IndexResult(found.mean, found.valid_share)
            if zones:
                self._add_tables(result, zones, means, names)
            if outputs.report and path:
                write_index_report(outputs.report, scale, self._period, path, found, result.by_crop, feedback)
        return result

    def _sums(self, tile: Tile, cells: Cells | None, calendar: np.ndarray) -> tuple[np.ndarray, ...]:
        """Return ETa and ETc as stages x cells, and each cell's days with ETa. Without cells, of every pixel."""
        pixels = slice(None) if cells is None else cells.pixel
        count = tile.grid.size if cells is None else len(cells.pixel)
        eta, etc = np.zeros((2, self._stages, count), np.float32)
        days, first = np.zeros(count, np.float32), self.series.number(self._period.start)
        present = np.unique(calendar)
        for day in self.series.days(tile, self._period) if count else ():
            stages, kc = self.seasons.stage[day.number - first], self.seasons.kc[day.number - first]
            if active := set(np.unique(stages[present]).tolist()) - {OFF_SEASON}:
                actual, demand = day.eta.ravel()[pixels], day.eto.ravel()[pixels] * kc[calendar]
                for stage in active:
                    inside = (stages == stage)[calendar]
                    eta[stage] += actual * inside
                    etc[stage] += demand * inside
                days += day.valid.ravel()[pixels] & (stages != OFF_SEASON)[calendar]
        if self.seasons.kc_map:
            etc *= tile[self.seasons.kc_map].ravel()[pixels]
        return eta, etc, days

    def _warn_of_cut_sums(self) -> None:
        layer = self.series.longest()
        if len(layer.period) > LONGEST_SUM_DAYS and any(
            season and not (layer.period.start in season.period and layer.period.end in season.period)
            for season in self.seasons.seasons
        ):
            self._feedback.warn(
                f"{layer.raster.name} is one sum over {layer.period}, which reaches beyond the growing season. The "
                "season's share is taken in proportion to reference ET; monthly or daily layers are more exact."
            )

    def _verify(self, written: Written) -> None:
        title, feedback = self._scale.title, self._feedback
        self.series.report_counts(written.counts, feedback)
        if written.statistics["index"].valid == 0:
            needs = "each of the four growth stages" if self._stages > 1 else "the growing season"
            raise EvapoMapError(
                f"No pixel has a {title}, which needs a Kc and ETa in {needs}. Give layers of the whole season, and "
                "check START, END and the stage dates."
            )
        for what in (_CAPPED, _LIMITED, _ABOVE_ONE):
            if count := written.counts[what]:
                feedback.info(f"{count:,} pixels {what}.")
        seen = written.statistics["seen"].mean
        (feedback.warn if seen < _FEW_DAYS else feedback.info)(
            f"ETa is known on {seen:.0%} of the growing season's days, and {title} rests on those."
        )

    def _add_tables(self, result: IndexResult, zones: Zones, means: list[Means], names: list[str]) -> None:
        def columns(each: Means) -> dict[str, np.ndarray]:
            return {**index_columns(self._scale, each.values[0]), **dict(zip(names, np.round(each.values[1:], 3)))}

        zones.warn_of_outside(self._feedback)
        crops, parcels = means
        result.by_crop = zones.crop_table(f"{self._scale.title} by crop", {}, columns(crops), crops.valid_area[:1])
        if zones.has_parcels and self._crops:
            ends = [(each.start, each.end) if each else (None, None) for each in self.seasons.seasons]
            dates = dict(zip(("start", "end"), np.array(ends, "datetime64[D]")[self._crops.calendar_of].T))
            name = f"{self._scale.title} by parcel"
            result.by_parcel = zones.parcel_table(name, dates, columns(parcels), parcels.valid_area[:1], True)


def _on_pixels(values: np.ndarray, cells: Cells, tile: Tile) -> np.ndarray:
    """Return the area-weighted mean of each pixel's cells."""
    valid = ~np.isnan(values)
    total, area = (
        np.bincount(cells.pixel[valid], weights[valid], tile.grid.size) for weights in (values * cells.area, cells.area)
    )
    return (total / area).astype(np.float32).reshape(tile.shape)


def _exponents(rows: Sequence[Sequence[Any]], table: CoefficientTable) -> dict[str, list[float]]:
    found: dict[str, list[float]] = {}
    for row in rows:
        name, *texts = ["" if cell is None else str(cell).strip() for cell in row]
        if not name and not any(texts):
            continue
        numbers = [to_number(text) for text in texts]
        if not name or len(numbers) != STAGE_COUNT or not all(math.isfinite(x) and abs(x) <= 10 for x in numbers):
            raise EvapoMapError(
                f"EXPONENTS has the row '{', '.join([name, *texts])}'. Give a crop and four numbers from -10 to 10."
            )
        coefficients = table.find(name)
        if found.setdefault(coefficients.crop if coefficients else name, numbers) is not numbers:
            raise EvapoMapError(f"EXPONENTS has two rows for {name}. Keep one.")
    if not found:
        raise EvapoMapError("EXPONENTS is empty. Give a crop and four numbers, or leave it unset for maize.")
    return found
