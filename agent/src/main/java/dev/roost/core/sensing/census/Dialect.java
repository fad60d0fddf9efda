package dev.roost.core.sensing.census;

import dev.roost.core.sensing.SiteHealth;
import dev.roost.proto.Presence;
import dev.roost.proto.Relay;

/**
 * Where counters may have to depart from today's protocol, for robots of an older release. The
 * defaults are today's protocol.
 */
public interface Dialect {
  Dialect TODAY = new Dialect() {};

  /** Whether the sender needs this dialect. The whole swarm then speaks it. */
  default boolean isNeededBy(Presence presence) {
    return false;
  }

  /** A relay in today's form. It may have come in this dialect's, whichever is spoken now. */
  default Relay read(Relay relay, SwarmTable table) {
    return relay;
  }

  /** Whether the whole table goes out on every beat, and not only news. */
  default boolean repeatsTheTable() {
    return false;
  }

  /** Adds what this dialect needs to a relay of the whole table. */
  default void addTo(Relay.Builder whole, SwarmTable table) {}

  /** Whether an empty site may send its census less often. */
  default boolean allowsSlowBeat() {
    return true;
  }

  default SiteHealth health(int flags) {
    return SiteHealth.of(flags);
  }
}
