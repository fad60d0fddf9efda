package dev.roost.console.operate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The smallest swarm's mission, named "pair": sites A and B, with every robot starting at A. */
public final class TwoSiteMission {
  private TwoSiteMission() {}

  /** Writes it with these targets, which also add up to its number of robots. */
  public static Path mission(Path folder, int atA, int atB) {
    return write(
        folder,
        """
        name: pair
        robots: %d
        sites: {A: {target: %d, start: 1}, B: {target: %d}}
        links: [[A, B]]
        """
            .formatted(atA + atB, atA, atB));
  }

  /** Writes any text to a new file in the folder. */
  public static Path write(Path folder, String text) {
    try {
      return Files.writeString(Files.createTempFile(folder, "", ".yaml"), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
