package dev.roost.console.monitor;

import dev.roost.console.page.MapDrawing;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import dev.roost.operator.SwarmState;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;

/** Looks at the swarm twice a second, once for all viewers. Thread-safe. */
final class FrameFeed {
  private static final long PERIOD_MILLIS = 500;

  private final Supplier<SwarmState> swarm;
  private final long startMillis = Instant.now().toEpochMilli();
  private final long startNanos = System.nanoTime();
  private final RecentActivity activity = new RecentActivity();
  private final RobotMarks marks = new RobotMarks();
  private final CountHistory history = new CountHistory();
  private MonitorView latest;

  FrameFeed(Mission mission, Supplier<SwarmState> swarm) {
    this.swarm = swarm;
    latest = look(swarm.get(), mission, MapDrawing.of(mission, 0));
  }

  void runUntilInterrupted() {
    try {
      while (true) {
        Thread.sleep(PERIOD_MILLIS);
        update();
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  synchronized MonitorView latest() {
    return latest;
  }

  /** Newer than the latest view. */
  SwarmState stateNow() {
    return swarm.get();
  }

  synchronized MonitorView awaitAfter(MonitorView seen) throws InterruptedException {
    while (latest.frame().time() <= seen.frame().time()) {
      wait();
    }
    return latest;
  }

  /** Empty if the sites have changed since that view. */
  synchronized List<CountHistory.Point> historyUpTo(MonitorView view) {
    return sameSites(view, latest) ? history.upTo(view.frame().time()) : List.of();
  }

  private void update() {
    MonitorView last = latest();
    SwarmState state = swarm.get();
    Mission mission = state.mission().orElse(last.mission());
    long revision = state.orders().getRevision();
    boolean revised = !mission.equals(last.mission()) || revision != last.drawing().revision();
    publish(look(state, mission, revised ? MapDrawing.of(mission, revision) : last.drawing()));
  }

  private MonitorView look(SwarmState state, Mission mission, MapDrawing drawing) {
    // Steady, so that a step of the wall clock cannot fold the chart.
    double time = (startMillis + (System.nanoTime() - startNanos) / 1_000_000) / 1000.0;
    activity.note(time, state, mission.graph());
    return new MonitorView(
        state, mission, drawing, Frame.of(time, state, mission, activity, marks));
  }

  private synchronized void publish(MonitorView view) {
    if (!sameSites(view, latest)) {
      history.clear();
    }
    history.add(view.frame(), view.mission());
    latest = view;
    notifyAll();
  }

  private static boolean sameSites(MonitorView a, MonitorView b) {
    return siteNames(a).equals(siteNames(b));
  }

  private static List<String> siteNames(MonitorView view) {
    return view.mission().sites().stream()
        .filter(site -> !site.waypoint())
        .map(Site::name)
        .toList();
  }
}
