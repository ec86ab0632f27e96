from __future__ import annotations

import math

from ..common.feedback import Feedback
from ..processing_provider import parameters as p
from ..processing_provider.base import Algorithm, Group, Values
from ..steps.classify import MAX_ANGLE, SPECTRA, classify


class Classify(Algorithm):
    NAME = "classify"
    TITLE = "Classify land cover"
    GROUP = Group.checks
    HELP = """
    Maps land cover from reflectance and training polygons, with the spectral angle mapper.

    Each class gets the mean spectrum of its polygons. A pixel takes the class whose spectrum lies at the least angle
    from its own, so brightness and shade do not count. Beyond the largest angle (radians) it is unclassified, with
    code 0, or the next free code if a class has 0. Whole numbers in the class field are kept as codes; names are
    numbered from 1 in sorted order. The map carries the names into its legend and into the statistics by land cover.

    Classes that differ only in brightness cannot be told apart. For a class with several looks, such as green and
    ripe crops, choose one spectrum for each polygon. The table's recovered is the share of a class's own training
    pixels that come out as that class: it shows bad polygons, but is not the accuracy of the map.
    """

    def declare(self) -> list[p.Parameter]:
        return [
            p.raster("REFLECTANCE", "Reflectance (several bands)"),
            p.polygons("TRAINING", "Training polygons"),
            p.optional(p.field("CLASS_FIELD", "Class field", "TRAINING", "Found by itself if it is called class.")),
            p.number("MAX_ANGLE", "Largest angle (rad)", MAX_ANGLE, (0.001, math.pi / 2)),
            *p.advanced(
                p.optional(p.field("NAME_FIELD", "Field with the names of class codes", "TRAINING")),
                p.choice("SPECTRA", "Reference spectra", SPECTRA),
            ),
            p.raster_output("OUTPUT", "Land cover"),
            p.raster_output("ANGLE", "Spectral angle (rad)"),
            p.table_output("CLASSES", "Classes and their spectra", False),
            p.number_result("CLASSIFIED", "Share of the valid pixels that is classified"),
        ]

    def execute(self, values: Values, feedback: Feedback) -> Values:
        result = classify(
            values["REFLECTANCE"],
            values["TRAINING"],
            output=values["OUTPUT"],
            angle=values["ANGLE"],
            class_field=values["CLASS_FIELD"],
            name_field=values["NAME_FIELD"],
            max_angle=values["MAX_ANGLE"],
            spectra=values["SPECTRA"],
            feedback=feedback,
        )
        return {"CLASSES": result.classes, "CLASSIFIED": result.classified_share}
