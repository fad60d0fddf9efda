package dev.roost.robot;

import dev.roost.Internal;
import java.util.function.LongConsumer;

/**
 * Stands between an agent and its brokers, so that an emulation can lose, delay or double messages.
 */
@Internal
public interface MessageFilter {
  MessageFilter NONE = (incoming, deliverAfterNanos) -> deliverAfterNanos.accept(0);

  /** Called on the agent's thread for each message, which is delivered once for each call made. */
  void pass(boolean incoming, LongConsumer deliverAfterNanos);
}
