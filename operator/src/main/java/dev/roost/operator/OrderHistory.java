package dev.roost.operator;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import dev.roost.adapter.log.FileNames;
import dev.roost.core.wire.Wire;
import dev.roost.proto.Envelope;
import dev.roost.proto.Revision;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.slf4j.LoggerFactory;

/**
 * The last revision and control that were given from this machine. They stand in for a broker that
 * has lost them. Orders work without, so a file that cannot be read or written is passed over.
 */
public final class OrderHistory {
  static final OrderHistory NONE = new OrderHistory(Optional.empty());

  private final Optional<Path> directory;

  private OrderHistory(Optional<Path> directory) {
    this.directory = directory;
  }

  public static OrderHistory in(Path directory) {
    return new OrderHistory(Optional.of(directory));
  }

  /** Where the XDG Base Directory Specification puts a program's state. */
  public static OrderHistory ofUser(Map<String, String> environment) {
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    String state = environment.getOrDefault("XDG_STATE_HOME", "");
    Path root = state.isEmpty() ? Path.of(home, ".local", "state") : Path.of(state);
    return root.isAbsolute() ? in(root.resolve("roost")) : NONE;
  }

  /** The last revision that this machine gave the swarm. */
  public Optional<Revision> lastRevision(String swarm) {
    return last(swarm, OrderKind.REVISION).map(Envelope::getRevision);
  }

  Optional<Envelope> last(String swarm, OrderKind kind) {
    if (directory.isEmpty()) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(directory.get().resolve(fileName(swarm, kind)))) {
      return Wire.decode(kind.topic(), in.readNBytes(Wire.MAX_MISSION_BYTES + 1));
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  void add(String swarm, Envelope order) {
    if (directory.isEmpty()) {
      return;
    }
    try {
      Path draft = Files.createTempFile(Files.createDirectories(directory.get()), "order", ".part");
      try {
        Files.write(draft, order.toByteArray());
        Files.move(draft, draft.resolveSibling(fileName(swarm, OrderKind.of(order))), ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      LoggerFactory.getLogger(OrderHistory.class).debug("the order is not kept", e);
    }
  }

  private static String fileName(String swarm, OrderKind kind) {
    return FileNames.of(swarm, "." + kind.name().toLowerCase(Locale.ROOT));
  }
}
