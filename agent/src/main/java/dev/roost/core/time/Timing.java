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

  /**
   * The least time that a silent robot counts. Twelve beats of a lossy link: at 30% loss, one robot
   * lapses by mistake every three weeks.
   */
  public static final long LEASE = 12 * SECOND;

  /** A robot that has been silent this long is missing. It has noticed that itself by then. */
  public static final long MISSING = UNHEARD;

  /**
   * A broker notices at once when a program ends, but takes longer than this to notice silence. So
   * a will that comes sooner after a robot's last word tells of an end, and a later one of an
   * outage.
   */
  public static final long PROMPT_WILL = 4500 * MILLISECOND;

  /** A connection that was only reset is back within this time. */
  public static final long TIME_TO_RECONNECT = 3 * SECOND;

  private Timing() {}

  /** For how long the census of a site is fresh. */
  public static long staleAfter(boolean slowBeat) {
    return slowBeat ? 2 * STALE : STALE;
  }

  /**
   * For how long a silent robot counts. Its last presence came up to a beat before the outage, and
   * it takes a moment to connect again afterwards.
   */
  public static long lostAfter(double missingAfterSeconds) {
    return Math.max(LEASE, nanos(missingAfterSeconds) + 5 * SECOND);
  }

  public static double seconds(long nanos) {
    return nanos / 1e9;
  }

  /** Rounds up, and gives at most {@link #NEVER}. */
  public static long nanos(double seconds) {
    return (long) Math.min(NEVER, Math.ceil(seconds * 1e9));
  }
}
