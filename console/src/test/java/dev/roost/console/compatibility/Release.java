package dev.roost.console.compatibility;

import dev.roost.testkit.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folder in which {@code scripts/record-release} keeps what one release promised. */
record Release(Path folder) {
  static List<Release> all() throws IOException {
    try (Stream<Path> entries = Files.list(Checkout.path("compatibility"))) {
      return entries.filter(Files::isDirectory).sorted().map(Release::new).toList();
    }
  }

  /** Files as users write them, and the commands to try. */
  Path given() {
    return folder.resolve("given");
  }

  /** Files that the release itself wrote. */
  Path written() {
    return folder.resolve("written");
  }

  /** Whether it knew of capacities, batteries and standing orders. */
  boolean hasFloors() {
    return Files.exists(given().resolve("missions/live-floor.yaml"));
  }

  Path apiJar() {
    return folder.resolve("api.jar");
  }

  Path facts(String subject) {
    return folder.resolve(subject + ".txt");
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
