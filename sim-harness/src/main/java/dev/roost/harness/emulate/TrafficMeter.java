package dev.roost.harness.emulate;

import dev.roost.core.wire.Topic;
import dev.roost.harness.run.AgeHistogram;
import dev.roost.harness.run.RunResult.Traffic;
import dev.roost.proto.Envelope;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;

/**
 * Counts what this process's robots receive, and times censuses and presences from one agent's step
 * to another's. Only those published in this process can be timed. Thread-safe.
 */
final class TrafficMeter {
  private static final long KEEP_NANOS = TimeUnit.SECONDS.toNanos(60);

  private record Stamp(Topic topic, long serial) {}

  /** The traffic since the last look. */
  record Window(double medianAgeSeconds, long dropped) {}

  private final Map<Stamp, Long> publishedAtNanos = new ConcurrentHashMap<>();
  private final LongAdder deliveries = new LongAdder();
  private final LongAdder dropped = new LongAdder();
  private volatile AgeHistogram ages = new AgeHistogram();
  private volatile AgeHistogram recentAges = new AgeHistogram();

  void published(Topic topic, Envelope message, long nowNanos) {
    if (isTimed(message)) {
      publishedAtNanos.put(stamp(topic, message), nowNanos);
    }
  }

  void received(Topic topic, Envelope message, long nowNanos) {
    deliveries.increment();
    Long sinceNanos = isTimed(message) ? publishedAtNanos.get(stamp(topic, message)) : null;
    if (sinceNanos != null) {
      ages.add(nowNanos - sinceNanos);
      recentAges.add(nowNanos - sinceNanos);
    }
  }

  void dropped(int count) {
    deliveries.add(count);
    dropped.add(count);
  }

  /** Forgets the traffic of the swarm's forming. */
  void reset() {
    deliveries.reset();
    dropped.reset();
    ages = new AgeHistogram();
    recentAges = new AgeHistogram();
  }

  Window takeWindow(long nowNanos) {
    publishedAtNanos.values().removeIf(sinceNanos -> nowNanos - sinceNanos > KEEP_NANOS);
    AgeHistogram window = recentAges;
    recentAges = new AgeHistogram();
    return new Window(window.quantileSeconds(0.5), dropped.sumThenReset());
  }

  Traffic total(double robotSeconds) {
    return ages.traffic(deliveries.sum(), robotSeconds);
  }

  private static boolean isTimed(Envelope message) {
    return message.hasCensus() || message.hasPresence();
  }

  private static Stamp stamp(Topic topic, Envelope message) {
    return new Stamp(
        topic,
        message.hasCensus()
            ? message.getCensus().getVersion()
            : message.getPresence().getSequence());
  }
}
