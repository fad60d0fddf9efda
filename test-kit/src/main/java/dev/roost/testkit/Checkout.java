package dev.roost.testkit;

import java.nio.file.Path;

/** Finds files in the checkout that is being tested. */
public final class Checkout {
  private Checkout() {}

  public static Path path(String relative) {
    return Path.of(System.getProperty("roost.checkout", "..")).resolve(relative).toAbsolutePath();
  }
}
