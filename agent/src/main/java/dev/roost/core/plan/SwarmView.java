package dev.roost.core.plan;

/** All that planning knows of the swarm, at one instant. Sites and edges go by index. */
public interface SwarmView {
  /** The steadied number of robots, or 0 until every site has been counted. */
  int size();

  /** The robots at a site or on their way to it. */
  int count(int site);

  /** The robots that a site should hold, in a swarm of this size. */
  int target(int site);

  /** Whether the site's count is still being renewed. If not, it is the last one known. */
  boolean isLive(int site);

  /** What it costs to send one robot along an edge; infinite if none may go. */
  double cost(int edge);

  /** Whether the counts add up, and have stood so long that no move can be half heard. */
  boolean isQuiet();

  /** Whether some robot's departure has just been heard and not its arrival, or the reverse. */
  boolean sumIsInconsistent();

  /** From a move to the census that shows it. */
  double lagSeconds();

  /** Changes whenever the sites, the edges or the target do. */
  int fingerprint();
}
