package dev.roost.operator;

import java.util.List;

/**
 * How an order fared, by the robots' own word.
 *
 * @param number the revision's number, or the control's epoch
 * @param taken how many robots follow it
 * @param behind the robots that were heard, and still followed another when the wait ended
 * @param warnings what the operator should know although the order stands
 * @param notes whole sentences on what the order has done
 * @param changed false if the mission was as ordered already, so that no revision was made
 */
public record OrderResult(
    long number,
    int taken,
    List<String> behind,
    List<String> warnings,
    List<String> notes,
    boolean changed) {
  public int heard() {
    return taken + behind.size();
  }

  OrderResult withNotes(List<String> sentences) {
    return new OrderResult(number, taken, behind, warnings, sentences, changed);
  }

  OrderResult withChanged(boolean revised) {
    return new OrderResult(number, taken, behind, warnings, notes, revised);
  }
}
