"""Takes the agent's orders, and tells it the robot's health, charge and site."""

from __future__ import annotations

import math
import time
from typing import TYPE_CHECKING, Any, Callable

from docking import Docking
from navigation import Navigation
from places import Floor, Pose
from settings import Settings
from stillness import Stillness

if TYPE_CHECKING:
    from nav2 import Nav2

FAULT_SECONDS = 10.0
BATTERY_RECOVERY = 0.05


class Pilot:
    def __init__(self, nav2: Nav2, settings: Settings, report: Callable[..., None]) -> None:
        self._nav2 = nav2
        self._report = report
        self._min_level = float(settings.min_battery) / 100
        self._floor = Floor(float(settings.tolerance), float(settings.clearance), settings.level)
        self._navigation = Navigation(nav2, self._floor, report, self._on_fault)
        self._docking = Docking(nav2, self._on_fault)
        self._stillness = Stillness(float(settings.tolerance) / 2)
        self._is_broken = True
        self._low = False
        self._fault = ""
        self._fault_ends_at = 0.0

    def take(self, order: dict[str, Any]) -> None:
        kind = order["type"]
        if kind == "check":
            self._check()
        elif kind == "sites":
            self._floor.use(order["sites"])
            self._check()
        elif kind == "route":
            self._navigation.follow(order["moves"])
        elif kind == "cancel":
            self._navigation.cancel()
        elif kind == "start_charging":
            self._docking.want(order["site"]["name"])
        elif kind == "stop_charging":
            self._docking.want(None)

    def step(self) -> None:
        self._navigation.watch()
        self._docking.watch()
        if time.monotonic() < self._fault_ends_at:
            return
        if self._navigation.is_idle():
            self._docking.steer(must_drive=bool(self._navigation.route))
        if self._docking.is_idle():
            self._navigation.steer()

    def halt(self) -> bool:
        """Cancels what the robot is doing, and says whether it has stopped."""
        self._navigation.cancel()
        self._docking.cancel()
        self._navigation.watch()
        self._docking.watch()
        return self._is_idle()

    def _is_idle(self) -> bool:
        return self._navigation.is_idle() and self._docking.is_idle()

    def _on_fault(self, fault: str) -> None:
        """The robot is at fault, and not its lane. After a rest it may try again."""
        self._fault, self._fault_ends_at = fault, time.monotonic() + FAULT_SECONDS
        self._navigation.cancel()
        self._report_broken(fault)

    def _report_broken(self, problem: str) -> None:
        self._is_broken = True
        self._report("health", condition="broken", detail=problem)

    def _check(self) -> None:
        level = self._nav2.battery_level
        if not math.isnan(level):
            self._report("charge", level=max(0.0, min(1.0, level)), charging=self._nav2.charging)
            self._low = level < min(1.0, self._min_level + (BATTERY_RECOVERY if self._low else 0))
        fault = self._fault if time.monotonic() < self._fault_ends_at else ""
        problem = self._floor.problem or self._nav2.problem() or fault
        pose = self._nav2.pose()
        is_at_rest = self._stillness.is_still(pose) and self._is_idle()
        if problem or (self._is_broken and not is_at_rest):
            self._report_broken(problem or "waiting for the robot to stand still")
            return
        self._is_broken = False
        if pose and is_at_rest:
            self._locate(pose)
        if self._low:
            self._report("health", condition="low_battery", detail=f"{level:.0%}")
        else:
            self._report("health", condition="ready")

    def _locate(self, pose: Pose) -> None:
        """A dock may be nearer to another site than to its own."""
        navigation = self._navigation
        if navigation.route or self._docking.docked:
            return
        if not self._floor.is_at(navigation.last_site, pose):
            site = self._floor.site_at(pose)
            if site is None:
                return
            navigation.last_site = site
        self._report("located", site=navigation.last_site["name"])
