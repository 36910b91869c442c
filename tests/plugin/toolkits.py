"""Locators find the same things, and input lands on them, in every toolkit."""

import pytest

from tests.plugin.greeting import GREETERS, work


@pytest.mark.parametrize("toolkit, x11", [
    ("gtk3", False),
    pytest.param("gtk4", False, marks=pytest.mark.fanlight(scale=1.5, shell=False)),
    ("qt", True),
])
def test_a_form_its_popups_and_its_pages_are_worked(fanlight, toolkit, x11):
    work(fanlight.launch(GREETERS[toolkit], x11=x11))
