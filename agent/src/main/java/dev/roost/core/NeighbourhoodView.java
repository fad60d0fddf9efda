package dev.roost.core;

import dev.roost.core.census.CensusParticipant;
import dev.roost.core.census.LatestCensus;
import dev.roost.core.orders.LoadedMission;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.OrderPrecedence;
import dev.roost.core.wire.SiteFlags;
import dev.roost.law.LocalView;
import dev.roost.mission.TripMap;
import dev.roost.proto.Census;
import dev.roost.proto.Decision;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The censuses of a robot's site and its neighbours, as a law sees them. It notes when a law reads
 * one that is unknown, so that the rate can be voided.
 */
final class NeighbourhoodView implements LocalView {
  /** For a probe that has just left to show in the census, before the next successor may go. */
  private static final int LAGS_BEFORE_A_PROBE = 10;

  private final SharedParts context;
  private final LoadedMission loaded;
  private final Navigator navigator;
  private final int site;
  private final int[] edges;
  private final int[] neighbours;
  private final LatestCensus here;
  private final LatestCensus[] around;
  private final Invitations invitations;

  private long now;
  private long freshUntil;
  private boolean readUnknown;

  /**
   * Looks around the robot's site, which must be on the map.
   *
   * @param invitedAfter routes heard before this were for an earlier stay at the site
   */
  NeighbourhoodView(
      SharedParts context, CensusParticipant participant, Navigator navigator, long invitedAfter) {
    this.context = context;
    this.navigator = navigator;
    loaded = context.loaded();
    site = participant.home();
    edges = loaded.graph().edgesOut(site);
    neighbours = loaded.ownCensusSuffices() ? new int[0] : loaded.graph().neighbours(site);
    here = latest(participant, site);
    around =
        Arrays.stream(neighbours)
            .mapToObj(each -> latest(participant, each))
            .toArray(LatestCensus[]::new);
    invitations = new Invitations(context, navigator, here, invitedAfter);
  }

  private LatestCensus latest(CensusParticipant participant, int other) {
    return Objects.requireNonNull(participant.latest(loaded.graph().name(other)));
  }

  /** False once the robot has another site or mission. */
  boolean isCurrent(int home) {
    return site == home && here.isKept() && loaded.equals(context.loaded());
  }

  /** The edges out of the site. Only lent. */
  int[] edges() {
    return edges;
  }

  /** Starts a round of readings, and returns whether any rate can be above 0. */
  boolean lookAt(long nowNanos) {
    now = nowNanos;
    freshUntil = Timing.NEVER;
    Census census = here.census();
    if (!read(here)
        || census.getSwarmSize() == 0
        || OrderPrecedence.compareControls(census.getOrders(), context.orders()) > 0
        || OrderPrecedence.compareRevisions(census.getOrders(), context.orders()) > 0) {
      return false;
    }
    invitations.read(now);
    freshUntil = Math.min(freshUntil, invitations.lapseAt());
    // A probe must stay until it has been heard for long enough.
    return loaded.ownCensusSuffices()
        ? !invitations.isEmpty()
        : !SiteFlags.has(census.getFlags(), SiteFlags.PROBING);
  }

  /** Starts the readings for one rate, and returns whether the robot may take the edge at all. */
  boolean mayTake(int edge) {
    readUnknown = false;
    if (loaded.ownCensusSuffices()) {
      return true;
    }
    int destination = loaded.graph().edge(edge).to();
    LatestCensus there = latestOf(destination);
    TripMap trips = loaded.mission().trips();
    return read(there)
        && admits(there)
        && navigator.mayGo(
            now, trips.placeOf(site), trips.placeOf(destination), invitations.isSuccessorOrAlone());
  }

  /** A site where robots have vanished admits one: the successor of its first neighbour. */
  private boolean admits(LatestCensus there) {
    int flags = there.census().getFlags();
    if (SiteFlags.has(flags, SiteFlags.DARK | SiteFlags.GUESSED)) {
      return false;
    } else if (!SiteFlags.has(flags, SiteFlags.PROBING)) {
      return true;
    }
    int[] origins = loaded.graph().predecessors(there.site());
    int sender =
        Arrays.stream(origins)
            .filter(origin -> loaded.mission().withoutWaypoints().targetShare(origin) > 0)
            .findFirst()
            .orElse(origins[0]);
    return there.census().getCount() == 0
        && sender == site
        && invitations.isSuccessorOrAlone()
        && now - here.successorSince() > Timing.nanos(LAGS_BEFORE_A_PROBE * lagSeconds());
  }

  /** The site where a trip that begins with this edge ends. */
  int goalAlong(int edge) {
    return invitations.drawGoal(edge).orElse(loaded.graph().edge(edge).to());
  }

  /** Whether robots have vanished at the goal, so that one which goes there may vanish too. */
  boolean isProbed(int goal) {
    return invitations.asksForAProbeOf(goal)
        || (Arrays.binarySearch(neighbours, goal) >= 0
            && SiteFlags.has(latestOf(goal).census().getFlags(), SiteFlags.PROBING));
  }

  boolean readUnknown() {
    return readUnknown;
  }

  /** When the first census read in this round goes stale. */
  long freshUntil() {
    return freshUntil;
  }

  int swarmSize() {
    return here.census().getSwarmSize();
  }

  @Override
  public double share(int other) {
    LatestCensus latest = latestOf(other);
    readUnknown |= !read(latest);
    // The census of its own site may be from just before the robot came.
    return (double) Math.max(latest.census().getCount(), other == site ? 1 : 0) / swarmSize();
  }

  @Override
  public double invitation(int edge) {
    return invitations.along(edge);
  }

  @Override
  public double lagSeconds() {
    return context.link().lagSeconds();
  }

  @Override
  public double missionSeconds() {
    return context.clock().seconds();
  }

  List<Decision.Reading> readings() {
    int[] target = loaded.targetCounts(swarmSize());
    return Stream.concat(Stream.of(here), Arrays.stream(around))
        .filter(this::isKnown)
        .map(
            latest ->
                Decision.Reading.newBuilder()
                    .setSite(loaded.graph().name(latest.site()))
                    .setCount(latest.census().getCount())
                    .setTarget(target[latest.site()])
                    .setAgeSeconds(Timing.seconds(now - latest.heardAt()))
                    .setCounter(latest.counter())
                    .setVersion(latest.census().getVersion())
                    .build())
        .toList();
  }

  private boolean read(LatestCensus latest) {
    if (!isKnown(latest)) {
      return false;
    }
    freshUntil = Math.min(freshUntil, latest.heardAt() + Timing.STALE);
    return true;
  }

  private boolean isKnown(LatestCensus latest) {
    return now < latest.heardAt() + Timing.STALE
        && latest.census().getFingerprint() == loaded.fingerprint();
  }

  private LatestCensus latestOf(int other) {
    if (other == site) {
      return here;
    }
    int slot = Arrays.binarySearch(neighbours, other);
    if (slot < 0) {
      throw new IllegalArgumentException("site " + other + " is not a neighbour of site " + site);
    }
    return around[slot];
  }
}
