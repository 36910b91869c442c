"""Tests Linux apps in a headless Fanlight, as Playwright tests web pages."""

from .app import App
from .assertions import expect
from .box import Box
from .errors import AppCrashed, HarnessError, Refused, TimedOut
from .harness import Options
from .locator import Locator
from .model import Notification, Query, Window
from .session import Fanlight

pytest_plugins = ["pytest_fanlight.plugin"]

__all__ = ["App", "AppCrashed", "Box", "Fanlight", "HarnessError", "Locator", "Notification",
           "Options", "Query", "Refused", "TimedOut", "Window", "expect"]
