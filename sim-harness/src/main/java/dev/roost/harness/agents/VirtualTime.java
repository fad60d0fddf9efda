package dev.roost.harness.agents;

import dev.roost.core.time.Timing;
import dev.roost.harness.run.SimulatedBattery;
import java.util.PriorityQueue;

/** Virtual time, in nanoseconds. Events at the same instant run in the order of their making. */
final class VirtualTime implements SimulatedBattery.Clock {
  private final PriorityQueue<Event> events = new PriorityQueue<>();
  private long now;
  private long made;

  private record Event(long at, long order, Runnable action) implements Comparable<Event> {
    @Override
    public int compareTo(Event other) {
      return at != other.at ? Long.compare(at, other.at) : Long.compare(order, other.order);
    }
  }

  long now() {
    return now;
  }

  @Override
  public double seconds() {
    return Timing.seconds(now);
  }

  void at(long nanos, Runnable action) {
    events.add(new Event(Math.max(now, nanos), made++, action));
  }

  @Override
  public void after(double seconds, Runnable action) {
    at(now + Timing.nanos(seconds), action);
  }

  void runUntil(long nanos) {
    while (!events.isEmpty() && events.element().at <= nanos) {
      Event event = events.remove();
      now = event.at;
      event.action.run();
    }
    now = Math.max(now, nanos);
  }
}
