package dev.roost.core;

import dev.roost.core.census.CensusParticipant;
import dev.roost.core.census.LatestCensus;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.OrderPrecedence;
import dev.roost.law.LocalView;
import dev.roost.proto.Census;
import dev.roost.proto.Decision;
import dev.roost.proto.Route;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The censuses of a robot's site and its neighbours, as a law sees them. It notes when a law reads
 * one that is unknown, so that the rate can be voided.
 */
final class NeighbourhoodView implements LocalView {
  private final SharedParts context;
  private final int site;
  private final int[] edges;
  private final int[] neighbours;
  private final LatestCensus here;
  private final LatestCensus[] around;
  private final long invitedAfter;
  private long now;
  private long freshUntil;
  private boolean readUnknown;

  /**
   * Looks around the robot's site, which must be on the map.
   *
   * @param invitedAfter routes heard before this were for an earlier stay at the site
   */
  NeighbourhoodView(SharedParts context, CensusParticipant participant, long invitedAfter) {
    this.context = context;
    site = participant.home();
    this.invitedAfter = invitedAfter;
    edges = context.loaded().graph().edgesOut(site);
    neighbours = context.loaded().graph().neighbours(site);
    here = latest(participant, site);
    around =
        Arrays.stream(neighbours)
            .mapToObj(each -> latest(participant, each))
            .toArray(LatestCensus[]::new);
  }

  private LatestCensus latest(CensusParticipant participant, int site) {
    return Objects.requireNonNull(participant.latest(context.loaded().graph().name(site)));
  }

  /** False once the robot has forgotten all censuses. */
  boolean isCurrent() {
    return here.isKept();
  }

  int site() {
    return site;
  }

  /** The edges out of the site. Only lent. */
  int[] edges() {
    return edges;
  }

  /** Starts a round of readings, and returns whether the robot's own site is known. */
  boolean lookAt(long now) {
    this.now = now;
    freshUntil = Timing.NEVER;
    Census census = here.census();
    return read(here)
        && census.getSwarmSize() > 0
        && OrderPrecedence.compareControls(census.getOrders(), context.orders()) <= 0
        && OrderPrecedence.compareRevisions(census.getOrders(), context.orders()) <= 0;
  }

  /** Starts the readings for one rate, and returns whether the edge's far end is known. */
  boolean lookTowards(int destination) {
    readUnknown = false;
    return read(latestOf(destination));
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
    Census census = here.census();
    for (int i = 0; i < census.getRoutesCount() && here.heardAt() > invitedAfter; i++) {
      Route route = census.getRoutes(i);
      if (route.getEdge() == edge && route.getOpen()) {
        return Math.min(1, (double) route.getMoves() / Math.max(1, census.getCount()));
      } else if (route.getEdge() == edge) {
        return route.getRobotsList().contains(context.id()) ? 1 : 0;
      }
    }
    return 0;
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
    int[] target = context.loaded().targetCounts(swarmSize());
    return Stream.concat(Stream.of(here), Arrays.stream(around))
        .filter(this::isKnown)
        .map(
            latest ->
                Decision.Reading.newBuilder()
                    .setSite(context.loaded().graph().name(latest.site()))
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
    freshUntil = Math.min(freshUntil, latest.staleAt());
    return true;
  }

  private boolean isKnown(LatestCensus latest) {
    return now < latest.staleAt()
        && latest.census().getFingerprint() == context.loaded().fingerprint();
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
