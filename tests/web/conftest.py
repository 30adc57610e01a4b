"""The page, opened afresh for each test."""
from pathlib import Path

import pytest

from browser import browser  # noqa: F401
from page import PAGE, Page


@pytest.fixture
def page(browser):  # noqa: F811
    yield Page(browser, PAGE)
    assert [address for address in browser.requests() if address != Path(PAGE).as_uri()] == []
    assert browser.driver.get_log("browser") == []  # no error, and no breach of the policy
