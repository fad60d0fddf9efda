package dev.roost.harness.emulate;

import java.util.function.Consumer;

/** Where an emulation tells its user what it is doing, and what is wrong. From any thread. */
public record UserMessages(Consumer<String> statuses, Consumer<String> warnings) {
  void status(String message) {
    statuses.accept(message);
  }

  void warn(String message) {
    warnings.accept(message);
  }
}
