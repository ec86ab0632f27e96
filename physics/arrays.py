"""The types that the formulas take."""

from typing import Any

# A numpy array or a plain number. Formulas keep float32 as float32, and NaN in gives NaN out.
Array = Any
