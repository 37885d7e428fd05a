import pytest
from sage.all import set_random_seed


@pytest.fixture(autouse=True)
def seed():
    set_random_seed(1)
