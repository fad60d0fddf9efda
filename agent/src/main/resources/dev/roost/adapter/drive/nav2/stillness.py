"""Tells from the robot's poses whether it stands still."""

from __future__ import annotations

import math
import time

from places import Pose

STILL_SECONDS = 1.0


class Stillness:
    """Nav2 goes on with the goal of a drive that was killed, so having no goal proves nothing."""

    def __init__(self, jitter_metres: float) -> None:
        self._jitter_metres = jitter_metres
        self._anchor: Pose | None = None
        self._anchored_at = 0.0

    def is_still(self, pose: Pose | None) -> bool:
        """Takes the latest pose."""
        anchor, now = self._anchor, time.monotonic()
        if not pose or not anchor or math.dist(pose[:2], anchor[:2]) > self._jitter_metres:
            self._anchor, self._anchored_at = pose, now
        return now - self._anchored_at >= STILL_SECONDS
