package dev.roost.law;

/** What one robot knows: its own site and that site's neighbours, and nothing beyond. */
public interface LocalView {
  /**
   * The part of the swarm at, or bound for, the robot's site or a neighbour. If the census is stale
   * or missing, the rate that asked is taken as 0.
   *
   * @throws IllegalArgumentException on a robot, for a site outside the neighbourhood
   */
  double share(int site);

  /**
   * This robot's part, from 0 to 1, in the moves that its site wants along an edge now: those moves
   * divided by the robots that may make them. Always 0 unless the law's reach is {@link
   * Law.Reach#ROUTES}.
   */
  double invitation(int edge);

  /** How long a move takes to show in the census, as measured; 0 with perfect information. */
  double lagSeconds();

  /** Time that the mission has run, pauses left out. */
  double missionSeconds();
}
