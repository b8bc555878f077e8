"""Until the command reads warehouse.checks.of_inputs."""

from fertility_warehouse.warehouse.checks import of_inputs as current_problems

__all__ = ["current_problems"]
