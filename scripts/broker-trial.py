#!/usr/bin/env python3
"""Times what the loss of two brokers of three costs a swarm of real agent processes.

At each fault, an operator deploys a target that takes one move. The trial prints the time from the
fault to that move, and how many more were made by the time that the brokers were long back.
"""

import argparse
import os
import random
import shutil
import signal
import socket
import subprocess
import tempfile
import threading
import time
from contextlib import ExitStack, suppress
from pathlib import Path

ROOST = str(Path(__file__).resolve().parent.parent / "roost")
MOSQUITTO = shutil.which("mosquitto") or "/usr/sbin/mosquitto"
SITES = "ABCD"
ROBOTS = 8
OUTAGE_SECONDS = 35
RETURN_SECONDS = 25


class Swarm:
    """Eight robots on a chain of four sites, in one zone or two, each with three brokers."""

    def __init__(self, stack: ExitStack, zones: list[str], programs: list[str]) -> None:
        self.stack = stack
        self.folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        self.urls = {zone: [free_url() for _ in range(3)] for zone in zones}
        self.target = [2, 2, 2, 2]
        self.moves: list[float] = []
        self.brokers: dict[str, subprocess.Popen[str]] = {}
        ids = [f"r{n}={SITES[n % len(SITES)]}" for n in range(ROBOTS)]
        given = [] if len(zones) > 1 else ["--broker", ",".join(self.urls[zones[0]])]
        run("provision", self.mission(), "-o", str(self.folder), "--ids", ",".join(ids),
            *given)
        for folder in (self.folder / "brokers").iterdir():
            self.start_broker(folder.name)
        self.order("pause")
        for n in range(ROBOTS):
            config = str(self.folder / f"robots/r{n}/agent.yaml")
            robot = self.start([programs[n % len(programs)], "agent", "--config", config], "robots")
            threading.Thread(target=self.note_moves, args=(robot,), daemon=True).start()
        self.settle()
        self.order("resume")

    def mission(self) -> str:
        zones = list(self.urls)
        lines = ["name: trial", "travel_time: 0.2", "links: [[A, B], [B, C], [C, D]]"]
        lines.append("sites:")
        for n, (site, target) in enumerate(zip(SITES, self.target)):
            zone = f", zone: {zones[n // 2]}" if len(zones) > 1 else ""
            lines.append(f"  {site}: {{target: {target}{zone}}}")
        if len(zones) > 1:
            lines += ["zones:"] + [f"  {z}: {{brokers: {self.urls[z]}}}" for z in zones]
        path = self.folder / "mission.yaml"
        path.write_text("\n".join(lines) + "\n")
        return str(path)

    def order(self, command: str) -> str:
        return run(command, self.mission(), "--login", str(self.folder / "operator"))

    def settle(self) -> None:
        deadline = time.monotonic() + 180
        while ": settled" not in (status := self.order("status")) or "8 robots" not in status:
            if time.monotonic() > deadline:
                raise TimeoutError(status)

    def start(self, command: list[str], folder: str) -> "subprocess.Popen[str]":
        output = subprocess.PIPE if folder == "robots" else subprocess.DEVNULL
        process = subprocess.Popen(command, cwd=self.folder / folder, stderr=output, text=True)
        self.stack.callback(process.wait)
        self.stack.callback(process.kill)
        return process

    def start_broker(self, name: str) -> None:
        self.brokers[name] = self.start([MOSQUITTO, "-c", "mosquitto.conf"], f"brokers/{name}")

    def note_moves(self, robot: "subprocess.Popen[str]") -> None:
        for line in robot.stderr or []:
            if "moving from" in line:
                self.moves.append(time.monotonic())

    def lose_and_regain(self, fault: signal.Signals) -> list[float]:
        """Returns the seconds from the fault to each move."""
        lost = [name for name in self.brokers if not name.endswith("@3")]
        start = time.monotonic()
        for name in lost:
            self.brokers[name].send_signal(fault)
        self.target = [2, 1, 3, 2] if self.target[1] == 2 else [2, 2, 2, 2]
        self.order("deploy")
        time.sleep(max(0, start + OUTAGE_SECONDS - time.monotonic()))
        for name in lost:
            if fault == signal.SIGKILL:
                self.start_broker(name)
            else:
                self.brokers[name].send_signal(signal.SIGCONT)
        time.sleep(RETURN_SECONDS)
        self.settle()
        return [moved - start for moved in self.moves if moved > start]


def free_url() -> str:
    """Below the ephemeral ports, one of which another program could take while a broker is down."""
    while True:
        port = random.randrange(2000, 9000)
        with socket.socket() as probe, suppress(OSError):
            probe.bind(("127.0.0.1", port))
            return f"mqtts://127.0.0.1:{port}"


def run(*words: str) -> str:
    done = subprocess.run([ROOST, *words], capture_output=True, text=True)
    if done.returncode != 0:
        raise RuntimeError(done.stderr)
    return done.stdout


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--zones", action="store_true", help="two zones, which each lose two")
    parser.add_argument("--mixed-with", metavar="ROOST", help="runs every second robot")
    options = parser.parse_args()
    faults = {"killed": signal.SIGKILL, "frozen": signal.SIGSTOP}
    # As on a robot, and so that nine JVMs can start together on a small machine.
    os.environ.setdefault("ROOST_JAVA_OPTS", "-XX:TieredStopAtLevel=1")
    with ExitStack() as stack:
        programs = [ROOST] + ([options.mixed_with] if options.mixed_with else [])
        swarm = Swarm(stack, ["west", "east"] if options.zones else ["main"], programs)
        for name, fault in 2 * list(faults.items()):
            first, *more = swarm.lose_and_regain(fault)
            print(f"{name}: moved after {first:.1f} s, with {len(more)} needless moves", flush=True)


if __name__ == "__main__":
    main()
