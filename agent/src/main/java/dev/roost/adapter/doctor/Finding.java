package dev.roost.adapter.doctor;

import java.util.Locale;

/** The outcome of one check. The detail of a warning or a failure names the fix. */
public record Finding(Grade grade, String check, String detail) {
  /** Only a failure makes the exit status 1. */
  public enum Grade {
    OK,
    SKIPPED,
    WARNING,
    FAILED
  }

  static Finding ok(String check, String detail) {
    return new Finding(Grade.OK, check, detail);
  }

  static Finding skipped(String check, String why) {
    return new Finding(Grade.SKIPPED, check, why);
  }

  static Finding warning(String check, String detail) {
    return new Finding(Grade.WARNING, check, detail);
  }

  static Finding failed(String check, String detail) {
    return new Finding(Grade.FAILED, check, detail);
  }

  /** Part of the detail comes from brokers and devices, and must not steer the terminal. */
  public String line() {
    String word = grade == Grade.FAILED ? grade.name() : grade.name().toLowerCase(Locale.ROOT);
    return "  %-8s %-12s %s".formatted(word, check, detail.replaceAll("\\p{Cc}", " "));
  }
}
