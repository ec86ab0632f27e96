"""The values in a metadata XML file. It expands no entities and recurses nowhere, so no file can exhaust it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from html import unescape
from typing import NamedTuple

from ...common.errors import EvapoMapError

MAX_DEPTH = 50
_TAG = re.compile(r"<(/?)([^\s<>/!?][^\s<>/]{0,200})(?=[\s/>])([^<>]*)>([^<]*)")
_ATTRIBUTE = re.compile(r"""\s([\w:.-]{1,100})=["']([^"']*)["']""")


class Leaf(NamedTuple):
    path: tuple[str, ...]  # the element's name last, without namespace prefixes
    attributes: dict[str, str]
    text: str


def xml_leaves(text: str, name: str) -> Iterator[Leaf]:
    """Yield every element that holds text."""
    path: list[str] = []
    for match in _TAG.finditer(text):
        closing, tag, attributes, content = match.groups()
        if closing:
            del path[-1:]
        elif not attributes.endswith("/"):
            path.append(tag.rpartition(":")[2])
            if len(path) > MAX_DEPTH:
                raise EvapoMapError(f"{name} nests over {MAX_DEPTH} deep, so it is damaged. Download it again.")
            if content.strip():
                yield Leaf(tuple(path), dict(_ATTRIBUTE.findall(attributes)), unescape(content.strip()))
    if path:
        raise EvapoMapError(f"{name} ends inside <{path[-1]}>, so it is cut short. Download it again.")
