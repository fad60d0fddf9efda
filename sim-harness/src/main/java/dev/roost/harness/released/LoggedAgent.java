package dev.roost.harness.released;

import com.google.protobuf.ByteString;
import dev.roost.proto.Control;
import dev.roost.proto.Ledger;
import dev.roost.proto.LogEntry.Step;
import dev.roost.proto.Revision;

/**
 * An agent of any release, spoken to in the messages of a log, which all releases share. The frozen
 * jars are compiled against this, so a change to it needs scripts/freeze-core.
 */
public interface LoggedAgent {
  /** Takes the step's input and nothing else of it, and returns the step as the agent logs it. */
  Step step(long nowNanos, Step given);

  ByteString snapshot();

  Revision revision();

  Control control();

  /** What the agent would save of the ledger now. */
  Ledger ledger();

  /** Whether nothing is wrong that would keep the robot from work. */
  boolean isFit();
}
