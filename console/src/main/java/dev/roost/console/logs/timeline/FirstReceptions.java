package dev.roost.console.logs.timeline;

import dev.roost.proto.Census;
import dev.roost.proto.LogEntry.Delivery;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which log first heard each census, and when. Every robot hears censuses, and a counter hears its
 * own, so they tie all clocks together. When the table fills, it keeps only the censuses whose hash
 * ends in more zeros, so that all logs go on sampling the same ones.
 */
final class FirstReceptions {
  private static final int CAPACITY = 400_000;

  record Sighting(int series, long nanos) {}

  private final Map<Long, Sighting> firstByHash = new HashMap<>();
  private final int capacity;
  private int zeros;

  FirstReceptions() {
    this(CAPACITY);
  }

  FirstReceptions(int capacity) {
    this.capacity = capacity;
  }

  /** Notes a census, and returns its first sighting if that was in another series. */
  @Nullable Sighting add(Delivery census, int series, long nanos) {
    long hash = hash(census);
    if (!isSampled(hash)) {
      return null;
    }
    Sighting first = firstByHash.putIfAbsent(hash, new Sighting(series, nanos));
    if (firstByHash.size() > capacity) {
      zeros++;
      firstByHash.keySet().removeIf(other -> !isSampled(other));
    }
    return first == null || first.series() == series ? null : first;
  }

  private boolean isSampled(long hash) {
    return Long.numberOfTrailingZeros(hash) >= zeros;
  }

  private static long hash(Delivery delivery) {
    Census census = delivery.getEnvelope().getCensus();
    long hash = mix(mix(census.getBoot()) + census.getVersion());
    return mix(mix(hash + census.getMissionTimeMs()) + delivery.getTopic().getSite().hashCode());
  }

  /** SplitMix64's finalizer. */
  private static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
