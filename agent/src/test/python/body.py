"""A process drive whose body outlasts it, and which never knows its place.

  body.py FOLDER ID

Each line of FOLDER/floor has a robot's id and all that its body takes up from then on: places, and
edges as FROM>TO. A body takes the place ahead as it sets out. While the file FOLDER/FROM>TO exists,
bodies halt half-way along that edge, and a drive that starts there is broken.
"""

import json
import sys
import threading
from pathlib import Path

folder, robot = Path(sys.argv[1]), sys.argv[2]
output = threading.Lock()


def report(kind, **fields):
    with output:
        print(json.dumps({"type": kind, **fields}), flush=True)


def taken():
    lines = [line.split() for line in (folder / "floor").read_text().splitlines()]
    return [words[1:] for words in lines if words[:1] == [robot]][-1]


def take(*room):
    with open(folder / "floor", "a") as floor:
        floor.write(" ".join([robot, *room]) + "\n")


def is_held():
    return any(">" in room and (folder / room).exists() for room in taken())


def travel(order, cancelled):
    goal = order["to"]["name"]
    edge = order["from"]["name"] + ">" + goal
    take(*sorted({*taken(), edge, goal}))
    if cancelled.wait(order["travel_seconds"] / 2):
        return
    take(edge, goal)
    report("left", move=order["move"])
    while is_held():
        if cancelled.wait(0.05):
            return
    if not cancelled.wait(order["travel_seconds"] / 2):
        take(goal)
        report("arrived", move=order["move"])


starts_held = is_held()
stop = threading.Event()
for line in sys.stdin:
    order = json.loads(line)
    if order["type"] == "check":
        starts_held = starts_held and is_held()
        report("health", condition="broken" if starts_held else "ready", detail="held up")
    elif order["type"] == "go":
        stop = threading.Event()
        threading.Thread(target=travel, args=(order, stop), daemon=True).start()
    elif order["type"] == "cancel":
        stop.set()
