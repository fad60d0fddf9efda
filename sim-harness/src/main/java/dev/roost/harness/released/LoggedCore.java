package dev.roost.harness.released;

import com.google.protobuf.ByteString;

/** The agent core of a release. Thread-safe. The frozen jars are compiled against this. */
public interface LoggedCore {
  LoggedAgent restore(ByteString snapshot);

  LoggedAgent start(AgentStart start, long nowNanos);

  /** The same core, with no mission loaded yet, whose agents get custom laws through the gate. */
  LoggedCore behind(CustomLawGate gate);

  /** Whether that release's robots and console take this message, or drop it as unsound. */
  boolean accepts(String swarm, String topic, byte[] payload);

  /** The mission as that release's console would deploy it. Throws if it cannot be read. */
  String asDeployed(String mission);
}
