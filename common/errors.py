"""The errors that users see."""

from collections.abc import Collection


class EvapoMapError(Exception):
    """A problem that the user can put right. The message names the input, the cause and the remedy."""


class CannotWrite(EvapoMapError):
    """An output cannot be stored. Unlike a bad scene, this stops a whole series."""


class NothingUsable(EvapoMapError):
    """A scene is sound, but shows no ground."""


class Cancelled(Exception):
    """The user stopped the run."""


def require_choice(name: str, value: str, choices: Collection[str]) -> None:
    if value not in choices:
        raise EvapoMapError(f"{name} is '{value}'. Choose one of: {', '.join(choices)}.")
