package dev.roost.robot;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import dev.roost.testkit.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Where the bodies of {@code body.py} are and have been, apart from all that agents believe. */
final class Bodies {
  private final Path folder;
  private final Path floor;
  private final List<String> roomForOne;

  /** The places, and edges as FROM>TO, that two bodies must never share. */
  Bodies(Path folder, String... roomForOne) {
    this.folder = folder;
    this.roomForOne = List.of(roomForOne);
    floor = folder.resolve("floor");
  }

  void put(String id, String site) throws IOException {
    Files.write(floor, List.of(id + " " + site), CREATE, APPEND);
  }

  /** The drive setting for this body. */
  String drive(String id) {
    Path program = Checkout.path("agent/src/test/python/body.py");
    return "process:python3 '%s' '%s' %s".formatted(program, folder, id);
  }

  void holdUpOn(String edge) throws IOException {
    Files.createFile(folder.resolve(edge));
  }

  void letGoOn(String edge) throws IOException {
    Files.delete(folder.resolve(edge));
  }

  /**
   * The robots whose bodies take up just this, and nothing else. Throws if two ever shared room for
   * one.
   */
  List<String> in(String... room) throws IOException {
    Map<String, List<String>> bodies = replay();
    return bodies.keySet().stream().filter(id -> bodies.get(id).equals(List.of(room))).toList();
  }

  private Map<String, List<String>> replay() throws IOException {
    Map<String, List<String>> bodies = new TreeMap<>();
    List<String> lines = Files.readAllLines(floor);
    for (String line : lines) {
      List<String> words = List.of(line.split(" "));
      bodies.put(words.get(0), words.subList(1, words.size()));
      List<String> taken = bodies.values().stream().flatMap(List::stream).toList();
      for (String room : roomForOne) {
        if (Collections.frequency(taken, room) > 1) {
          // No AssertionError, which a wait would take for "not yet".
          throw new IllegalStateException(
              "two bodies in %s: %s after %s".formatted(room, bodies, lines));
        }
      }
    }
    return bodies;
  }
}
