package dev.roost.core;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.proto.Alert;
import java.util.Arrays;
import java.util.List;

/** The alerts that stand now. Only a change is reported, so a lasting fault is said once. */
final class Alerts {
  private final Outbox outbox;
  private int standing;

  Alerts(Outbox outbox) {
    this.outbox = outbox;
  }

  void set(Alert alert, boolean raised, String detail) {
    if (raised != stands(alert)) {
      standing ^= 1 << alert.getNumber();
      outbox.add(new Output.Alerted(alert, raised, raised ? detail : ""));
    }
  }

  void clear(Alert alert) {
    set(alert, false, "");
  }

  boolean stands(Alert alert) {
    return (standing & 1 << alert.getNumber()) != 0;
  }

  /** Differs whenever the set of alerts does. */
  int bits() {
    return standing;
  }

  List<Alert> list() {
    return standing == 0
        ? List.of()
        : Arrays.stream(Alert.values()).filter(a -> a != Alert.UNRECOGNIZED && stands(a)).toList();
  }

  void sync(SnapshotCodec state) {
    standing = state.sync(standing);
  }
}
