package dev.roost.robot;

import static dev.roost.robot.SwarmListener.eventually;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.core.wire.Wire;
import dev.roost.proto.Revision;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Mosquitto;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Agents as processes of their own, on the chain A-B-C, with Mosquitto and no harness. */
final class ProcessSwarm implements AutoCloseable {
  private static final Pattern ARRIVAL = Pattern.compile("(?:starting|now) at (\\w)");

  final Mosquitto broker = Mosquitto.start();
  final SwarmListener listener = new SwarmListener(broker.url());

  private final Path missionFile;
  private final Map<String, ChildProcess> robots = new HashMap<>();
  private final List<ChildProcess> started = new ArrayList<>();
  private int revisions;

  ProcessSwarm(Path directory, int a, int b, int c) throws IOException {
    this(directory, mission(a, b, c));
  }

  ProcessSwarm(Path directory, String mission) throws IOException {
    missionFile = Files.writeString(directory.resolve("mission.yaml"), mission);
  }

  static String mission(Object a, Object b, Object c) {
    return """
        name: test
        sites: {A: {target: %s}, B: {target: %s}, C: {target: %s}}
        links: [[A, B], [B, C]]
        """
        .formatted(a, b, c);
  }

  ProcessBuilder command(Class<?> main, String id, String site, String url) {
    ProcessBuilder command =
        ChildProcess.java(main.getName(), missionFile, "--id", id, "--site", site, "--broker", url);
    command.command().add(1, "-Xmx32m");
    command.command().add("--seed=1");
    return command;
  }

  ChildProcess start(String id, String site) {
    return start(id, command(AgentCommand.class, id, site, broker.url()));
  }

  /** Of two with one id, the first stays the one that is looked at. */
  ChildProcess start(String id, ProcessBuilder command) {
    ChildProcess process = ChildProcess.start(command);
    started.add(process);
    robots.merge(id, process, (first, second) -> first.isAlive() ? first : second);
    return process;
  }

  ChildProcess robot(String id) {
    return robots.get(id);
  }

  void retarget(int a, int b, int c) {
    deploy(mission(a, b, c));
  }

  void deploy(String mission) {
    listener.retain(
        "mission",
        Wire.wrap(Revision.newBuilder().setNumber(++revisions).setText(mission).build()));
  }

  /** Waits until the living robots stand so by their own account, and a new census agrees. */
  void awaitSettled(int a, int b, int c) {
    Map<String, Integer> expected = Map.of("A", a, "B", b, "C", c);
    listener.counts.clear();
    eventually(
        () -> {
          Map<String, Long> standing =
              robots.values().stream()
                  .filter(ChildProcess::isAlive)
                  .collect(groupingBy(ProcessSwarm::site, counting()));
          expected.forEach(
              (site, count) ->
                  assertThat(standing.getOrDefault(site, 0L))
                      .as("%s", this)
                      .isEqualTo((long) count));
          assertThat(listener.countsOfSwarm(a + b + c)).as("%s", this).isEqualTo(expected);
          assertThat(listener.counters()).allMatch(id -> robot(id).isAlive());
        });
  }

  @Override
  public String toString() {
    return String.join("", started.stream().map(ChildProcess::stderr).toList());
  }

  @Override
  public void close() {
    started.forEach(ChildProcess::close);
    listener.close();
    broker.close();
  }

  private static String site(ChildProcess robot) {
    return ARRIVAL
        .matcher(robot.stderr())
        .results()
        .map(found -> found.group(1))
        .reduce("", (earlier, later) -> later);
  }
}
