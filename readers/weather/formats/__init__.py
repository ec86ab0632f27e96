"""The weather formats. To add one, write its module and name it in one of the two lists.

A table format has a header row. Its module has `layout(sheet, feedback)`, which returns None for other tables.
A file format is anything else. Its module has `recognises(file)` and `read(files, options, feedback)`.
"""

from __future__ import annotations

from types import ModuleType

from . import standard

TABLE_FORMATS: tuple[ModuleType, ...] = (standard,)
FILE_FORMATS: tuple[ModuleType, ...] = ()
