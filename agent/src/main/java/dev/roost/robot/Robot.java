package dev.roost.robot;

import dev.roost.Internal;
import dev.roost.core.orders.MissionLoader;
import dev.roost.document.TextFiles;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.mission.MissionWriter;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * A running agent: one member of a swarm. Thread-safe.
 *
 * <pre>{@code
 * try (Robot robot =
 *     Robot.builder(Path.of("mission.yaml"), "r1")
 *         .site("dock")
 *         .brokers("mqtt://hub:1883")
 *         .drive(new MyDrive())
 *         .start()) {
 *   robot.awaitStop();
 * }
 * }</pre>
 *
 * <p>It runs on daemon threads, so it does not keep the JVM alive by itself.
 */
public final class Robot implements AutoCloseable {
  private final AgentRunner runner;

  Robot(AgentRunner runner) {
    this.runner = runner;
  }

  /**
   * Starts to describe the robot with this id, which no other in the swarm may have.
   *
   * @throws dev.roost.InputException if the file is not a usable mission
   */
  public static RobotBuilder builder(Path missionFile, String id) {
    Consumer<String> warnings = LoggerFactory.getLogger(Robot.class)::warn;
    String text = TextFiles.read(missionFile, warnings);
    // Read here too, so that errors name the file.
    MissionReader.parse(text, missionFile.toString(), warnings);
    return builder(text, new MissionLoader(), id);
  }

  /** Starts to describe the robot with this id, which no other in the swarm may have. */
  public static RobotBuilder builder(Mission mission, String id) {
    return builder(MissionWriter.write(mission), new MissionLoader(), id);
  }

  /** For many robots in one JVM, which share a loader and so one copy of the mission. */
  @Internal
  public static RobotBuilder builder(String missionText, MissionLoader loader, String id) {
    return new RobotBuilder(missionText, loader, id);
  }

  /** Where the robot counts: its site, or its destination while it travels. */
  public String site() {
    return runner.site();
  }

  /** Waits until the robot has been closed. */
  public void awaitStop() throws InterruptedException {
    try {
      runner.stopped().get();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Cancels any move, says goodbye, and closes the drive and the log. It returns when that is done,
   * within seconds, or at once if a drive or a listener calls it on the agent's thread.
   */
  @Override
  public void close() {
    CompletableFuture<?> stopped = stop();
    if (!Inbox.onAgentThread()) {
      stopped.join();
    }
  }

  /** Closes without waiting. */
  @Internal
  public CompletableFuture<@Nullable Void> stop() {
    runner.stop();
    return runner.stopped();
  }

  /** Ends the robot as a crash would, without waiting: no goodbye, so the broker sends its will. */
  @Internal
  public void kill() {
    runner.kill();
  }
}
