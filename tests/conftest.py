"""Every test runs in a home of its own, in English, on the real Coq of this machine."""

import os
import tempfile
import threading
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from beginnerside import i18n
from beginnerside.prover.environment import library_environment
from beginnerside.prover.installation import find_coq
from beginnerside.prover.process import Limits
from beginnerside.prover.stepper import Stepper
from beginnerside.tutor.session import Session

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
# The cache is keyed by Coq and the sources, so that all runs can share one.
os.environ.setdefault("BEGINNERSIDE_CACHE", str(Path(__file__).parents[1] / "build" / "test-cache"))
# For fixtures that outlive one test.
_shared_home = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
os.environ["BEGINNERSIDE_HOME"] = _shared_home.name
os.environ["LANGUAGE"] = "en"

_unhurried = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("quick", derandomize=True, max_examples=100, **_unhurried)
settings.register_profile("fuzz", max_examples=10_000, **_unhurried)
settings.load_profile("quick")


@pytest.fixture(autouse=True)
def home(tmp_path_factory, monkeypatch):
    folder = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("BEGINNERSIDE_HOME", str(folder))
    i18n.set_language("en")
    return folder


@pytest.fixture(scope="session")
def data():
    return Path(__file__).parent / "data"


@pytest.fixture(scope="session")
def coq():
    return find_coq()


@pytest.fixture(scope="session")
def environment(coq):
    """Our library, built."""
    built = library_environment(coq)
    built.builder.build(None, threading.Event())
    return built


@pytest.fixture(scope="module")
def shared_stepper(environment):
    """One Coq for a whole test module. Running another text rewinds it."""
    stepper = Stepper(environment, Limits())
    yield stepper
    stepper.close()


@pytest.fixture(scope="module")
def session(environment):
    session = Session(environment, Limits())
    yield session
    session.close()


@pytest.fixture
def stepper(environment):
    """A Coq that a test may stop or kill."""
    stepper = Stepper(environment, Limits())
    yield stepper
    stepper.close()
