package dev.roost.adapter.operator;

import java.util.List;

/**
 * How an order fared, by the robots' own word.
 *
 * @param number the revision's number, or the control's epoch
 * @param taken how many robots follow it
 * @param behind the robots that were heard, and still followed another when the wait ended
 * @param warnings what the operator should know although the order stands
 */
public record OrderResult(long number, int taken, List<String> behind, List<String> warnings) {
  public int heard() {
    return taken + behind.size();
  }
}
