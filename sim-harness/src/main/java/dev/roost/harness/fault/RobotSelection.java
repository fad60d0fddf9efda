package dev.roost.harness.fault;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Which robots a fault strikes: a random draw from those running when it begins.
 *
 * @param count how many, or 0 to go by {@code part}
 * @param part the fraction of the candidates, rounded up
 * @param counters only robots that count a site are candidates
 * @param site only robots at this site are candidates
 */
public record RobotSelection(int count, double part, boolean counters, Optional<String> site) {
  /** A running robot, as a pick sees it. */
  public interface Candidate {
    String id();

    String site();

    boolean isCounter();
  }

  public static RobotSelection any(int count) {
    return new RobotSelection(count, 0, false, Optional.empty());
  }

  public <R extends Candidate> List<R> from(List<R> running, RandomGenerator random) {
    List<R> candidates = new ArrayList<>(running);
    candidates.removeIf(robot -> counters && !robot.isCounter());
    site.ifPresent(name -> candidates.removeIf(robot -> !robot.site().equals(name)));
    int wanted = count > 0 ? count : (int) Math.ceil(part * candidates.size() - 1e-9);
    int picked = Math.min(wanted, candidates.size());
    for (int i = 0; i < picked; i++) {
      Collections.swap(candidates, i, random.nextInt(i, candidates.size()));
    }
    return List.copyOf(candidates.subList(0, picked));
  }
}
