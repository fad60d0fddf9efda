package dev.roost.operator;

import dev.roost.core.time.Timing;
import dev.roost.proto.Alert;
import dev.roost.proto.Duty;
import dev.roost.proto.Presence;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * One robot's latest word.
 *
 * @param gone it has said goodbye since, or the broker has published its last will
 */
public record RobotState(String id, Presence presence, double lastSeenSeconds, boolean gone) {

  /** Neither gone nor silent for so long that its counter would drop it. */
  public boolean isPresent() {
    return !gone && lastSeenSeconds < Timing.seconds(Timing.LEASE);
  }

  /** Its alerts, each with the site or lane that it is about, if there is one. */
  public List<String> alerts(Function<Alert, String> words) {
    return presence.getAlertsList().stream()
        .map(
            alert ->
                words.apply(alert)
                    + presence.getAlertSubjectsList().stream()
                        .filter(subject -> subject.getAlert() == alert)
                        .map(subject -> " (" + subject.getSubject() + ")")
                        .findFirst()
                        .orElse(""))
        .toList();
  }

  /** The far end of the edge that it is on, or else where it stands. */
  public String nextStop() {
    return presence.getNext().isEmpty() ? presence.getSite() : presence.getNext();
  }

  /** Of its software. Only release 0.1 does not say. */
  public String version() {
    return presence.getVersion().isEmpty() ? "0.1.0" : presence.getVersion();
  }

  /** What it does in place of work, if anything. */
  public Duty duty() {
    return presence.getDuty();
  }

  /** Of its battery, in percent. Empty if its drive does not say. */
  public OptionalInt charge() {
    return presence.hasChargePercent()
        ? OptionalInt.of(presence.getChargePercent())
        : OptionalInt.empty();
  }

  /** The place, lane or shared capacity that it stands and waits to enter. */
  public Optional<String> waitsFor() {
    return Optional.of(presence.getWaitsFor()).filter(name -> !name.isEmpty());
  }

  /** Whether its site's census includes it. */
  public boolean isCounted() {
    return !presence.getOutOfService() && duty() == Duty.DUTY_WORK;
  }

  /** Out of service, and not because it charges or is recalled. */
  public boolean isBrokenDown() {
    return presence.getOutOfService() && duty() == Duty.DUTY_WORK;
  }

  /** On an edge. A robot that waits or is paused on its way is travelling, but not driving. */
  public boolean isDriving() {
    return isTravelling() && !nextStop().equals(presence.getOrigin());
  }

  public boolean isTravelling() {
    return !presence.getOrigin().isEmpty();
  }
}
