package dev.roost.core;

import dev.roost.census.CensusBoard;
import dev.roost.census.Timing;
import dev.roost.census.Watch;
import dev.roost.law.LocalView;
import dev.roost.proto.Census;
import dev.roost.proto.Decision;
import dev.roost.proto.Route;
import dev.roost.wire.Precedence;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The censuses of a robot's site and its neighbours, as a law sees them. It notes when a law reads
 * one that is unknown, so that the rate can be voided.
 */
final class Surroundings implements LocalView {
  private final Context self;
  private final int site;
  private final int[] neighbours;
  private final Watch here;
  private final Watch[] around;
  private final long invitedAfter;
  private long now;
  private long freshUntil;
  private boolean readUnknown;

  /**
   * Looks around the robot's site, which must be on the map.
   *
   * @param invitedAfter routes heard before this were for an earlier stay at the site
   */
  Surroundings(Context self, CensusBoard board, long invitedAfter) {
    this.self = self;
    site = board.home();
    this.invitedAfter = invitedAfter;
    neighbours = self.terms().graph().neighbours(site);
    here = watch(board, site);
    around = Arrays.stream(neighbours).mapToObj(each -> watch(board, each)).toArray(Watch[]::new);
  }

  private Watch watch(CensusBoard board, int site) {
    return Objects.requireNonNull(board.watch(self.terms().graph().name(site)));
  }

  /** False once the board has started afresh. */
  boolean isCurrent() {
    return here.isKept();
  }

  int site() {
    return site;
  }

  /** Starts a round of readings, and returns whether the robot's own site is known. */
  boolean lookAt(long now) {
    this.now = now;
    freshUntil = Timing.NEVER;
    Census census = here.census();
    return read(here)
        && census.getSwarmSize() > 0
        && Precedence.compareControls(census.getOrders(), self.orders()) <= 0
        && Precedence.compareRevisions(census.getOrders(), self.orders()) <= 0;
  }

  /** Starts the readings for one rate, and returns whether the edge's far end is known. */
  boolean lookTowards(int destination) {
    readUnknown = false;
    return read(watchOf(destination));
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
    Watch watch = watchOf(other);
    readUnknown |= !read(watch);
    // The census of its own site may be from just before the robot came.
    return (double) Math.max(watch.census().getCount(), other == site ? 1 : 0) / swarmSize();
  }

  @Override
  public double invitation(int edge) {
    Census census = here.census();
    for (int i = 0; i < census.getRoutesCount() && here.heardAt() > invitedAfter; i++) {
      Route route = census.getRoutes(i);
      if (route.getEdge() == edge && route.getOpen()) {
        return Math.min(1, (double) route.getMoves() / Math.max(1, census.getCount()));
      } else if (route.getEdge() == edge) {
        return route.getRobotsList().contains(self.id()) ? 1 : 0;
      }
    }
    return 0;
  }

  @Override
  public double lagSeconds() {
    return self.link().lagSeconds();
  }

  @Override
  public double missionSeconds() {
    return self.clock().seconds();
  }

  List<Decision.Reading> readings() {
    int[] target = self.terms().targetCounts(swarmSize());
    return Stream.concat(Stream.of(here), Arrays.stream(around))
        .filter(this::isKnown)
        .map(
            watch ->
                Decision.Reading.newBuilder()
                    .setSite(self.terms().graph().name(watch.site()))
                    .setCount(watch.census().getCount())
                    .setTarget(target[watch.site()])
                    .setAgeSeconds(Timing.seconds(now - watch.heardAt()))
                    .setCounter(watch.counter())
                    .setVersion(watch.census().getVersion())
                    .build())
        .toList();
  }

  private boolean read(Watch watch) {
    if (!isKnown(watch)) {
      return false;
    }
    freshUntil = Math.min(freshUntil, watch.staleAt());
    return true;
  }

  private boolean isKnown(Watch watch) {
    return now < watch.staleAt() && watch.census().getFingerprint() == self.terms().fingerprint();
  }

  private Watch watchOf(int other) {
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
