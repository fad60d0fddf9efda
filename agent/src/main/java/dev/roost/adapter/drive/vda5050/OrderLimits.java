package dev.roost.adapter.drive.vda5050;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What a vehicle's orders may hold and how often they may come, by its factsheet and refusals. */
final class OrderLimits {
  private static final Logger LOG = LoggerFactory.getLogger(Vda5050Drive.class);
  private static final long FACTSHEET_NANOS = SECONDS.toNanos(3);

  /** A refusal stays in the state until an order is accepted, so only time can end this fault. */
  private static final long FAULT_NANOS = SECONDS.toNanos(60);

  /** Two messages may arrive closer together than they were sent. */
  private static final long JITTER_NANOS = MILLISECONDS.toNanos(50);

  private Factsheet factsheet = Factsheet.UNKNOWN;
  private boolean hasFactsheet;
  private @Nullable Long askedAtNanos;
  private @Nullable Long orderedAtNanos;
  private final Set<OptionalField> refused = EnumSet.noneOf(OptionalField.class);
  private @Nullable String fault;
  private long faultAtNanos;
  private boolean warnedOfSpeed;

  void hear(Factsheet news) {
    if (!news.equals(factsheet)) {
      refused.clear();
      fault = null;
    }
    factsheet = news;
    hasFactsheet = true;
  }

  /** The fields for a new order. */
  Set<OptionalField> fields(VehicleState state) {
    Set<OptionalField> fields = EnumSet.noneOf(OptionalField.class);
    fields.addAll(factsheet.fields());
    // Many factsheets do not list it, though their vehicles cannot do without.
    if (state.position() != null) {
      fields.add(OptionalField.POSITION);
    }
    fields.removeAll(refused);
    if (!fields.contains(OptionalField.SPEED) && !warnedOfSpeed) {
      warnedOfSpeed = true;
      LOG.warn("the vehicle takes no speed limits in orders; set any max_speed on the vehicle");
    }
    return fields;
  }

  /** Leaves out the fields that a refusal names, and says whether that changes the order. */
  boolean leaveOut(VehicleError refusal, Set<OptionalField> sent) {
    refused.addAll(refusal.unsupportedFields());
    return refusal.unsupportedFields().stream().anyMatch(sent::contains);
  }

  /** No field is left to try without, so those that were named may not have been the cause. */
  void giveUp(VehicleError refusal, String reason, long nowNanos) {
    refused.clear();
    if (refusal.blamesTheMessage()) {
      fault = reason;
      faultAtNanos = nowNanos;
      askedAtNanos = null;
    }
  }

  /** Why the vehicle would refuse an order along any lane. */
  Optional<String> fault(long nowNanos) {
    return Optional.ofNullable(fault).filter(any -> nowNanos - faultAtNanos < FAULT_NANOS);
  }

  boolean mayAskForFactsheet() {
    return !hasFactsheet && askedAtNanos == null;
  }

  void asked(long nowNanos) {
    askedAtNanos = nowNanos;
  }

  void ordered(long nowNanos) {
    orderedAtNanos = nowNanos;
  }

  boolean allowOrder(long nowNanos) {
    long intervalNanos = Math.round(intervalSeconds() * 1e9);
    return (hasFactsheet || hasPassed(FACTSHEET_NANOS, askedAtNanos, nowNanos))
        && (intervalNanos == 0
            || hasPassed(intervalNanos + JITTER_NANOS, orderedAtNanos, nowNanos));
  }

  double intervalSeconds() {
    return factsheet.orderIntervalSeconds();
  }

  /** NaN if the factsheet does not give it. */
  double vehicleLengthMetres() {
    return factsheet.lengthMetres();
  }

  private static boolean hasPassed(long nanos, @Nullable Long sinceNanos, long nowNanos) {
    return sinceNanos == null || nowNanos - sinceNanos >= nanos;
  }
}
