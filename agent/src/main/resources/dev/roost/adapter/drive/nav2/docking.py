"""Docks the robot when it should charge, and undocks it before it drives."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING, Callable

from goal import Goal

if TYPE_CHECKING:
    from nav2 import Nav2


class Docking:
    """Without a docking server it does nothing, and the robot charges where it stands."""

    def __init__(self, nav2: Nav2, on_fault: Callable[[str], None]) -> None:
        self._nav2 = nav2
        self._on_fault = on_fault
        self._goal: Goal | None = None
        self._dock_id: str | None = None
        self._docking = False
        self._has_tried = False
        self._has_left = False
        self.docked = False

    def is_idle(self) -> bool:
        return self._goal is None

    def want(self, dock_id: str | None) -> None:
        self._dock_id = dock_id
        self._has_tried = False
        if self._docking:
            self.cancel()

    def cancel(self) -> None:
        if self._goal:
            self._goal.cancel()

    def watch(self) -> None:
        goal = self._goal
        if not self._nav2.charging:
            self._has_left = False
        if goal is None or not goal.has_ended():
            return
        self._goal = None
        if self._docking:
            self.docked = not goal.error
            if goal.error and not goal.is_cancelled():
                print(f"docking has failed: {goal.error}", file=sys.stderr)
        elif goal.error and not goal.aborted_without_code and self._nav2.charging:
            self._on_fault(f"the robot cannot leave its dock: {goal.error}")
        else:
            # Nav2 aborts with no code if it does not think the robot docked. With stock settings,
            # that is any robot that it has not docked itself, even one that is charging.
            self.docked = False
            self._has_left = True

    def steer(self, must_drive: bool) -> None:
        if self._goal:
            return
        if not self._nav2.can_dock():
            self.docked = False
        elif self._dock_id is not None:
            if not self._has_tried and not self._is_found_on_dock():
                self._goal, self._docking = self._nav2.dock(self._dock_id), True
            self._has_tried = True
        elif self.docked or (must_drive and self._is_found_on_dock()):
            self._goal, self._docking = self._nav2.undock(), False

    def _is_found_on_dock(self) -> bool:
        """After undocking, the battery may take a while to say that it no longer charges."""
        return self._nav2.charging and not self._has_left
