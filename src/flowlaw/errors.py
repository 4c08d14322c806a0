"""Every failure that input can cause."""


class FlowlawError(Exception):
    """Base of all errors that input can cause.

    The message names the cause. A keyword stands in backquotes, and the command line shows its flag.
    """


class UsageError(FlowlawError, ValueError):
    """An argument has a value that makes no sense."""


class FileError(FlowlawError):
    """A file cannot be read or written."""


class MalformedModelError(FlowlawError):
    """The input is not a valid model."""


class UnsupportedError(FlowlawError):
    """The input is valid, but asks for something that flowlaw does not do."""


class LimitError(UnsupportedError):
    """The input is past one of the limits in `flowlaw.limits`."""


class DiagramError(FlowlawError):
    """A transition diagram has a bad rate, or no unique stationary distribution."""


class RegulatorError(FlowlawError):
    """A set of species is no regulator, or cannot be reduced as asked.

    Attributes
    ----------
    code : str
        The kind of obstacle, as a `Skip` gives it.
    """

    def __init__(self, *args: object, code: str = "no-law") -> None:
        super().__init__(*args)
        self.code = code


class SimulationError(FlowlawError):
    """A model cannot be simulated."""


class EmbedError(FlowlawError):
    """A mechanism does not fit its host."""


class SpecError(FlowlawError):
    """A sites-and-factors description is wrong."""


class WorkerError(FlowlawError):
    """A worker process crashed or ran out of time."""


class StrictError(FlowlawError):
    """Under `strict`, nothing was reduced, or the error is over the tolerance."""
