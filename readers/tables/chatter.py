"""Keeps the log readable when a thousand files or stations all have the same thing to say."""

from __future__ import annotations

import contextlib
import re
from collections import Counter
from collections.abc import Iterator
from typing import Callable

from ...common.feedback import Feedback

_MOST_ALIKE = 8


@contextlib.contextmanager
def without_chatter(feedback: Feedback) -> Iterator[Feedback]:
    """Yield feedback that passes on the first few messages of each kind, and then only how many more there were."""
    counts: Counter[tuple[Callable[[str], None], str]] = Counter()
    last: dict[tuple[Callable[[str], None], str], str] = {}

    def through(tell: Callable[[str], None]) -> Callable[[str], None]:
        def pass_on(message: str) -> None:
            # Messages start with their subject, and end alike.
            kind = tell, re.sub(r"[\W\d]", "", message)[-20:]
            counts[kind] += 1
            last[kind] = message
            if counts[kind] <= _MOST_ALIKE:
                tell(message)

        return pass_on

    yield Feedback(through(feedback.info), through(feedback.warn), feedback.progress, feedback.is_cancelled)
    for kind, count in counts.items():
        if count > _MOST_ALIKE:
            kind[0](f"{last[kind]} (The last of {count} such messages.)")
