package dev.roost.harness.stress;

import dev.roost.harness.agents.LinkSettings;
import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.Fault.Direction;
import dev.roost.harness.fault.RobotSelection;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.fault.Scenario.Episode;
import dev.roost.harness.stress.RandomMissions.Shape;
import dev.roost.mission.Mission;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** A mission, a link and faults, all drawn from one seed. */
public record Trial(long seed, Mission mission, LinkSettings link, Scenario scenario) {
  static final double SLOWEST_CLOCK = 0.9;

  private static final double MOST_LOSS = 0.3;
  private static final double FAULT_SPAN_SECONDS = 60;

  public static Trial draw(long seed) {
    SplittableRandom random = new SplittableRandom(seed).split();
    boolean large = random.nextInt(25) == 0;
    int sites = random.nextInt(2, large ? 31 : 11);
    Mission mission =
        RandomMissions.draw(
            random,
            oneOf(random, Shape.values()),
            sites,
            random.nextInt(1, large ? 201 : 41),
            random.nextBoolean() ? 0 : random.nextDouble(10));
    LinkSettings link =
        new LinkSettings(
            random.nextInt(3) == 0 ? random.nextDouble(0.5) : 0.02,
            random.nextBoolean() ? 0 : random.nextDouble(MOST_LOSS));
    List<Episode> episodes = new ArrayList<>();
    for (int left = random.nextInt(1, 9); left > 0; left--) {
      episodes.add(episode(random, sites, link));
    }
    episodes.sort(Comparator.comparingDouble(Episode::atSeconds));
    return new Trial(seed, mission, link, new Scenario(List.copyOf(episodes)));
  }

  private static Episode episode(SplittableRandom random, int sites, LinkSettings link) {
    double at = random.nextDouble(random.nextBoolean() ? 5 : FAULT_SPAN_SECONDS);
    double span = random.nextDouble(random.nextBoolean() ? 5 : 40);
    boolean counters = random.nextInt(3) == 0;
    RobotSelection some =
        new RobotSelection(0, random.nextDouble(counters ? 1 : 0.6), counters, Optional.empty());
    Direction direction = oneOf(random, Direction.values());
    return switch (random.nextInt(11)) {
      case 0 -> new Episode(at, 0, new Fault.Crash(some, random.nextBoolean()));
      case 1 -> new Episode(at, span, new Fault.Restart(some));
      case 2 -> new Episode(at, 0, new Fault.Join(random.nextInt(1, 15), Optional.empty()));
      case 3 -> new Episode(at, span, new Fault.Freeze(some));
      case 4 -> new Episode(at, span, new Fault.BrokerRestart());
      case 5 -> new Episode(at, span, noise(random, link));
      case 6 -> new Episode(at, span, new Fault.Split(some, direction));
      case 7 -> new Episode(at, span, new Fault.Cut(some, direction));
      case 8 -> new Episode(at, span, new Fault.Drift(some, random.nextDouble(SLOWEST_CLOCK, 1.1)));
      case 9 -> new Episode(at, span, new Fault.BadDrive(some, random.nextBoolean()));
      default -> new Episode(at, 0, new Fault.Retarget(RandomMissions.weights(random, sites)));
    };
  }

  private static Fault noise(SplittableRandom random, LinkSettings link) {
    return new Fault.Noise(
        random.nextDouble() * (MOST_LOSS - link.loss()),
        random.nextDouble(0.3),
        random.nextDouble(1),
        random.nextDouble(2));
  }

  private static <T> T oneOf(SplittableRandom random, T[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** The trial in a few lines. */
  public List<String> describe() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "%d robots on %d sites with %d edges; delay %.2f s, loss %.0f%%"
            .formatted(
                mission.robots(),
                mission.graph().size(),
                mission.graph().edges().size(),
                link.delaySeconds(),
                100 * link.loss()));
    for (Episode episode : scenario.episodes()) {
      lines.add("at %.1f s: %s".formatted(episode.atSeconds(), episode.describe()));
    }
    return lines;
  }
}
