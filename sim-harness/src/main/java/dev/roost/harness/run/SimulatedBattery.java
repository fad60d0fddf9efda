package dev.roost.harness.run;

import dev.roost.drive.DriveEvent;
import dev.roost.harness.fault.FloorFaults;
import dev.roost.mission.Battery;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A robot's battery and its contact with a charger, in a simulation or an emulation. It reports as
 * a drive does. A robot whose battery is empty is broken for good. Thread-safe.
 */
public final class SimulatedBattery {
  /** Real or virtual time, in seconds. */
  public interface Clock {
    double seconds();

    void after(double seconds, Runnable action);
  }

  private final LinearBattery cells;
  private final Clock clock;
  private final FloorFaults floor;
  private final Runnable onEmpty;
  private final List<Double> weaknesses = new ArrayList<>();
  private @Nullable Consumer<DriveEvent> reports;

  /** The site whose charger it is on, if any. */
  private String charger = "";

  private boolean empty;
  private boolean onMains;
  private int latestReport;

  public SimulatedBattery(Battery expected, Clock clock, FloorFaults floor, Runnable onEmpty) {
    this.clock = clock;
    this.floor = floor;
    this.onEmpty = onEmpty;
    cells = new LinearBattery(expected, clock.seconds());
  }

  public synchronized void switchOn(Consumer<DriveEvent> listener) {
    reports = listener;
    reportAfter(0);
  }

  public synchronized void switchOff() {
    reports = null;
    reportAfter(0);
  }

  public synchronized void startCharging(String site) {
    charger = site;
    reportAfter(0);
  }

  public synchronized void stopCharging() {
    startCharging("");
  }

  /** It lasts only this part of its time. Returns what mends it. */
  public synchronized Runnable weaken(double lasts) {
    weaknesses.add(lasts);
    reportAfter(0);
    return () -> mend(lasts);
  }

  private synchronized void mend(double lasts) {
    weaknesses.remove(lasts);
    reportAfter(0);
  }

  /** From now on it charges wherever it is, so that the swarm can come to rest. */
  public synchronized void plugIn() {
    onMains = true;
    reportAfter(0);
  }

  private void reportAfter(double seconds) {
    int number = ++latestReport;
    if (Double.isFinite(seconds)) {
      clock.after(seconds, () -> report(number));
    }
  }

  private synchronized void report(int number) {
    if (number != latestReport) {
      return;
    }
    double now = clock.seconds();
    double level = cells.level(now);
    boolean charging = !charger.isEmpty() && !floor.hasDeadChargers(charger);
    if (level == 0 && !empty) {
      empty = true;
      onEmpty.run();
    }
    if (!empty && (charging || onMains)) {
      cells.charge(now);
    } else if (reports == null || empty) {
      cells.rest(now);
    } else {
      cells.drain(now, weaknesses.stream().reduce(1.0, (one, other) -> one * other));
    }
    reportAfter(cells.secondsToNextStep(now));
    Consumer<DriveEvent> listener = reports;
    if (listener != null) {
      listener.accept(new DriveEvent.Charge(level, charging));
      if (empty) {
        listener.accept(new DriveEvent.Health(DriveEvent.Condition.BROKEN, "its battery is empty"));
      }
    }
  }
}
