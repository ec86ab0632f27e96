"""Weekly water stress: the share of reference ET that the land did not meet."""

from __future__ import annotations

from ...common.dates import DateLike, Period
from ...common.errors import EvapoMapError
from ...common.feedback import Feedback
from ...common.table import TableSource
from ...raster.drought_scales import WATER_STRESS
from ...raster.writer import Written
from ...readers.weather.records import WeatherOptions
from ..crops.crop_map import CropInputs
from .eta_layers import EtaInput, eta_layers
from .series import EtSeries, chosen_period, within
from .stress_stack import WeeklyStress
from .weekly import IndexResult, WeeklyIndex, WeeklyOutputs, write_weekly
from .weeks import weeks_of


def weekly_water_stress(
    eta: EtaInput,
    weather: TableSource,
    outputs: WeeklyOutputs,
    *,
    start: DateLike | None = None,
    end: DateLike | None = None,
    crops: CropInputs | None = None,
    weather_options: WeatherOptions = WeatherOptions(),
    feedback: Feedback | None = None,
) -> IndexResult:
    """Write a band for each week that has ETa, and one map for all of them together."""
    feedback = feedback or Feedback()
    outputs.check(crops)
    others = [weather, *(crops.files() if crops else ())]
    groups = eta_layers(eta, [outputs.weekly, outputs.single], others, feedback.part(0, 0.1))
    period = chosen_period(groups, start, end)
    series = EtSeries(within(groups, period), weather, weather_options, feedback.part(0.1, 0.15))
    touched = sorted({week for span in series.periods for week in weeks_of(span)})
    first, last = start and period.start, end and period.end
    cut = (Period(max(week.start, first or week.start), min(week.end, last or week.end)) for week in touched)
    weeks = [week for week in cut if week.start <= week.end]
    stress = WeeklyStress(series, weeks, feedback)

    def verify(written: Written) -> None:
        stress.report_counts(written)
        if written.statistics["single"].valid == 0:
            raise EvapoMapError(
                f"No pixel has both ETa and a reference ET above 0 in {period}. Give clearer scenes, or other days."
            )

    index = WeeklyIndex(WATER_STRESS, weeks, lambda tile: tile[stress][0], period, lambda tile: tile[stress][1], verify)
    return write_weekly(index, stress, series.grid, crops, outputs, feedback.part(0.15, 1))
