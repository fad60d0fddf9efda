package dev.roost.core.wire;

import com.google.protobuf.InvalidProtocolBufferException;
import dev.roost.proto.Census;
import dev.roost.proto.Claim;
import dev.roost.proto.Control;
import dev.roost.proto.Envelope;
import dev.roost.proto.Goodbye;
import dev.roost.proto.Holding;
import dev.roost.proto.Ledger;
import dev.roost.proto.LedgerVersion;
import dev.roost.proto.Orders;
import dev.roost.proto.Presence;
import dev.roost.proto.Relay;
import dev.roost.proto.Revision;
import java.util.Optional;

/** Wraps messages for sending, and admits only sound ones on receipt. */
public final class Wire {
  public static final int PROTOCOL = 1;

  /** The largest payload that may carry a mission. */
  public static final int MAX_MISSION_BYTES = 1 << 20;

  /** The most robots that a message may count. */
  public static final int MAX_COUNT = 10_000_000;

  private static final int MAX_RELAY_BYTES = 1 << 18;
  private static final int MAX_OTHER_BYTES = 1 << 15;

  /** The highest version, sequence or number of an order. */
  public static final long MAX_SERIAL = 1L << 53;

  /** A century, which still fits in nanoseconds. */
  public static final long MAX_MILLIS = 100 * 365 * 86_400_000L;

  private Wire() {}

  public static Envelope wrap(Presence presence) {
    return envelope().setPresence(presence).build();
  }

  public static Envelope wrap(Census census) {
    return envelope().setCensus(census).build();
  }

  public static Envelope wrap(Relay relay) {
    return envelope().setRelay(relay).build();
  }

  public static Envelope wrap(Claim claim) {
    return envelope().setClaim(claim).build();
  }

  public static Envelope wrap(Ledger ledger) {
    return envelope().setLedger(ledger).build();
  }

  public static Envelope wrap(Revision revision) {
    return envelope().setRevision(revision).build();
  }

  public static Envelope wrap(Control control) {
    return envelope().setControl(control).build();
  }

  /** The last will of one connection. */
  public static Envelope goodbye(long boot, int session) {
    return envelope().setGoodbye(Goodbye.newBuilder().setBoot(boot).setSession(session)).build();
  }

  /** A robot's own word that it is shutting down. */
  public static Envelope stopping(long boot, int session) {
    return envelope()
        .setGoodbye(Goodbye.newBuilder().setBoot(boot).setSession(session).setStopping(true))
        .build();
  }

  /** The message, unless it is oversized, malformed, out of range or wrong for its topic. */
  public static Optional<Envelope> decode(Topic topic, byte[] payload) {
    if (payload.length > maxBytes(topic.kind())) {
      return Optional.empty();
    }
    try {
      return Optional.of(Envelope.parseFrom(payload))
          .filter(message -> message.getProtocol() == PROTOCOL && suits(topic.kind(), message));
    } catch (InvalidProtocolBufferException malformed) {
      return Optional.empty();
    }
  }

  private static Envelope.Builder envelope() {
    return Envelope.newBuilder().setProtocol(PROTOCOL);
  }

  private static int maxBytes(Topic.Kind kind) {
    return switch (kind) {
      case MISSION, CATCHUP, LEDGER -> MAX_MISSION_BYTES;
      case RELAY -> MAX_RELAY_BYTES;
      default -> MAX_OTHER_BYTES;
    };
  }

  private static boolean suits(Topic.Kind kind, Envelope message) {
    return switch (kind) {
      case PRESENCE -> message.hasPresence() && sound(message.getPresence());
      case CENSUS -> message.hasCensus() && sound(message.getCensus());
      case RELAY -> message.hasRelay() && sound(message.getRelay());
      case CLAIM -> message.hasClaim() && sound(message.getClaim());
      case LEDGER -> message.hasLedger() && sound(message.getLedger());
      case GOODBYE -> message.hasGoodbye();
      case MISSION -> message.hasRevision() && isSerial(message.getRevision().getNumber());
      case CONTROL -> message.hasControl() && isSerial(message.getControl().getEpoch());
      case CATCHUP -> suits(Topic.Kind.MISSION, message) || suits(Topic.Kind.CONTROL, message);
    };
  }

  private static boolean sound(Presence presence) {
    return !presence.getSite().isEmpty()
        && isSerial(presence.getSequence())
        && within(presence.getUptimeMs(), MAX_MILLIS)
        && sound(presence.getOrders());
  }

  private static boolean sound(Census census) {
    return isSerial(census.getVersion())
        && within(census.getCount(), MAX_COUNT)
        && within(census.getSwarmSize(), MAX_COUNT)
        && within(census.getMissing(), census.getCount())
        && census.getDistance() >= 0
        && within(census.getMissionTimeMs(), MAX_MILLIS)
        && sound(census.getOrders())
        && census.getDeadSpotsList().stream().allMatch(spot -> within(spot.getCount(), MAX_COUNT))
        && census.getRoutesList().stream().allMatch(route -> within(route.getMoves(), MAX_COUNT));
  }

  private static boolean sound(Relay relay) {
    int sites = relay.getVersionsCount();
    if (relay.getCountsCount() != sites) {
      return false;
    }
    for (int site = 0; site < sites; site++) {
      if (!isSerial(relay.getVersions(site)) || !within(relay.getCounts(site), MAX_COUNT)) {
        return false;
      }
    }
    return relay.getSilentList().stream().allMatch(site -> within(site, sites - 1L))
        && soundEntries(relay);
  }

  private static boolean soundEntries(Relay relay) {
    int entries = relay.getSitesCount();
    if (relay.getSiteVersionsCount() != entries
        || relay.getSiteCountsCount() != entries
        || relay.getSiteFlagsCount() != entries) {
      return false;
    }
    for (int k = 0; k < entries; k++) {
      if (relay.getSites(k) < 0
          || !isSerial(relay.getSiteVersions(k))
          || !within(relay.getSiteCounts(k), MAX_COUNT)) {
        return false;
      }
    }
    return true;
  }

  private static boolean sound(Claim claim) {
    return isSerial(claim.getSequence())
        && isSerial(claim.getPromised())
        && sound(claim.getVersion())
        && sound(claim.getHolding())
        && claim.getStraysList().stream()
            .allMatch(stray -> sound(stray) && !stray.getRobot().isEmpty());
  }

  private static boolean sound(Ledger ledger) {
    return isSerial(ledger.getBid())
        && sound(ledger.getVersion())
        && within(ledger.getAgreed(), ledger.getVersion().getSerial())
        && within(ledger.getSince(), ledger.getVersion().getSerial())
        && within(ledger.getLasting(), ledger.getVersion().getSerial())
        && ledger.getHoldingsList().stream().allMatch(Wire::sound);
  }

  private static boolean sound(LedgerVersion version) {
    return isSerial(version.getBallot()) && isSerial(version.getSerial());
  }

  private static boolean sound(Holding holding) {
    boolean onAnEdge =
        holding.getSetOut() || holding.getFellBack() || holding.getMoving() || holding.getHalted();
    return holding.getWayCount() > (onAnEdge ? 1 : 0)
        && holding.getRequest() >= 0
        && holding.getStep() >= 0
        && within(holding.getEnergy().getPercent(), 100)
        && holding.getEnergy().getRunSeconds() >= 0
        && holding.getEnergy().getWaySeconds() >= 0;
  }

  private static boolean sound(Orders orders) {
    return isSerial(orders.getRevision()) && isSerial(orders.getEpoch());
  }

  private static boolean isSerial(long value) {
    return within(value, MAX_SERIAL);
  }

  private static boolean within(long value, long max) {
    return value >= 0 && value <= max;
  }
}
