package dev.roost.harness.agents;

/**
 * The network between every publisher and subscriber.
 *
 * @param loss the chance that any one delivery fails
 */
public record Link(double delaySeconds, double loss) {
  public static final Link DEFAULT = new Link(0.02, 0);
}
