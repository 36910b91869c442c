"""What goes wrong in a test of an app."""


class Refused(RuntimeError):
    """The compositor has refused a command, and the message says why."""


class HarnessError(RuntimeError):
    """The session cannot start, or has ended under the test."""


class AppCrashed(AssertionError):
    """An app has ended by a signal or with a status other than 0."""


class TimedOut(AssertionError):
    """An action or an assertion has waited in vain."""
