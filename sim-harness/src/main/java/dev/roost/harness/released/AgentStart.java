package dev.roost.harness.released;

import com.google.protobuf.ByteString;
import dev.roost.proto.Control;
import dev.roost.proto.Ledger;
import dev.roost.proto.Revision;

/**
 * What an agent of any release is told at its start. The frozen jars are compiled against this.
 *
 * @param ledger as the robot saved it; release 0.1 has none
 * @param operatorKey empty if orders are not signed
 */
public record AgentStart(
    String id,
    long boot,
    long seed,
    String site,
    Revision revision,
    Control control,
    Ledger ledger,
    ByteString operatorKey) {}
