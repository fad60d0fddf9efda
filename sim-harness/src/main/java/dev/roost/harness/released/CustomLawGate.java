package dev.roost.harness.released;

import java.util.Optional;

/**
 * Stands between an agent and the custom laws of this machine, which need not be those that its
 * robot had. The frozen jars are compiled against this.
 */
public interface CustomLawGate {
  /** Lets every installed law through. */
  CustomLawGate OPEN = new CustomLawGate() {};

  /** Why the agent must refuse the custom law that it is about to load, if it must. */
  default Optional<String> refusal() {
    return Optional.empty();
  }

  /** The law was let through, but cannot be had here. */
  default void missing(String law, String reason) {}
}
