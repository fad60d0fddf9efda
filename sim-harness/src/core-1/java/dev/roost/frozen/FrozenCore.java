package dev.roost.frozen;

import com.google.protobuf.ByteString;
import dev.roost.core.Agent;
import dev.roost.core.AgentSetup;
import dev.roost.core.Memory;
import dev.roost.core.MissionLoader;
import dev.roost.harness.released.AgentStart;
import dev.roost.harness.released.CustomLawGate;
import dev.roost.harness.released.LoggedAgent;
import dev.roost.harness.released.LoggedCore;
import dev.roost.mission.MissionReader;
import dev.roost.mission.MissionWriter;
import dev.roost.wire.TopicNames;
import dev.roost.wire.Wire;

/** The entry point of core-1.jar. It compiles against release 0.1, by scripts/freeze-core. */
public final class FrozenCore implements LoggedCore {
  private final MissionLoader loader = new MissionLoader();

  public FrozenCore() {}

  @Override
  public LoggedAgent restore(ByteString snapshot) {
    return new FrozenAgent(Agent.restore(snapshot, loader));
  }

  @Override
  public LoggedAgent start(AgentStart start, long nowNanos) {
    Memory memory = new Memory(start.site(), start.revision(), start.control());
    AgentSetup setup =
        new AgentSetup(
            start.id(),
            start.boot(),
            start.seed(),
            memory,
            start.operatorKey(),
            AgentSetup.DEFAULT_MOVE_TIMEOUT_SECONDS);
    return new FrozenAgent(new Agent(setup, loader, nowNanos));
  }

  /** Release 0.1 has no custom laws. */
  @Override
  public LoggedCore behind(CustomLawGate gate) {
    return new FrozenCore();
  }

  @Override
  public boolean accepts(String swarm, String topic, byte[] payload) {
    return new TopicNames(swarm)
        .parse(topic)
        .flatMap(known -> Wire.decode(known, payload))
        .isPresent();
  }

  @Override
  public String asDeployed(String mission) {
    return MissionWriter.write(MissionReader.parse(mission, "mission", warning -> {}));
  }
}
