"""The Nav2 drive: a program for the process drive, which the agent starts. See docs/drives.md."""

from __future__ import annotations

import json
import signal
import sys
import threading
import time
from queue import SimpleQueue
from typing import Any

from pilot import Pilot
from settings import Settings

STEP_SECONDS = 0.05
PARTING_SECONDS = 0.9  # The agent waits a second.


def report(kind: str, **fields: object) -> None:
    try:
        print(json.dumps({"type": kind, **fields}), flush=True)
    except BrokenPipeError:
        pass  # The agent was killed. The robot must still be stopped.


def read_orders(orders: SimpleQueue[dict[str, Any] | None]) -> None:
    try:
        # Not sys.stdin, whose lock a daemon thread must not hold when Python exits.
        for line in open(0, "rb", closefd=False):
            orders.put(json.loads(line))
    finally:
        orders.put(None)


def main() -> None:
    try:
        from nav2 import Nav2
    except ImportError as error:
        sys.exit(f"{error}; install Nav2, and name its setup.bash with the drive's option setup=")

    settings = Settings(**json.loads(sys.argv[1]))
    orders: SimpleQueue[dict[str, Any] | None] = SimpleQueue()
    for number in signal.SIGINT, signal.SIGTERM:
        signal.signal(number, lambda *_: orders.put(None))
    threading.Thread(target=read_orders, args=(orders,), daemon=True).start()
    nav2 = Nav2(settings)
    pilot = Pilot(nav2, settings, report)
    report("hello", takes=["routes", "charging", "sites"])
    try:
        while True:
            nav2.spin(STEP_SECONDS)
            while not orders.empty():
                order = orders.get()
                if order is None:
                    return
                pilot.take(order)
            pilot.step()
    finally:
        # Nav2 goes on with a goal whose client has gone.
        deadline = time.monotonic() + PARTING_SECONDS
        while not pilot.halt() and time.monotonic() < deadline:
            nav2.spin(STEP_SECONDS)
        nav2.close()


if __name__ == "__main__":
    main()
