"""Sites and moves as the agent sends them, and which site the robot stands at."""

from __future__ import annotations

import math
from typing import NamedTuple, TypedDict

NAV2_PASSING_METRES = 0.7  # The radius of RemovePassedGoals in the stock behaviour tree.


class Site(TypedDict, total=False):
    name: str
    x: float
    y: float
    level: str
    waypoint: bool


Move = TypedDict("Move", {"move": int, "from": Site, "to": Site})


class Pose(NamedTuple):
    x: float
    y: float
    heading: float = 0.0


def end_of(move: Move) -> Pose:
    """The robot ends a move facing the way that it came."""
    origin, goal = move["from"], move["to"]
    dx, dy = goal["x"] - origin.get("x", goal["x"]), goal["y"] - origin.get("y", goal["y"])
    return Pose(goal["x"], goal["y"], math.atan2(dy, dx))


class Floor:
    """The sites on Nav2's one map."""

    def __init__(self, tolerance_metres: float, clearance_metres: float, level: str) -> None:
        self._tolerance_metres = tolerance_metres
        self._clearance_metres = clearance_metres
        self._level = level
        self._sites: list[Site] = []
        self.problem = "waiting for the mission's sites"

    def use(self, sites: list[Site]) -> None:
        self._sites = [site for site in sites if not self.objection(site)]
        if not self._sites:
            self.problem = "Nav2 needs sites with positions, on the drive's level"
        elif len({site["level"] for site in self._sites if "level" in site}) > 1:
            self.problem = "the mission has several levels; give the drive level=NAME"
        else:
            self.problem = ""

    def objection(self, site: Site) -> str:
        """Why Nav2 cannot drive there, if it cannot."""
        if "x" not in site:
            return f"Nav2 needs a position for {site['name']}"
        if self._level and site.get("level", self._level) != self._level:
            return f"{site['name']} is not on the level of Nav2's map"
        return ""

    def is_at(self, site: Site, pose: Pose) -> bool:
        return "x" in site and _metres(site, pose) <= self._tolerance_metres

    def has_passed(self, site: Site, onward: Site, pose: Pose) -> bool:
        """A robot may cut the corner at a waypoint, and never come within the tolerance."""
        dx, dy = onward["x"] - site["x"], onward["y"] - site["y"]
        is_beyond = (pose.x - site["x"]) * dx + (pose.y - site["y"]) * dy > 0
        return self.is_at(site, pose) or (is_beyond and _metres(site, pose) <= NAV2_PASSING_METRES)

    def has_left(self, move: Move, pose: Pose) -> bool:
        """Only way toward the goal counts: from any other side, the path may cross the origin."""
        origin = move["from"]
        if "x" not in origin:
            return False
        heading = end_of(move).heading
        dx, dy = pose.x - origin["x"], pose.y - origin["y"]
        ahead = dx * math.cos(heading) + dy * math.sin(heading)
        return ahead > self._tolerance_metres + self._clearance_metres

    def site_at(self, pose: Pose) -> Site | None:
        nearest = min(self._sites, key=lambda site: _metres(site, pose), default=None)
        return nearest if nearest and self.is_at(nearest, pose) else None


def _metres(site: Site, pose: Pose) -> float:
    return math.hypot(site["x"] - pose.x, site["y"] - pose.y)
