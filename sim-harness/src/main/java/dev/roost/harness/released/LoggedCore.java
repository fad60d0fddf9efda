package dev.roost.harness.released;

import com.google.protobuf.ByteString;
import dev.roost.proto.Control;
import dev.roost.proto.Revision;

/** The agent core of a release. Thread-safe. The frozen jars are compiled against this. */
public interface LoggedCore {
  LoggedAgent restore(ByteString snapshot);

  LoggedAgent start(
      String id,
      long boot,
      long seed,
      String site,
      Revision revision,
      Control control,
      ByteString operatorKey,
      long nowNanos);

  /** Whether that release's robots and console take this message, or drop it as unsound. */
  boolean accepts(String swarm, String topic, byte[] payload);

  /** The mission as that release's console would deploy it. Throws if it cannot be read. */
  String asDeployed(String mission);
}
