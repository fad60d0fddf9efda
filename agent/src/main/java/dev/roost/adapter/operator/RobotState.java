package dev.roost.adapter.operator;

import dev.roost.core.time.Timing;
import dev.roost.proto.Alert;
import dev.roost.proto.Presence;
import java.util.List;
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

  public boolean isTravelling() {
    return !presence.getOrigin().isEmpty();
  }
}
