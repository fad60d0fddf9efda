package dev.roost.console.logs.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** The times at which two logs heard the same messages, thinned evenly to a few dozen. */
final class SharedReceptions {
  private static final int MAX_PAIRS = 64;
  private static final int MIN_PAIRS_FOR_DRIFT = 12;

  /** Offsets that differ by less are put down to the network. */
  private static final long MIN_DRIFT_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

  /** No working clock is this far off, and the map must stay rising. */
  private static final double MAX_DRIFT = 0.5;

  private record Pair(long hereNanos, long offsetNanos) {}

  private List<Pair> pairs = new ArrayList<>();
  private long stride = 1;
  private long count;

  /** Pairs come in the order of {@code hereNanos}. */
  void add(long hereNanos, long thereNanos) {
    if (count++ % stride == 0) {
      pairs.add(new Pair(hereNanos, thereNanos - hereNanos));
    }
    if (pairs.size() == MAX_PAIRS) {
      List<Pair> all = pairs;
      pairs =
          new ArrayList<>(IntStream.range(0, MAX_PAIRS / 2).mapToObj(i -> all.get(2 * i)).toList());
      stride *= 2;
    }
  }

  long count() {
    return count;
  }

  /** From here to there, by Tukey's resistant line: medians, so that late messages do no harm. */
  ClockMap fit() {
    ClockMap level = lineWith(0);
    if (pairs.size() < MIN_PAIRS_FOR_DRIFT) {
      return level;
    }
    List<Pair> early = pairs.subList(0, pairs.size() / 3);
    List<Pair> late = pairs.subList(pairs.size() - early.size(), pairs.size());
    long rise = median(late, Pair::offsetNanos) - median(early, Pair::offsetNanos);
    long run = median(late, Pair::hereNanos) - median(early, Pair::hereNanos);
    if (Math.abs(rise) < MIN_DRIFT_NANOS || Math.abs(rise) >= MAX_DRIFT * (double) run) {
      return level;
    }
    // A slope that is only noise would do harm far from the pairs, so it must earn its place.
    ClockMap sloped = lineWith((double) rise / (double) run);
    return 2 * scatter(sloped) < scatter(level) ? sloped : level;
  }

  private ClockMap lineWith(double drift) {
    long middle = median(pairs, Pair::hereNanos);
    ClockMap slope = new ClockMap(middle, middle, drift);
    return slope.then(ClockMap.shift(median(pairs, pair -> residual(pair, slope))));
  }

  private long scatter(ClockMap map) {
    return median(pairs, pair -> Math.abs(residual(pair, map)));
  }

  private static long residual(Pair pair, ClockMap map) {
    return pair.hereNanos() + pair.offsetNanos() - map.apply(pair.hereNanos());
  }

  private static long median(List<Pair> pairs, ToLongFunction<Pair> value) {
    return pairs.stream().mapToLong(value).sorted().toArray()[pairs.size() / 2];
  }
}
