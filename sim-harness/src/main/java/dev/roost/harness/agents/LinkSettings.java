package dev.roost.harness.agents;

/**
 * The network between every publisher and subscriber.
 *
 * @param loss the chance that any one delivery fails
 */
public record LinkSettings(double delaySeconds, double loss) {
  public static final LinkSettings DEFAULT = new LinkSettings(0.02, 0);
}
