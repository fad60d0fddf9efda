"""The drive's options, as text that the agent has checked."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Settings:
    tolerance: str
    clearance: str
    min_battery: str
    domain: str = ""
    namespace: str = ""
    frame: str = "map"
    base_frame: str = "base_link"
    tf: str = "tf"
    level: str = ""
    battery: str = "battery_state"
    dock_type: str = ""
