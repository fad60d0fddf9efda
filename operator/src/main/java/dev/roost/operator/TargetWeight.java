package dev.roost.operator;

import dev.roost.InputException;
import dev.roost.document.Numerals;
import dev.roost.document.Spelling;

/**
 * A new target for one site.
 *
 * @param value a weight in the units of the mission in force, or a share of the swarm from 0 to 1
 */
public record TargetWeight(String site, double value, boolean isShare) {
  public TargetWeight {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new InputException(
          "the target of " + Spelling.quote(site) + " must be finite and at least 0");
    }
  }

  /** Reads {@code Hall=9} or {@code Hall=25%}. The name may hold an equals sign too. */
  public static TargetWeight parse(String text) {
    int equals = text.lastIndexOf('=');
    if (equals <= 0) {
      throw new InputException(
          Spelling.quote(text) + " is no target; write SITE=WEIGHT, such as Hall=9 or Hall=25%");
    }
    String site = text.substring(0, equals);
    String number = text.substring(equals + 1);
    try {
      double value = Double.parseDouble(Numerals.decimal(number).toString());
      return new TargetWeight(site, value, number.contains("%"));
    } catch (NumberFormatException e) {
      throw new InputException(
          "the target of %s, %s, %s"
              .formatted(Spelling.quote(site), Spelling.quote(number), e.getMessage()),
          e);
    }
  }
}
