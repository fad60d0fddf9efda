package dev.roost.harness.markov;

import dev.roost.harness.run.RunObserver;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Gives robots names, and tells an observer of their moves. */
final class NamedMoverPicker implements MoverPicker {
  private final List<String> names = new ArrayList<>();
  private final List<List<Integer>> standing = new ArrayList<>();
  private final RunObserver observer;

  /** Apart from the chain's generator, so that naming the robots changes no result. */
  private final SplittableRandom random;

  NamedMoverPicker(int[] counts, long seed, RunObserver observer) {
    this.observer = observer;
    random = new SplittableRandom(seed).split();
    for (int site = 0; site < counts.length; site++) {
      standing.add(new ArrayList<>());
      for (int i = 0; i < counts[site]; i++) {
        int robot = names.size();
        names.add("r" + (robot + 1));
        standing.get(site).add(robot);
        observer.placed(0, names.get(robot), site);
      }
    }
  }

  /** All robots at a site have the same rates, so each is as likely to be the one. */
  @Override
  public int depart(double seconds, int from, int to) {
    List<Integer> robots = standing.get(from);
    int last = robots.size() - 1;
    int robot = robots.set(random.nextInt(robots.size()), robots.get(last));
    robots.remove(last);
    observer.departed(seconds, names.get(robot), from, to);
    return robot;
  }

  @Override
  public void arrive(double seconds, int robot, int site) {
    standing.get(site).add(robot);
    observer.arrived(seconds, names.get(robot), site);
  }
}
