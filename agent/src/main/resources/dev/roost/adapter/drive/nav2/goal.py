"""One goal of a ROS action, from its sending to its result."""

from __future__ import annotations

import time
from typing import Any

SUCCEEDED, CANCELED = 4, 5  # Of action_msgs/GoalStatus.
ANSWER_SECONDS = 10.0


class Goal:
    """It changes only while the node spins. A server that never answers counts as refusing."""

    def __init__(self, client: Any, request: Any) -> None:
        self.client = client
        self.feedback: Any = None
        self.refused = False
        self.error = ""
        self.aborted_without_code = False
        self._ended = False
        self._cancelling = False
        self._handle: Any = None
        self._answer_by: float | None = time.monotonic() + ANSWER_SECONDS
        client.send_goal_async(request, self._on_feedback).add_done_callback(self._on_answer)

    def has_ended(self) -> bool:
        if not self._ended and self._answer_by is not None and time.monotonic() > self._answer_by:
            self.cancel()  # In case the answer is only late.
            self._end("it did not answer", refused=True)
        return self._ended

    def is_cancelled(self) -> bool:
        return self._cancelling

    def cancel(self) -> None:
        if self._cancelling or self._ended:
            return
        self._cancelling = True
        if self._handle:
            self._answer_by = time.monotonic() + ANSWER_SECONDS
            self._handle.cancel_goal_async()

    def _on_answer(self, answer: Any) -> None:
        handle = answer.result()
        if not handle.accepted:
            self._end("it rejected the goal", refused=True)
            return
        self._handle = handle
        handle.get_result_async().add_done_callback(self._on_result)
        if self._cancelling:
            handle.cancel_goal_async()
        else:
            self._answer_by = None

    def _on_feedback(self, message: Any) -> None:
        self.feedback = message.feedback

    def _on_result(self, future: Any) -> None:
        outcome = future.result()
        result = outcome.result
        if outcome.status == SUCCEEDED and getattr(result, "success", True):
            self._end("")
        elif outcome.status == CANCELED:
            self._end("the goal was cancelled")
        else:
            # Humble's results say nothing. Later ones have a code, and may have a text.
            code = getattr(result, "error_code", 0)
            text = getattr(result, "error_msg", "") or "it gave up"
            self.aborted_without_code = not code
            self._end(f"{text} (error {code})" if code else text)

    def _end(self, error: str, refused: bool = False) -> None:
        self._ended = True
        self.error = error
        self.refused = refused
