"""The errors that users see."""


class EvapoMapError(Exception):
    """A problem that the user can put right. The message names the input, the cause and the remedy."""


class Cancelled(Exception):
    """The user stopped the run."""
