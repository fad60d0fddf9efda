package dev.roost.robot;

import dev.roost.core.Agent;
import dev.roost.core.Journal;
import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import dev.roost.drive.DriveEvent;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells people, through SLF4J, what an agent does. */
final class AgentEventLogger implements Journal {
  private static final Logger LOG = LoggerFactory.getLogger(Robot.class);

  private final String id;
  private RobotMemory told;

  AgentEventLogger(String id, RobotMemory memory) {
    this.id = id;
    told = memory;
  }

  @Override
  public void open(Agent agent, long nowNanos, Consumer<Input> inputs) {
    LOG.info(
        "{}: starting at {} under revision {} of {}{}",
        id,
        told.site(),
        told.revision().getNumber(),
        agent.mission().name(),
        told.control().getPaused() ? ", paused" : "");
  }

  @Override
  public void stepped(Agent agent, long nowNanos, Input input, List<Output> outputs) {
    if (input instanceof Input.Drove drove && drove.event() instanceof DriveEvent.Failed failed) {
      LOG.warn("{}: move {} failed: {}", id, failed.move(), failed.reason());
    } else if (input instanceof Input.Stop) {
      LOG.info("{}: stopping at {}", id, told.site());
    }
    outputs.forEach(this::tell);
  }

  private void tell(Output output) {
    if (output instanceof Output.Go go) {
      LOG.info("{}: moving from {} to {}", id, go.move().from().name(), go.move().to().name());
    } else if (output instanceof Output.Cancel cancel) {
      LOG.info("{}: giving up the move to {}", id, cancel.move().to().name());
    } else if (output instanceof Output.StartCharging start) {
      LOG.info("{}: charging at {}", id, start.site().name());
    } else if (output instanceof Output.StopCharging) {
      LOG.info("{}: leaving the charger", id);
    } else if (output instanceof Output.Remember remember) {
      tell(remember.memory());
    } else if (output instanceof Output.Alerted alerted) {
      String alert = alerted.alert().name().replace("ALERT_", "").toLowerCase(Locale.ROOT);
      if (alerted.raised()) {
        LOG.warn("{}: alert {}: {}", id, alert, alerted.detail());
      } else {
        LOG.info("{}: alert {} is over", id, alert);
      }
    }
  }

  private void tell(RobotMemory memory) {
    if (!memory.site().equals(told.site())) {
      LOG.info("{}: now at {}", id, memory.site());
    }
    if (!memory.revision().equals(told.revision())) {
      LOG.info("{}: took revision {}", id, memory.revision().getNumber());
    }
    if (memory.control().getPaused() != told.control().getPaused()) {
      LOG.info("{}: {}", id, memory.control().getPaused() ? "paused" : "released");
    }
    told = memory;
  }
}
