package dev.roost.core.time;

/** The protocol's fixed spans. Every time in the core is in nanoseconds since the agent started. */
public final class Timing {
  public static final long MILLISECOND = 1_000_000;
  public static final long SECOND = 1000 * MILLISECOND;

  /** Both are far enough from the ends of a long that spans can be added to them. */
  public static final long NEVER = 1L << 61;

  public static final long LONG_AGO = -NEVER;

  /** Both beats are halved on a lossy link. */
  public static final long PRESENCE_BEAT = 2 * SECOND;

  public static final long CENSUS_BEAT = SECOND;

  /** Between copies of a change, and between roll calls. */
  public static final long REPEAT = 250 * MILLISECOND;

  /** A census that arrived longer ago than this is unknown. */
  public static final long STALE = 3500 * MILLISECOND;

  /** Shorter than the lease, so that a counter gone deaf resigns before it miscounts. */
  public static final long UNHEARD = 7 * SECOND;

  /** Twelve beats of a lossy link: at 30% loss, one robot lapses by mistake every three weeks. */
  public static final long LEASE = 12 * SECOND;

  private Timing() {}

  public static double seconds(long nanos) {
    return nanos / 1e9;
  }

  /** Rounds up, and gives at most {@link #NEVER}. */
  public static long nanos(double seconds) {
    return (long) Math.min(NEVER, Math.ceil(seconds * 1e9));
  }
}
