package dev.roost.core;

import com.google.protobuf.ByteString;
import dev.roost.InputException;
import dev.roost.core.orders.MissionLoader;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.step.AgentSetup;
import dev.roost.core.step.RobotMemory;

/** The head of a snapshot: what is needed to construct the agent that the rest is loaded into. */
final class Snapshots {
  private static final AgentSetup BLANK =
      new AgentSetup("", 0, 0, RobotMemory.fresh("", "", false));

  private Snapshots() {}

  static ByteString save(Agent agent) {
    return SnapshotCodec.save(
        state -> {
          state.sync(Agent.CORE_VERSION);
          sync(state, agent.setup());
          sync(state, agent.memory());
          agent.sync(state);
        });
  }

  static Agent restore(ByteString snapshot, MissionLoader loader) {
    SnapshotCodec state = SnapshotCodec.loading(snapshot);
    int version = state.sync(0);
    if (version != Agent.CORE_VERSION) {
      throw new InputException(
          "the snapshot is from core version " + version + ", and this is " + Agent.CORE_VERSION);
    }
    AgentSetup setup = sync(state, BLANK);
    Agent agent = new Agent(setup, sync(state, BLANK.memory()), loader);
    agent.sync(state);
    return agent;
  }

  private static AgentSetup sync(SnapshotCodec state, AgentSetup setup) {
    return new AgentSetup(
        state.sync(setup.id()),
        state.sync(setup.boot()),
        state.sync(setup.seed()),
        sync(state, setup.memory()),
        state.sync(setup.operatorKey()),
        state.sync(setup.moveTimeoutSeconds()),
        state.sync(setup.hasDisk()),
        state.sync(setup.version()));
  }

  private static RobotMemory sync(SnapshotCodec state, RobotMemory memory) {
    return new RobotMemory(
        state.sync(memory.site()),
        state.sync(memory.revision()),
        state.sync(memory.control()),
        state.sync(memory.ledger()));
  }
}
