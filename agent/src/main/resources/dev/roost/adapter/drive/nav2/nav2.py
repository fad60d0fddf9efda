"""All that the drive asks of ROS 2, in the forms of Humble and of later releases."""

# ROS is only installed on robots.
# mypy: disable-error-code="import"

from __future__ import annotations

import importlib
import math
import time
from typing import Any

import rclpy
from geometry_msgs.msg import PoseStamped
from nav2_msgs.action import NavigateThroughPoses, NavigateToPose
from rclpy.action import ActionClient
from rclpy.executors import SingleThreadedExecutor
from rclpy.qos import qos_profile_sensor_data
from rclpy.signals import SignalHandlerOptions
from rclpy.time import Time
from sensor_msgs.msg import BatteryState
from tf2_ros import Buffer, TransformException, TransformListener

from goal import Goal
from places import Pose
from settings import Settings

STALE_POSE_SECONDS = 10.0


def _docking_actions() -> Any:
    """Docking joined Nav2 in Jazzy. For Humble it is a package of its own."""
    for name in "nav2_msgs.action", "opennav_docking_msgs.action":
        try:
            actions = importlib.import_module(name)
        except ImportError:
            continue
        if hasattr(actions, "DockRobot"):
            return actions
    return None


class Nav2:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self.battery_level = math.nan
        self.charging = False
        self._pose_stamp = (0, 0)
        self._pose_changed_at = time.monotonic()

        # Nav2 keeps a robot's transforms in its namespace, where tf2 would not look.
        remaps = ["-r", f"/tf:={settings.tf}", "-r", f"/tf_static:={settings.tf}_static"]
        rclpy.init(
            args=["--ros-args", *remaps],
            domain_id=int(settings.domain) if settings.domain else None,
            # Its own handler would end ROS before the goal is cancelled.
            signal_handler_options=SignalHandlerOptions.NO,
        )
        self._node = node = rclpy.create_node("roost_drive", namespace=settings.namespace)
        self._executor = SingleThreadedExecutor()
        self._executor.add_node(node)
        self._transforms = Buffer()
        self._listener = TransformListener(self._transforms, node)
        node.create_subscription(
            BatteryState, settings.battery, self._on_battery, qos_profile_sensor_data
        )
        self._to_pose = ActionClient(node, NavigateToPose, "navigate_to_pose")
        self._through_poses = ActionClient(node, NavigateThroughPoses, "navigate_through_poses")
        self._docking = _docking_actions()
        if self._docking:
            self._dock = ActionClient(node, self._docking.DockRobot, "dock_robot")
            self._undock = ActionClient(node, self._docking.UndockRobot, "undock_robot")

    def spin(self, seconds: float) -> None:
        deadline = time.monotonic() + seconds
        while (left := deadline - time.monotonic()) > 0:
            self._executor.spin_once(timeout_sec=left)

    def close(self) -> None:
        self._node.destroy_node()
        rclpy.shutdown()

    def problem(self) -> str:
        """What keeps the robot from navigating, if anything does."""
        settings = self._settings
        if not self._to_pose.server_is_ready():
            action = f"{settings.namespace}/navigate_to_pose"
            return f"nothing serves {action}; start Nav2, and check its namespace and domain"
        if self.pose() is None:
            frames = f"from {settings.frame} to {settings.base_frame}"
            return f"there is no recent transform {frames}; localize the robot"
        return ""

    def pose(self) -> Pose | None:
        try:
            latest = self._transforms.lookup_transform(
                self._settings.frame, self._settings.base_frame, Time()
            )
        except TransformException:
            return None
        # ROS may run on simulated time, so a stamp only shows that the pose is still updated.
        stamp = latest.header.stamp.sec, latest.header.stamp.nanosec
        if stamp != self._pose_stamp:
            self._pose_stamp, self._pose_changed_at = stamp, time.monotonic()
        if time.monotonic() - self._pose_changed_at > STALE_POSE_SECONDS:
            return None
        return Pose(latest.transform.translation.x, latest.transform.translation.y)

    def can_pass_poses(self) -> bool:
        return bool(self._through_poses.server_is_ready())

    def passes_poses(self, goal: Goal) -> bool:
        return goal.client is self._through_poses

    def can_dock(self) -> bool:
        return bool(self._docking and self._dock.server_is_ready())

    def navigate_to(self, pose: Pose) -> Goal:
        return Goal(self._to_pose, NavigateToPose.Goal(pose=self._stamped(pose)))

    def navigate_through(self, poses: list[Pose]) -> Goal:
        request = NavigateThroughPoses.Goal()
        stamped = [self._stamped(pose) for pose in poses]
        if hasattr(request.poses, "goals"):  # From Kilted on, they are a nav_msgs/Goals.
            request.poses.header.frame_id = self._settings.frame
            request.poses.goals = stamped
        else:
            request.poses = stamped
        return Goal(self._through_poses, request)

    def dock(self, dock_id: str) -> Goal:
        return Goal(self._dock, self._docking.DockRobot.Goal(dock_id=dock_id))

    def undock(self) -> Goal:
        request = self._docking.UndockRobot.Goal(dock_type=self._settings.dock_type)
        return Goal(self._undock, request)

    def _stamped(self, pose: Pose) -> Any:
        """Its time is left at zero, which means the latest on any clock."""
        message = PoseStamped()
        message.header.frame_id = self._settings.frame
        message.pose.position.x = float(pose.x)
        message.pose.position.y = float(pose.y)
        message.pose.orientation.z = math.sin(pose.heading / 2)
        message.pose.orientation.w = math.cos(pose.heading / 2)
        return message

    def _on_battery(self, state: Any) -> None:
        # The message asks for 0 to 1, but some robots send percent.
        percent = state.percentage > 1.5
        self.battery_level = state.percentage / 100 if percent else state.percentage
        self.charging = state.power_supply_status in (
            BatteryState.POWER_SUPPLY_STATUS_CHARGING,
            BatteryState.POWER_SUPPLY_STATUS_FULL,
        )
