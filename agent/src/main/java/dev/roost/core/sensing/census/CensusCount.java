package dev.roost.core.sensing.census;

import static dev.roost.core.time.Timing.LONG_AGO;

import dev.roost.core.context.AgentContext;
import dev.roost.core.sensing.SiteCount;
import dev.roost.core.sensing.SiteHealth;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.OrderPrecedence;
import dev.roost.core.wire.SiteFlags;
import dev.roost.proto.Decision;
import dev.roost.proto.Orders;
import dev.roost.proto.Route;
import java.util.List;

/** A site's latest census, read as its count. */
record CensusCount(AgentContext context, LatestCensus latest) implements SiteCount {
  @Override
  public int site() {
    return latest.site();
  }

  @Override
  public boolean isFollowed() {
    return latest.isKept();
  }

  @Override
  public long heardAt() {
    return latest.heardAt();
  }

  @Override
  public long knownUntil() {
    boolean sameMission = latest.census().getFingerprint() == context.loaded().fingerprint();
    return sameMission ? latest.heardAt() + Timing.STALE : LONG_AGO;
  }

  @Override
  public int robots() {
    return latest.census().getCount();
  }

  @Override
  public int swarmSize() {
    return latest.census().getSwarmSize();
  }

  @Override
  public SiteHealth health() {
    // A census that has just been heard is not silent, whatever it says.
    return SiteHealth.of(latest.census().getFlags() & ~SiteFlags.SILENT);
  }

  @Override
  public boolean isOfNewerOrders() {
    Orders theirs = latest.census().getOrders();
    return OrderPrecedence.compareControls(theirs, context.orders()) > 0
        || OrderPrecedence.compareRevisions(theirs, context.orders()) > 0;
  }

  @Override
  public boolean singlesOutThisRobot() {
    String successor = latest.census().getSuccessor();
    return successor.isEmpty() || successor.equals(context.id());
  }

  @Override
  public long singledOutSince() {
    return latest.successorSince();
  }

  @Override
  public List<Route> routes() {
    return latest.census().getRoutesList();
  }

  @Override
  public void describeSource(Decision.Reading.Builder reading) {
    reading.setCounter(latest.counter()).setVersion(latest.census().getVersion());
  }
}
