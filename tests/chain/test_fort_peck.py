"""The seasonal methods at the Fort Peck tower."""

import numpy as np
import pytest
from fort_peck import Site, table

from support.processing import ROOT


@pytest.fixture(scope="module")
def site(data, tmp_path_factory):
    return Site(data / "ground/fort-peck/US-FPe_1999_2004.csv", tmp_path_factory.mktemp("fort-peck"))


@pytest.mark.parametrize(
    ("method", "monthly"), [("SSEBop", 11.1), ("mSSEBop", 19.3), ("anchored", 11.0), ("rain-fed blend", 6.6)]
)
def test_monthly_errors_are_near_an_independent_calculation(site, method, monthly):
    """That one covers 2000 to 2008 and scales by alfalfa reference ET, so only the size can agree."""
    eta = site.daily(site.scenes, method, "linear")
    assert np.isfinite(eta).all()
    assert site.errors(eta)[1] == pytest.approx(monthly, rel=0.2)


def test_the_published_table_is_what_the_code_gives(site):
    assert "\n".join(table(site)) in (ROOT / "docs/accuracy.md").read_text(encoding="utf-8")
