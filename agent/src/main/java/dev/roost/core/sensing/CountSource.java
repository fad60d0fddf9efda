package dev.roost.core.sensing;

/** Where a robot's law gets the counts of its own site and of the sites around that. */
public interface CountSource {
  /** The index of the site where the robot counts, or -1 if it is off the map. */
  int home();

  /** Follows the count of the robot's own site, or of a neighbour that its law reads. */
  SiteCount follow(int site);

  /** Whether the others learn this site's count from this robot. */
  boolean speaksFor(String site);
}
