"""The one error that every codec raises."""


class CodecError(ValueError):
    """Bytes or text that do not have the form a standard gives them."""

    ROBOT_SUPPRESS_NAME = True
