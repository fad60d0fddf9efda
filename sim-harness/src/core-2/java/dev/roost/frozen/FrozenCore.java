package dev.roost.frozen;

import com.google.protobuf.ByteString;
import dev.roost.InputException;
import dev.roost.core.Agent;
import dev.roost.core.AgentSetup;
import dev.roost.core.MissionLoader;
import dev.roost.core.RobotMemory;
import dev.roost.core.wire.TopicNames;
import dev.roost.core.wire.Wire;
import dev.roost.harness.released.AgentStart;
import dev.roost.harness.released.CustomLawGate;
import dev.roost.harness.released.LoggedAgent;
import dev.roost.harness.released.LoggedCore;
import dev.roost.law.Law;
import dev.roost.law.Laws;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.mission.MissionWriter;

/** The entry point of core-2.jar. It compiles against release 0.2, by scripts/freeze-core. */
public final class FrozenCore implements LoggedCore {
  private static final String VERSION = "0.2.0";

  private final MissionLoader loader;

  public FrozenCore() {
    this(CustomLawGate.OPEN);
  }

  private FrozenCore(CustomLawGate gate) {
    loader = new MissionLoader(mission -> lawOf(mission, gate));
  }

  @Override
  public LoggedAgent restore(ByteString snapshot) {
    return new FrozenAgent(Agent.restore(snapshot, loader));
  }

  @Override
  public LoggedAgent start(AgentStart start, long nowNanos) {
    RobotMemory memory =
        new RobotMemory(start.site(), start.revision(), start.control(), start.ledger());
    AgentSetup setup =
        new AgentSetup(
            start.id(),
            start.boot(),
            start.seed(),
            memory,
            start.operatorKey(),
            AgentSetup.DEFAULT_MOVE_TIMEOUT_SECONDS,
            VERSION);
    return new FrozenAgent(new Agent(setup, loader, nowNanos));
  }

  @Override
  public LoggedCore behind(CustomLawGate gate) {
    return new FrozenCore(gate);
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

  private static Law lawOf(Mission mission, CustomLawGate gate) {
    if (!(mission.law() instanceof LawSpec.Custom custom)) {
      return Laws.of(mission);
    }
    gate.refusal()
        .ifPresent(
            reason -> {
              throw new InputException(reason);
            });
    try {
      return Laws.of(mission);
    } catch (InputException unavailable) {
      gate.missing(custom.name(), String.valueOf(unavailable.getMessage()));
      throw unavailable;
    }
  }
}
