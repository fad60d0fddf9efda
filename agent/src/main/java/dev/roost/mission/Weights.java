package dev.roost.mission;

import dev.roost.Internal;
import dev.roost.document.Node;
import dev.roost.document.Spelling;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the targets or the starts of all sites, and checks that they make sense together. */
@Internal
public final class Weights {
  /** Lets three shares of 0.33 pass. */
  private static final double ROUNDING = 0.0101;

  private static final double SLIP = 0.101;

  private final String kind;
  private @Nullable Node first;
  private @Nullable Node percentage;
  private @Nullable Node count;
  private boolean hasFraction;
  private boolean isUneven;
  private double largest;
  private double sum;

  /** Messages call each weight a {@code kind}. */
  public Weights(String kind) {
    this.kind = kind;
  }

  public double add(Node node) {
    double weight = node.nonNegative();
    first = first == null ? node : first;
    isUneven |= sum > 0 && weight > 0 && weight != largest;
    largest = Math.max(largest, weight);
    if (node.text().contains("%")) {
      percentage = node;
    } else if (weight > 1) {
      count = node;
    }
    hasFraction |= weight > 0 && weight < 1;
    sum += weight;
    if (Double.isInfinite(sum)) {
      throw node.error("the " + kind + "s are too large to add up; scale them down");
    }
    return weight;
  }

  /** Refuses a mix of units, and warns of shares that do not make a whole. */
  public void check(Consumer<String> warnings) {
    if (percentage != null && count != null) {
      throw count.error(
          "%s %s has no %% sign, but %s on line %s has; write all %ss the same way"
              .formatted(
                  kind,
                  Spelling.quote(count.text()),
                  Spelling.quote(percentage.text()),
                  percentage.place().line(),
                  kind));
    }
    boolean areShares = percentage != null || (hasFraction && count == null);
    if (areShares && sum > 0 && Math.abs(sum - 1) > ROUNDING) {
      warn(
          percentage == null ? round(sum) + ", not 1" : round(100 * sum) + "%, not 100%", warnings);
    }
  }

  /** Warns of weights that look like percentages but for a slip, and are not the robots' counts. */
  void checkBarePercentages(int robots, Consumer<String> warnings) {
    double miss = Math.abs(sum / 100 - 1);
    if (percentage == null
        && count != null
        && isUneven
        && miss > ROUNDING
        && miss < SLIP
        && sum != robots) {
      warn(round(sum) + ", not 100", warnings);
    }
  }

  private void warn(String total, Consumer<String> warnings) {
    String message = "the " + kind + "s sum to " + total + "; they are scaled to the whole swarm";
    warnings.accept(Objects.requireNonNull(first).locate(message));
  }

  private static String round(double value) {
    return new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString();
  }
}
