package dev.roost.mission;

/**
 * A law as a mission file states it. A {@code maxRate} is the most that one robot's rate on one
 * edge may be, per second; infinity means no cap.
 */
public sealed interface LawSpec {
  LawSpec DEFAULT = new Settle(1, 1);

  /** The law's name in mission files. */
  String type();

  /** Ends on the exact target counts in close to the fewest moves. */
  record Settle(double gain, double maxRate) implements LawSpec {
    @Override
    public String type() {
      return "settle";
    }
  }

  /** The paper's explicit law. */
  record Quadratic(double gain, double maxRate) implements LawSpec {
    @Override
    public String type() {
      return "quadratic";
    }
  }
}
