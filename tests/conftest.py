import gc

import pytest
from hypothesis import HealthCheck, settings

pytest.register_assert_rewrite("tests.support")

from tests.support import app_client, running_server  # noqa: E402

settings.register_profile(
    "repeatable", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("repeatable")
gc.set_threshold(50_000)  # Python's own 700 suits a far smaller heap.


def pytest_collection_finish():
    gc.freeze()  # The tests and their modules live to the end, so no collection need look through them.


@pytest.fixture(scope="session")
def client():
    return app_client()


@pytest.fixture(scope="session")
def server_url():
    with running_server() as url:
        yield url
