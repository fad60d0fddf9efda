"""Keeps Nav2's goal in step with the agent's route."""

from __future__ import annotations

from typing import TYPE_CHECKING, Callable

from goal import Goal
from places import Floor, Move, Site, end_of

if TYPE_CHECKING:
    from nav2 import Nav2


class Navigation:
    def __init__(
        self, nav2: Nav2, floor: Floor, report: Callable[..., None], on_fault: Callable[[str], None]
    ) -> None:
        self._nav2 = nav2
        self._floor = floor
        self._report = report
        self._on_fault = on_fault
        self._last_ended = 0
        self._last_left = 0
        self._goal: Goal | None = None
        self._sent: list[Move] = []
        self._replaced_another = False
        self.route: list[Move] = []
        self.last_site: Site = {}

    def is_idle(self) -> bool:
        return self._goal is None

    def follow(self, moves: list[Move]) -> None:
        """A move that is under way is finished, even if the new route does not have it."""
        rest = [move for move in moves if move["move"] > self._last_ended]
        under_way = self._goal and self.route and self.route[0] in self._sent
        self.route = self.route[:1] if under_way and self.route[0] not in rest else rest

    def cancel(self) -> None:
        self.route = []
        if self._goal:
            self._goal.cancel()

    def watch(self) -> None:
        """Reports what has become of the goal."""
        goal = self._goal
        if goal is None:
            return
        self._pass_waypoints(goal)
        if not goal.has_ended():
            self._leave()
            return
        self._goal = None
        if not goal.error:
            if not self._ended_on_old_path():
                self._arrive(self._sent[-1])
        elif goal.refused:
            self._on_fault(f"Nav2 is not active: {goal.error}")
        elif not goal.is_cancelled() and self.route:
            self._fail(f"Nav2: {goal.error}")

    def steer(self) -> None:
        """Sends a goal, unless the one that Nav2 has is right."""
        wanted = self._next_goal()
        if not wanted:
            if self.route:
                self._fail(self._floor.objection(self.route[0]["to"]))
            return
        passing = len(wanted) > 1 or wanted[0]["to"].get("waypoint", False)
        passing = passing and self._nav2.can_pass_poses()
        if self._goal:
            # A passed pose must go too. Nav2 drops it only if the robot is near it at one of the
            # tree's ticks, 3 s apart, and else plans back to it.
            if self._goal.is_cancelled() or self._sent == wanted:
                return
            if not self._nav2.passes_poses(self._goal):
                # Nav2 takes no goal of the other kind meanwhile, so the robot gets there first.
                return
            passing = True  # A goal of the same kind replaces the last without a stop.
        self._sent = wanted
        self._replaced_another = self._goal is not None
        poses = [end_of(move) for move in wanted]
        nav2 = self._nav2
        self._goal = nav2.navigate_through(poses) if passing else nav2.navigate_to(poses[0])

    def _ended_on_old_path(self) -> bool:
        """Until its next tick, Nav2 keeps the path of a replaced goal, and succeeds at its end."""
        pose = self._nav2.pose()
        if not self._replaced_another or pose is None:
            return False
        return not self._floor.is_at(self._sent[-1]["to"], pose)

    def _next_goal(self) -> list[Move]:
        """As much of the route as Nav2 can take at once."""
        moves: list[Move] = []
        for move in self.route if self._nav2.can_pass_poses() else self.route[:1]:
            if self._floor.objection(move["to"]):
                break
            moves.append(move)
        return moves

    def _pass_waypoints(self, goal: Goal) -> None:
        """Nav2 counts them off only every few seconds, so the robot's pose is asked as well."""
        remaining = getattr(goal.feedback, "number_of_poses_remaining", 0)
        passed = len(self._sent) - remaining if remaining > 0 else 0
        pose = self._nav2.pose()
        for index, move in enumerate(self._sent[:-1]):
            if move["move"] <= self._last_ended:
                continue
            if move not in self.route[:-1]:
                return  # The route ends here now, so the robot has arrived only once it stops.
            onward = self._sent[index + 1]["to"]
            if index >= passed and not (pose and self._floor.has_passed(move["to"], onward, pose)):
                return
            self._arrive(move)

    def _leave(self) -> None:
        move, pose = self.route[0] if self.route else None, self._nav2.pose()
        if move and pose and move in self._sent and move["move"] > self._last_left:
            if self._floor.has_left(move, pose):
                self._last_left = move["move"]
                self._report("left", move=move["move"])

    def _arrive(self, move: Move) -> None:
        self._last_ended = max(self._last_ended, move["move"])
        self.route = [later for later in self.route if later["move"] > move["move"]]
        self.last_site = move["to"]
        self._report("arrived", move=move["move"])

    def _fail(self, reason: str) -> None:
        move, pose = self.route[0], self._nav2.pose()
        at_origin = pose is not None and self._floor.is_at(move["from"], pose)
        self._report("failed", move=move["move"], reason=reason, on_lane=not at_origin)
        self._last_ended = self.route[-1]["move"]
        self.cancel()
