from __future__ import annotations

from ..common.errors import EvapoMapError
from ..common.feedback import Feedback
from ..processing_provider import parameters as p
from ..processing_provider.base import Algorithm, Group, Values
from ..steps.heterogeneity import CELL_SIZES, parcels_under_sizes, parse_sizes, spread_around_points, spread_in_cells


class Heterogeneity(Algorithm):
    NAME = "heterogeneity"
    TITLE = "Heterogeneity of coarse cells"
    GROUP = Group.fields
    HELP = """
    Shows how much a coarse pixel hides: the mean and the standard deviation of Kc within each coarse cell.

    The cells are the pixels of a coarse raster in any CRS, or squares of a given size. A cell with a Kc on less than
    half of its ground is nodata. With points, such as flux towers, the same is given within a radius of each.

    With parcels, a table gives for each candidate cell size (m) the share of the parcels, and of their area, that is
    smaller than one cell. It compares areas only: a long, narrow parcel may be larger than a cell and still fill none.
    """

    def declare(self) -> list[p.Parameter]:
        sizes = ", ".join(f"{size:g}" for size in CELL_SIZES)
        return [
            p.raster("KC", "Fine crop coefficient Kc"),
            p.optional(p.raster("COARSE", "Coarse raster whose pixels are the cells")),
            p.number("CELL_SIZE", "Or a cell size (m)", 1000, (0, 1_000_000)),
            p.optional(p.points("POINTS", "Points")),
            p.number("RADIUS", "Radius around the points (m)", 500, (0, 100_000)),
            p.optional(p.polygons("PARCELS", "Parcels")),
            p.text("SIZES", "Candidate cell sizes (m)", f"By default {sizes}."),
            *p.advanced(p.number("MIN_COVERAGE", "Least share of a cell with a Kc (%)", 50, (0, 100))),
            p.raster_output("OUTPUT", "Standard deviation of Kc"),
            p.raster_output("MEAN", "Mean Kc"),
            p.table_output("AT_POINTS", "Kc around the points"),
            p.table_output("BY_SIZE", "Parcels smaller than each cell size"),
            p.number_result("MEAN_SPREAD", "Mean standard deviation of Kc"),
            p.number_result("WITHIN_SHARE", "Share of the variance that lies within cells"),
        ]

    def execute(self, values: Values, feedback: Feedback) -> Values:
        tables = {"AT_POINTS": "POINTS", "BY_SIZE": "PARCELS"}
        wanted = [name for name, source in tables.items() if values[name] is not None and values[source] is not None]
        has_maps, results = values["OUTPUT"] or values["MEAN"], {}
        if not has_maps and not wanted:
            raise EvapoMapError("AT_POINTS needs POINTS, and BY_SIZE needs PARCELS. Give one, or choose a map output.")
        if "BY_SIZE" in wanted:
            results["BY_SIZE"] = parcels_under_sizes(values["PARCELS"], parse_sizes(values["SIZES"]))
        if "AT_POINTS" in wanted:
            part = feedback.part(0, 0.3)
            results["AT_POINTS"] = spread_around_points(values["KC"], values["POINTS"], values["RADIUS"], part)
        if not has_maps:
            return results
        mixture = spread_in_cells(
            values["KC"],
            values["OUTPUT"],
            values["MEAN"],
            coarse=values["COARSE"],
            cell_metres=values["CELL_SIZE"],
            least_coverage=values["MIN_COVERAGE"] / 100,
            feedback=feedback.part(0.3, 1),
        )
        return {**results, "MEAN_SPREAD": mixture.mean_spread, "WITHIN_SHARE": mixture.within_share}
