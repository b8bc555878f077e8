"""Errors that a user can act on. Each message names the file, the cause and the next step."""


class FertilityError(Exception):
    """Bad data, a failed check or a warehouse that cannot be used. The command exits with 1."""


class UsageError(FertilityError):
    """Arguments that do not make sense together. The command exits with 2."""
