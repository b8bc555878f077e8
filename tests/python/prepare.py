"""Fills the tests' cache with the compiled models and an empty warehouse."""

import os

from fertility_warehouse.warehouse import prebuilt
from support import CACHE

os.environ.setdefault("FERTILITY_CACHE", str(CACHE))
prebuilt.main()
