package dev.roost.harness.released;

import com.google.protobuf.ByteString;
import dev.roost.InputException;
import dev.roost.core.Agent;
import dev.roost.core.orders.MissionLoader;
import dev.roost.core.step.AgentSetup;
import dev.roost.core.step.RobotMemory;
import dev.roost.core.wire.TopicNames;
import dev.roost.core.wire.Wire;
import dev.roost.law.Law;
import dev.roost.law.Laws;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.mission.MissionWriter;

/** Today's core, behind the same face as the released ones. */
public final class TodaysCore implements LoggedCore {
  private final String version;
  private final MissionLoader loader;

  /** The agents that it starts say that they are of this version of Roost. */
  public TodaysCore(String version) {
    this(version, CustomLawGate.OPEN);
  }

  private TodaysCore(String version, CustomLawGate gate) {
    this.version = version;
    loader = new MissionLoader(mission -> lawOf(mission, gate));
  }

  @Override
  public LoggedAgent restore(ByteString snapshot) {
    return new TodaysAgent(Agent.restore(snapshot, loader));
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
            false,
            version);
    return new TodaysAgent(new Agent(setup, loader, nowNanos));
  }

  @Override
  public LoggedCore behind(CustomLawGate gate) {
    return new TodaysCore(version, gate);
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
