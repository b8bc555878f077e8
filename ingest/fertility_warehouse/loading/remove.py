"""Removing surveys."""

from collections.abc import Sequence
from pathlib import Path

from fertility_warehouse.errors import FertilityError
from fertility_warehouse.loading import raw
from fertility_warehouse.loading.register import Register
from fertility_warehouse.progress import Reporter
from fertility_warehouse.warehouse import database
from fertility_warehouse.warehouse.change import change


def remove_surveys(
    warehouse: Path, survey_ids: Sequence[str], reporter: Reporter | None = None
) -> list[str]:
    """Remove all of these surveys or none. Give their ids as the warehouse spelt them."""
    database.connect(warehouse).close()
    with change(warehouse, reporter or Reporter()) as begun:
        register = Register(begun.draft.target)
        if absent := [name for name in survey_ids if not register.find(name)]:
            raise FertilityError(
                f"{warehouse} has no survey {' or '.join(absent)}, so nothing was removed. "
                "`fertility surveys` lists those it has."
            )
        found = sorted({known.survey_id for name in survey_ids if (known := register.find(name))})
        raw.delete(begun, found)
        begun.build(["surveys"])
        begun.publish()
    return found
