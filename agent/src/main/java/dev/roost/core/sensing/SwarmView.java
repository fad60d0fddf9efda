package dev.roost.core.sensing;

/** What one robot knows of the whole swarm at one instant, and how far that can be relied on. */
public interface SwarmView {
  /** It takes time in proportion to the map, so the hashes tell when to ask again. */
  SwarmCounts counts();

  SiteHealth health(int site);

  /** Whether every counter can be expected to hold these same counts, with no move half heard. */
  boolean isSteady();

  boolean isPaused();

  /** From a move to the census that shows it. */
  double lagSeconds();

  /** Changes with anything but moves that makes a plan wrong: target, size, health and costs. */
  int conditionsHash();

  /** Changes with any count. */
  int countsHash();
}
