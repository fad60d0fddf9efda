"""Stands in for rclpy and a robot that runs Nav2, in any Python that has it on its path.

Its messages have the fields of the release in $ROS_DISTRO, and refuse others. The robot moves only
when told: each line that is added to world.txt is a call of a method of `Robot`. What it is asked
to do goes to robot.txt. Both files are in the working directory.

It follows Nav2's stock behaviour tree and docking server: a goal that replaces another gets its
path only at the next `replan`, and a robot that the server has not docked is not undocked.
"""

import math
import os
import sys
import time
from types import ModuleType, SimpleNamespace as Values

DISTRO = os.environ["ROS_DISTRO"]
SUCCEEDED, CANCELED, ABORTED = 4, 5, 6


def message(**defaults):
    """A message's class. Each default is a class, whose values alone that field takes."""

    class Message:
        def __init__(self, **values):
            for key, kind in defaults.items():
                setattr(self, key, kind())
            for key, value in values.items():
                setattr(self, key, value)

        def __setattr__(self, key, value):
            assert isinstance(value, defaults[key]), f"{key} cannot be {value!r}"
            super().__setattr__(key, value)

    return Message


Header = message(frame_id=str)
PoseStamped = message(
    header=Header,
    pose=message(position=message(x=float, y=float), orientation=message(z=float, w=float)),
)
Poses = list if DISTRO in ("humble", "jazzy") else message(header=Header, goals=list)


class Future:
    """Like rclpy's, it calls back only while the node spins."""

    def __init__(self):
        self.value = self.callback = None

    def add_done_callback(self, callback):
        self.callback = callback

    def result(self):
        return self.value

    def finish(self, value):
        self.value = value
        robot.due.append(lambda: self.callback and self.callback(self))
        return self


class GoalHandle:
    def __init__(self, action, places, on_feedback):
        self.action, self.places, self.on_feedback = action, places, on_feedback
        self.accepted = robot.active and (robot.goal is None or robot.goal.action == action)
        self.outcome = Future()

    def get_result_async(self):
        return self.outcome

    def cancel_goal_async(self):
        if robot.goal is self:
            robot.log("cancel")
            robot.end(CANCELED)


class ActionClient:
    def __init__(self, node, kind, name):
        self.name = f"{node.namespace}/{name}"

    def server_is_ready(self):
        return robot.running

    def send_goal_async(self, request, feedback_callback):
        poses = [request.pose] if hasattr(request, "pose") else getattr(request, "poses", [])
        poses = getattr(poses, "goals", poses)
        assert all(each.header.frame_id == "map" for each in poses)
        places = [(each.pose.position.x, each.pose.position.y) for each in poses]
        goal = GoalHandle(self.name, places, feedback_callback)
        answer = Future().finish(goal)
        if goal.accepted:
            robot.path = robot.path if robot.goal else list(places)
            robot.end(ABORTED)
            robot.goal = goal
            words = [f"{x:g},{y:g}" for x, y in places] or [getattr(request, "dock_id", "")]
            robot.log(self.name, *words)
            if self.name.endswith("/undock_robot") and not robot.docked and DISTRO != "humble":
                robot.end(ABORTED, success=True, error_code=0, error_msg="")
        return answer


class Robot:
    def __init__(self):
        self.place = 0.0, 0.0
        self.running = self.active = True
        self.goal = self.on_battery = None
        self.docked = False
        self.path = []
        self.rolling_through = []
        self.rolled_at = time.monotonic()
        self.due = []
        self.world = open("world.txt")

    def log(self, *words):
        with open("robot.txt", "a") as log:
            print(" ".join(words).strip(), file=log)

    def spin_once(self, timeout_sec):
        if self.due:
            self.due.pop(0)()
        elif line := self.world.readline():
            eval(f"robot.{line}")
        else:
            time.sleep(timeout_sec)

    def end(self, status, **result):
        if self.goal:
            result = {} if DISTRO == "humble" and self.goal.places else result
            self.goal.outcome.finish(Values(status=status, result=Values(**result)))
            self.goal = None

    def reach_next_pose(self):
        """It cuts the corner at a waypoint, so only its feedback tells."""
        x, y = self.goal.places.pop(0)
        if self.goal.places:
            self.place = x + 0.6, y
            feedback = Values(number_of_poses_remaining=len(self.goal.places))
            self.goal.on_feedback(Values(feedback=feedback))
        else:
            self.place = x, y
            self.end(SUCCEEDED)

    def replan(self):
        """The tree's tick, every 3 s. It drops only the poses that the robot is near just then."""
        places = self.goal.places
        while len(places) > 1 and math.dist(places[0], self.place) <= 0.7:
            places.pop(0)
        self.path = list(places)
        self.log("path", *(f"{x:g},{y:g}" for x, y in places))

    def reach_end_of_path(self):
        self.place = self.path[-1]
        self.end(SUCCEEDED)

    def give_up(self, code=208, text="no valid path"):
        self.end(ABORTED, error_code=code, error_msg=text)

    def finish(self):
        self.docked = self.goal.action.endswith("/dock_robot")
        self.end(SUCCEEDED, success=True)

    def battery(self, level, status):
        self.on_battery(Values(percentage=level, power_supply_status=status))

    def set(self, **values):
        vars(self).update(values)

    def lookup_transform(self, frame, base_frame, when):
        if self.rolling_through and time.monotonic() - self.rolled_at > 0.9:
            self.place, self.rolled_at = self.rolling_through.pop(0), time.monotonic()
        if self.place is None:
            raise LookupError(frame)
        return Values(
            header=Values(stamp=Values(sec=0, nanosec=time.monotonic_ns())),
            transform=Values(translation=Values(x=self.place[0], y=self.place[1])),
        )


def create_node(name, namespace):
    def subscribe(kind, topic, callback, qos):
        robot.on_battery = callback

    return Values(namespace=namespace, create_subscription=subscribe, destroy_node=lambda: None)


def module(name, **members):
    for path in name.split(".")[0], name:
        sys.modules.setdefault(path, ModuleType(path))
    vars(sys.modules[name]).update(members)


robot = Robot()
executor = Values(add_node=lambda node: None, spin_once=robot.spin_once)
module("rclpy", init=lambda **options: None, shutdown=lambda: None, create_node=create_node)
module("rclpy.action", ActionClient=ActionClient)
module("rclpy.executors", SingleThreadedExecutor=lambda: executor)
module("rclpy.qos", qos_profile_sensor_data=None)
module("rclpy.signals", SignalHandlerOptions=Values(NO=0))
module("rclpy.time", Time=int)
module("tf2_ros", Buffer=lambda: robot, TransformException=LookupError)
module("tf2_ros", TransformListener=lambda buffer, node: None)
module("geometry_msgs.msg", PoseStamped=PoseStamped)
module(
    "sensor_msgs.msg",
    BatteryState=Values(POWER_SUPPLY_STATUS_CHARGING=1, POWER_SUPPLY_STATUS_FULL=4),
)
module(
    "nav2_msgs.action",
    NavigateToPose=Values(Goal=message(pose=PoseStamped)),
    NavigateThroughPoses=Values(Goal=message(poses=Poses)),
)
module(
    "opennav_docking_msgs.action" if DISTRO == "humble" else "nav2_msgs.action",
    DockRobot=Values(Goal=message(dock_id=str)),
    UndockRobot=Values(Goal=message(dock_type=str)),
)
