"""A static check for what Qt 6 and QGIS 4 no longer accept. It does not replace running there."""

import ast
import importlib
import re

import pytest

from support.processing import ROOT

GONE = re.compile(r"\bexec_\(|\bQRegExp\b|\bQDesktopWidget\b|\bQVariant\.[A-Z]|resources_rc|\.fontMetrics\(\)\.width\(")
SOURCES = [
    ROOT / "plugin.py",
    *(p for top in ("ui", "algorithms", "processing_provider") for p in (ROOT / top).rglob("*.py")),
]


def unscoped_enums(source):
    """Return each `Class.Member` that Qt 6 wants as `Class.Enum.Member`."""
    tree, known = ast.parse(source), {}
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis"):
            for alias in node.names:
                package = __import__(node.module, fromlist=[alias.name])
                found = getattr(package, alias.name, None)
                known[alias.asname or alias.name] = found or importlib.import_module(f"{node.module}.{alias.name}")

    def resolved(node):
        if isinstance(node, ast.Attribute):
            return getattr(resolved(node.value), node.attr, None)
        return known.get(getattr(node, "id", None))

    def is_unscoped(node):
        owner, kind = resolved(node.value), type(resolved(node))
        return isinstance(owner, type) and issubclass(kind, int) and kind not in (int, bool) and owner is not kind

    return [ast.unparse(node) for node in ast.walk(tree) if isinstance(node, ast.Attribute) and is_unscoped(node)]


def test_the_check_tells_scoped_from_unscoped():
    source = "from qgis.PyQt.QtCore import Qt\nQt.AlignLeft, Qt.AlignmentFlag.AlignRight"
    assert unscoped_enums(source) == ["Qt.AlignLeft"]


@pytest.mark.parametrize("path", SOURCES, ids=lambda path: path.name)
def test_nothing_that_qt_6_dropped(path):
    source = path.read_text(encoding="utf-8")
    assert unscoped_enums(source) == []
    assert GONE.findall(source) == []
    assert path.name == "compat.py" or "QgsField(" not in source
