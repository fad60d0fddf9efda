package dev.roost.benchmarks;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Prints figures as rows of Markdown tables, as soon as they are measured. */
final class Results {
  private final PrintWriter out;
  private boolean allMet = true;

  Results(PrintWriter out) {
    this.out = out;
  }

  /** Three significant digits, and whole numbers in full from 100 up. */
  static String figure(double value) {
    return Math.abs(value) >= 100
        ? String.format(Locale.ROOT, "%,.0f", value)
        : new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  void paragraph(String text) {
    out.println(text);
    out.flush();
  }

  void begin(String section) {
    paragraph("\n### " + section + "\n\n| What | Measured | Target |\n|---|---|---|");
  }

  void note(String what, String measured) {
    row(what, measured, "");
  }

  /** The unit brings its own space, if it wants one. */
  void note(String what, double value, String unit) {
    note(what, figure(value) + unit);
  }

  void atMost(String what, double value, double limit, String unit) {
    check(what, figure(value) + unit, "at most " + figure(limit) + unit, value <= limit);
  }

  void atLeast(String what, double value, double limit, String unit) {
    check(what, figure(value) + unit, "at least " + figure(limit) + unit, value >= limit);
  }

  void check(String what, String measured, String target, boolean met) {
    allMet &= met;
    row(what, measured, met ? target : target + " (**missed**)");
  }

  boolean allMet() {
    return allMet;
  }

  private void row(String what, String measured, String target) {
    paragraph("| " + what + " | " + measured + " | " + target + " |");
  }
}
