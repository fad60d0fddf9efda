package dev.roost.robot;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.core.Agent;
import dev.roost.core.orders.MissionLoader;
import dev.roost.core.step.AgentSetup;
import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateSaverTest {
  private static final String MISSION =
      "{sites: {A: {target: 1}, B: {target: 1}}, links: [[A, B]]}";

  @Test
  void saysThatItHasFailedAndGivesTheReceiptOnlyOnceTheFileHasTheMemory(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path blocked = Files.createFile(folder.resolve("state"));
    StateFile file = new StateFile(blocked, "r1");
    Agent agent =
        new Agent(
            new AgentSetup("r1", 1, 1, RobotMemory.fresh("A", MISSION, false)),
            new MissionLoader(),
            0);
    BlockingQueue<Input> inputs = new LinkedBlockingQueue<>();

    try (StateSaver saver = new StateSaver(file, "swarm", "A")) {
      saver.open(agent, 0, inputs::add);
      assertThat(inputs.poll(60, SECONDS)).isEqualTo(new Input.SaveFailed());
      assertThat(inputs.poll(60, SECONDS)).isInstanceOf(Input.Trouble.class);

      saver.stepped(
          agent,
          0,
          Input.TICK,
          List.of(new Output.Remember(RobotMemory.fresh("B", MISSION, false), 3)));
      Files.delete(blocked);
      Input answer = inputs.poll(60, SECONDS);
      while (answer != null && !answer.equals(new Input.Saved(3))) {
        answer = inputs.poll(60, SECONDS);
      }
      assertThat(answer).isNotNull();
      assertThat(file.read(warning -> {}).orElseThrow().memory().site()).isEqualTo("B");
    }
  }
}
