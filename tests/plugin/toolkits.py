"""Locators find the same things, and input lands on them, in every toolkit."""

import pytest

from tests.plugin.greeting import GREETERS, SETUPS, work


@SETUPS
@pytest.mark.parametrize("toolkit", GREETERS)
def test_a_form_its_popups_and_its_pages_are_worked(fanlight, toolkit, x11):
    work(fanlight.launch(GREETERS[toolkit], x11=x11))
