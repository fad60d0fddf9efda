package dev.roost.core.intent.law;

import dev.roost.core.context.AgentContext;
import dev.roost.core.floor.Reach;
import dev.roost.core.orders.LoadedMission;
import dev.roost.core.sensing.CountSource;
import dev.roost.core.sensing.SiteCount;
import dev.roost.core.sensing.SiteHealth;
import dev.roost.core.time.Timing;
import dev.roost.law.LocalView;
import dev.roost.mission.TripMap;
import dev.roost.proto.Decision;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The counts of a robot's site and its neighbours, as a law sees them. It notes when a law reads
 * one that is unknown, so that the rate can be voided.
 */
final class NeighbourhoodView implements LocalView {
  /** For a probe that has just left to show in the census, before the next robot may go. */
  private static final int LAGS_BEFORE_A_PROBE = 10;

  private final AgentContext context;
  private final LoadedMission loaded;
  private final Reach reach;
  private final int site;
  private final int[] edges;
  private final int[] neighbours;
  private final SiteCount here;
  private final SiteCount[] around;
  private final Invitations invitations;

  private long now;
  private long freshUntil;
  private boolean readUnknown;

  /**
   * Looks around the robot's site, which must be on the map.
   *
   * @param invitedAfter routes heard before this were for an earlier stay at the site
   */
  NeighbourhoodView(AgentContext context, CountSource counts, Reach reach, long invitedAfter) {
    this.context = context;
    this.reach = reach;
    loaded = context.loaded();
    site = counts.home();
    edges = loaded.sites().edgesOut(site);
    neighbours = loaded.ownCensusSuffices() ? new int[0] : loaded.sites().neighbours(site);
    here = counts.follow(site);
    around = Arrays.stream(neighbours).mapToObj(counts::follow).toArray(SiteCount[]::new);
    invitations = new Invitations(context, reach, here, invitedAfter);
  }

  /** False once the robot has another site or mission. */
  boolean isCurrent(int home) {
    return site == home && here.isFollowed() && loaded.equals(context.loaded());
  }

  /** The edges out of the site. Only lent. */
  int[] edges() {
    return edges;
  }

  /** Starts a round of readings, and returns whether any rate can be above 0. */
  boolean lookAt(long nowNanos) {
    now = nowNanos;
    freshUntil = Timing.NEVER;
    if (!read(here) || here.swarmSize() == 0 || here.isOfNewerOrders()) {
      return false;
    }
    invitations.read(now);
    freshUntil = Math.min(freshUntil, invitations.lapseAt());
    // A probe must stay until it has been heard for long enough.
    return loaded.ownCensusSuffices() ? !invitations.isEmpty() : here.health().keepsItsShare();
  }

  /** Starts the readings for one rate, and returns whether the robot may take the edge at all. */
  boolean mayTake(int edge) {
    readUnknown = false;
    if (loaded.ownCensusSuffices()) {
      return true;
    }
    int destination = loaded.sites().edge(edge).to();
    SiteCount there = countOf(destination);
    TripMap trips = loaded.mission().trips();
    return read(there)
        && admits(there)
        && reach.mayGo(
            now, trips.placeOf(site), trips.placeOf(destination), here.singlesOutThisRobot());
  }

  /** A site where robots have vanished admits one: that which its first neighbour singles out. */
  private boolean admits(SiteCount there) {
    if (there.health() != SiteHealth.PROBING) {
      return there.health().admitsRobots();
    }
    int[] origins = loaded.sites().predecessors(there.site());
    int sender =
        Arrays.stream(origins)
            .filter(origin -> loaded.mission().withoutWaypoints().targetShare(origin) > 0)
            .findFirst()
            .orElse(origins[0]);
    return there.robots() == 0
        && sender == site
        && here.singlesOutThisRobot()
        && now - here.singledOutSince() > Timing.nanos(LAGS_BEFORE_A_PROBE * lagSeconds());
  }

  /** The site where a trip that begins with this edge ends. */
  int goalAlong(int edge) {
    return invitations.drawGoal(edge).orElse(loaded.sites().edge(edge).to());
  }

  /** Whether robots have vanished at the goal, so that one which goes there may vanish too. */
  boolean isProbed(int goal) {
    return invitations.asksForAProbeOf(goal)
        || (Arrays.binarySearch(neighbours, goal) >= 0 && !countOf(goal).health().keepsItsShare());
  }

  boolean readUnknown() {
    return readUnknown;
  }

  /** When the first count read in this round goes stale. */
  long freshUntil() {
    return freshUntil;
  }

  int swarmSize() {
    return here.swarmSize();
  }

  @Override
  public double share(int other) {
    SiteCount count = countOf(other);
    readUnknown |= !read(count);
    // The count of its own site may be from just before the robot came.
    return (double) Math.max(count.robots(), other == site ? 1 : 0) / swarmSize();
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
        .map(count -> reading(count, target[count.site()]))
        .toList();
  }

  private Decision.Reading reading(SiteCount count, int target) {
    Decision.Reading.Builder reading =
        Decision.Reading.newBuilder()
            .setSite(loaded.sites().name(count.site()))
            .setCount(count.robots())
            .setTarget(target)
            .setAgeSeconds(Timing.seconds(now - count.heardAt()));
    count.describeSource(reading);
    return reading.build();
  }

  private boolean read(SiteCount count) {
    if (!isKnown(count)) {
      return false;
    }
    freshUntil = Math.min(freshUntil, count.knownUntil());
    return true;
  }

  private boolean isKnown(SiteCount count) {
    return now < count.knownUntil();
  }

  private SiteCount countOf(int other) {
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
