package dev.roost.frozen;

import com.google.protobuf.ByteString;
import dev.roost.core.Agent;
import dev.roost.core.AgentSetup;
import dev.roost.core.Memory;
import dev.roost.core.MissionLoader;
import dev.roost.harness.released.LoggedAgent;
import dev.roost.harness.released.LoggedCore;
import dev.roost.mission.MissionReader;
import dev.roost.mission.MissionWriter;
import dev.roost.proto.Control;
import dev.roost.proto.Revision;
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
  public LoggedAgent start(
      String id,
      long boot,
      long seed,
      String site,
      Revision revision,
      Control control,
      ByteString operatorKey,
      long nowNanos) {
    Memory memory = new Memory(site, revision, control);
    AgentSetup setup =
        new AgentSetup(
            id, boot, seed, memory, operatorKey, AgentSetup.DEFAULT_MOVE_TIMEOUT_SECONDS);
    return new FrozenAgent(new Agent(setup, loader, nowNanos));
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
