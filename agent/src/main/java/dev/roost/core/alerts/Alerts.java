package dev.roost.core.alerts;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.step.Outbox;
import dev.roost.core.step.Output;
import dev.roost.document.Spelling;
import dev.roost.proto.Alert;
import dev.roost.proto.AlertSubject;
import dev.roost.proto.Presence;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The alerts that stand now. Only a change is reported, so a lasting fault is said once. */
public final class Alerts {
  private static final int MOST_NAMED = 5;

  private final Outbox outbox;

  /** For the alerts that are about a site or a lane, by the alert's name. */
  private final Map<String, Subject> subjects = new TreeMap<>();

  private int standing;
  private int changes;

  private static final class Subject {
    String text = "";

    void sync(SnapshotCodec state) {
      text = state.sync(text);
    }
  }

  public Alerts(Outbox outbox) {
    this.outbox = outbox;
  }

  /** The first few of these robots or places, as the subject of an alert. */
  public static String some(List<String> names) {
    return Spelling.some(names, MOST_NAMED);
  }

  public void set(Alert alert, boolean raised, String detail) {
    if (raised != stands(alert)) {
      standing ^= 1 << alert.getNumber();
      changes++;
      outbox.add(new Output.Alerted(alert, raised, raised ? detail : ""));
    }
  }

  /** Raises the alert anew whenever its subject changes, and clears it for an empty one. */
  public void setSubject(Alert alert, String subject, Supplier<String> detail) {
    if (!subject.equals(subjectOf(alert))) {
      clear(alert);
      subjects.computeIfAbsent(alert.name(), any -> new Subject()).text = subject;
      set(alert, !subject.isEmpty(), subject.isEmpty() ? "" : detail.get());
    }
  }

  private String subjectOf(Alert alert) {
    return stands(alert) ? subjects.getOrDefault(alert.name(), new Subject()).text : "";
  }

  public void clear(Alert alert) {
    set(alert, false, "");
  }

  public boolean stands(Alert alert) {
    return (standing & 1 << alert.getNumber()) != 0;
  }

  /** Rises whenever an alert is raised or cleared. */
  public int changes() {
    return changes;
  }

  public void addTo(Presence.Builder presence) {
    for (int left = standing; left != 0; left &= left - 1) {
      Alert alert = Objects.requireNonNull(Alert.forNumber(Integer.numberOfTrailingZeros(left)));
      presence.addAlerts(alert);
      if (!subjectOf(alert).isEmpty()) {
        presence.addAlertSubjects(
            AlertSubject.newBuilder().setAlert(alert).setSubject(subjectOf(alert)));
      }
    }
  }

  public void sync(SnapshotCodec state) {
    state.sync(subjects, alert -> new Subject(), Subject::sync);
    standing = state.sync(standing);
    changes = state.sync(changes);
  }
}
