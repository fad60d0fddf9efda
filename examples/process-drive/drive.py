#!/usr/bin/env python3
"""A drive for `roost agent --drive 'process:python3 drive.py'`. See docs/drives.md.

Put your robot in `travel` and `health`, and keep the rest. Standard output is for reports alone;
whatever goes to standard error ends up in the agent's log.
"""

from __future__ import annotations

import json
import sys
import threading
from typing import Callable, TypedDict


class Site(TypedDict, total=False):
    name: str
    x: float  # metres; only if the mission gives a position
    y: float


def travel(
    origin: Site, goal: Site, seconds: float, cancelled: threading.Event, left: Callable[[], None]
) -> bool:
    """Drives to the goal, and says whether it got there. Raises an exception to fail the move.

    It must stop the motors and return soon after `cancelled` is set. After a move that did not
    arrive, the robot may start from anywhere on the lane. Call `left` once the body is clear of the
    origin, so that the next robot may be sent there; if you cannot tell, never call it.
    """
    print(f"driving from {origin['name']} to {goal['name']}", file=sys.stderr)
    if cancelled.wait(seconds / 4):
        return False
    left()
    return not cancelled.wait(seconds * 3 / 4)


def health() -> tuple[str, str]:
    """Returns "ready", "low_battery" or "broken", and a detail for the operator."""
    return "ready", ""


_stdout_lock = threading.Lock()


def report(kind: str, **fields: object) -> None:
    """Any thread may report, as in `report("located", site="B")` when someone carries the robot."""
    with _stdout_lock:
        print(json.dumps({"type": kind, **fields}), flush=True)


class Move(threading.Thread):
    """Travels on a thread of its own, so that the main one can answer checks and cancels."""

    def __init__(self, number: int, origin: Site, goal: Site, seconds: float) -> None:
        super().__init__()
        self.number = number
        self._route = (origin, goal, seconds)
        self._cancelled = threading.Event()

    def run(self) -> None:
        try:
            if travel(*self._route, self._cancelled, lambda: report("left", move=self.number)):
                report("arrived", move=self.number)
            else:
                self._fail("stopped on the way")
        except Exception as error:
            self._fail(str(error))

    def _fail(self, reason: str) -> None:
        # Without on_lane, this would say that the robot is back at the origin.
        report("failed", move=self.number, reason=reason, on_lane=True)

    def cancel(self) -> None:
        self._cancelled.set()
        self.join()


def main() -> None:
    move: Move | None = None
    try:
        for line in sys.stdin.buffer:
            order = json.loads(line)
            if order["type"] == "check":
                condition, detail = health()
                report("health", condition=condition, detail=detail)
            elif order["type"] == "go":
                move = Move(order["move"], order["from"], order["to"], order["travel_seconds"])
                move.start()
            elif order["type"] == "cancel" and move and move.number == order["move"]:
                move.cancel()
    except KeyboardInterrupt:
        pass  # Ctrl-C in a terminal reaches this program as well as the agent.
    finally:
        # The input ends when the agent does, even if it was killed.
        if move:
            move.cancel()


if __name__ == "__main__":
    main()
