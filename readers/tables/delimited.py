"""Text whose cells are set apart by commas, semicolons, tabs, bars or spaces."""

from __future__ import annotations

import csv
import itertools
import re
from collections.abc import Iterable, Iterator

from ...common.errors import EvapoMapError
from . import limits
from .files import InputFile
from .header import Row, Vocabulary, find_header
from .rows import sheet_from_rows, tidy
from .sheet import Sheet, Unrecognised

SPACES = " "
_SEPARATORS = ("\t", ";", "|", ",")  # the comma last, as it may be the decimal mark
_BLOCK_CHARACTERS = 1 << 20
_MOST_ADDED_TITLES = 20


def read_delimited(file: InputFile, knows: Vocabulary | None, first_row: str = "") -> Sheet:
    """`knows` helps to find the header; None reads a table that has no header, from the line `first_row` on."""
    if file.head and not file.first_lines and file.head.strip():
        raise Unrecognised(f"{file.name} is not a table. Give a text table, a workbook or a map layer.")
    decoded = file.decoded()
    lines = _lines(file.name, decoded.text)
    head = list(itertools.islice(lines, limits.TITLE_ROWS))
    if knows is None:
        above = next((index for index, line in enumerate(head) if first_row in line), 0)
        separator, start = separator_of(head[above:]), 0
        head[:above] = [""] * above  # blank, so that the lines keep their numbers
    else:
        separator, start = _separator_and_header(head, knows)
    # A title row is split alone, so that a stray quote in it cannot swallow the header.
    titles = [split(line, separator) for line in head[:start]]
    try:
        body = _rows(itertools.chain(head[start:], lines), separator)
        sheet = sheet_from_rows(file.name, itertools.chain(titles, body), knows, separator)
    except csv.Error as error:
        raise EvapoMapError(f"{file.name} cannot be read ({error}). Look for a quote that is not closed.") from error
    sheet.code_page, sheet.is_garbled = decoded.code_page, decoded.is_garbled
    return sheet


def first_row_like(file: InputFile, start: re.Pattern[str]) -> tuple[int, list[str]]:
    """Return which of the file's first lines starts as `start` says, and its cells; no cells if none does."""
    for index, line in enumerate(file.first_lines[:_MOST_ADDED_TITLES]):
        if start.match(line):
            return index, split(line, separator_of(file.first_lines[index:]))
    return 0, []


def separator_of(lines: list[str]) -> str:
    """Return the separator of a table without a header."""
    filled = [line for line in lines[:50] if line.strip()]
    return next((mark for mark in _SEPARATORS if sum(mark in line for line in filled) > len(filled) / 2), SPACES)


def split(line: str, separator: str) -> list[str]:
    try:
        return [tidy(cell) for cell in next(_rows([line], separator), ())]
    except csv.Error:
        return [line]


def _lines(name: str, text: str) -> Iterator[str]:
    text = text.rstrip("\x1a\0")
    if "\r" in text:
        text = re.sub("\r+\n", "\n", text) if "\r\r\n" in text[:_BLOCK_CHARACTERS] else text.replace("\r\n", "\n")
        text = text.replace("\r", "\n")
    return itertools.chain.from_iterable(_line_blocks(name, text))


def _line_blocks(name: str, text: str) -> Iterator[list[str]]:
    start = 0
    while start < len(text):
        end = text.find("\n", start + _BLOCK_CHARACTERS) + 1 or len(text)
        block = text[start:end]
        # The line ends stay only where a quoted cell may span them.
        lines = re.findall(".*\n|.+", block) if '"' in block else block.removesuffix("\n").split("\n")
        if max(map(len, lines)) > limits.LINE_CHARACTERS:
            raise Unrecognised(f"{name} has a line of over {limits.LINE_CHARACTERS:,} characters. Give a table.")
        yield lines
        start = end


def _rows(lines: Iterable[str], separator: str) -> Iterator[Row]:
    if separator == SPACES:
        return csv.reader((" ".join(line.split()) for line in lines), delimiter=" ")
    return csv.reader(lines, delimiter=separator, skipinitialspace=True)


def _separator_and_header(lines: list[str], knows: Vocabulary) -> tuple[str, int]:
    """Return the separator under which the best header appears, and the line of that header."""
    text = "".join(lines)
    found = [(*_header(lines, mark, knows), mark) for mark in _SEPARATORS if mark in text]
    if not any(score[0] or score[1] > 1 for _, score, _ in found):
        index, score = _header(lines, SPACES, knows)
        if not found or (score[1] > 1 and len(lines[index].split()) == len(lines[-1].split())):
            return SPACES, index
    index, _, separator = max(found, key=lambda candidate: candidate[1])
    return separator, index


def _header(lines: list[str], separator: str, knows: Vocabulary) -> tuple[int, tuple[bool, int, int]]:
    return find_header([split(line, separator) for line in lines], knows)
