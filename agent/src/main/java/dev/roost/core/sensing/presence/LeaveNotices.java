package dev.roost.core.sensing.presence;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.snapshot.SnapshotCodec;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The sites that are owed a robot's presence because it has left them. A counter that heard none
 * would count the robot as missing, so it is reminded, ever more rarely, for as long as it would.
 */
final class LeaveNotices {
  private static final int MOST_SITES = 4;

  private final Map<String, Notice> notices = new LinkedHashMap<>();

  private static final class Notice {
    long leftAt = LONG_AGO;
    int copiesLeft;

    /** The robot may have left in an outage that it had not noticed yet. */
    boolean awaitsEcho;

    long remindAt;

    void sync(SnapshotCodec state) {
      leftAt = state.sync(leftAt);
      copiesLeft = state.sync(copiesLeft);
      awaitsEcho = state.sync(awaitsEcho);
      remindAt = state.sync(remindAt);
    }
  }

  void left(long now, String site, int copies, boolean awaitsEcho) {
    Notice notice = noticeFor(site);
    notice.leftAt = now;
    notice.copiesLeft = copies;
    notice.awaitsEcho = awaitsEcho;
  }

  void cameTo(String site) {
    notices.remove(site);
  }

  /** The site gets the next presence, whether or not the robot has been there. */
  void tellOnce(String site) {
    Notice notice = noticeFor(site);
    notice.copiesLeft = Math.max(1, notice.copiesLeft);
  }

  private Notice noticeFor(String site) {
    if (notices.size() == MOST_SITES && !notices.containsKey(site)) {
      notices.remove(notices.keySet().iterator().next());
    }
    return notices.computeIfAbsent(site, any -> new Notice());
  }

  /** One of the robot's presences has come back on this site's topic. */
  void echoed(String site) {
    Notice notice = notices.isEmpty() ? null : notices.get(site);
    if (notice != null) {
      notice.awaitsEcho = false;
    }
  }

  /** Names each site that is to get the presence which is going out now. */
  void tell(long now, long lostAfter, Consumer<String> send) {
    notices.values().removeIf(notice -> notice.copiesLeft == 0 && now - notice.leftAt >= lostAfter);
    notices.forEach(
        (site, notice) -> {
          if (notice.copiesLeft > 0 || notice.awaitsEcho || now >= notice.remindAt) {
            notice.copiesLeft = Math.max(0, notice.copiesLeft - 1);
            notice.remindAt = now + Math.max(SECOND, (now - notice.leftAt) / 2);
            send.accept(site);
          }
        });
  }

  void sync(SnapshotCodec state) {
    state.sync(notices, site -> new Notice(), Notice::sync);
  }
}
