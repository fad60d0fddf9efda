package dev.roost.console.logs;

import dev.roost.adapter.log.LogFormat;
import dev.roost.adapter.log.TimedEntry;
import dev.roost.adapter.log.mcap.McapWriter;
import dev.roost.console.logs.read.Damage;
import dev.roost.console.logs.read.LogReader;
import dev.roost.proto.LogEntry;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads and forges log files. */
final class LogFiles {
  private LogFiles() {}

  static List<Path> in(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.filter(file -> file.toString().endsWith(".mcap")).sorted().toList();
    }
  }

  static List<TimedEntry> entries(Path file, Consumer<Damage> damage) {
    List<TimedEntry> entries = new ArrayList<>();
    LogReader reader = new LogReader(file, damage);
    for (TimedEntry entry = reader.next(); entry != null; entry = reader.next()) {
      entries.add(entry);
    }
    return entries;
  }

  /** Of a file that must be sound. */
  static List<TimedEntry> entries(Path file) {
    return entries(
        file,
        damage -> {
          throw new AssertionError(file + " is " + damage.describe());
        });
  }

  static Path write(Path file, List<TimedEntry> entries, int perChunk) throws IOException {
    try (WritableByteChannel out = Channels.newChannel(Files.newOutputStream(file))) {
      McapWriter mcap = LogFormat.open(out::write, "test");
      for (int i = 0; i < entries.size(); i++) {
        LogFormat.write(mcap, entries.get(i));
        if ((i + 1) % perChunk == 0) {
          mcap.flush();
        }
      }
      mcap.finish();
    }
    return file;
  }

  static void rewrite(Path file, UnaryOperator<TimedEntry> change) throws IOException {
    write(file, entries(file).stream().map(change).toList(), 20);
  }

  static void edit(Path file, Consumer<LogEntry.Builder> change) throws IOException {
    rewrite(
        file,
        entry -> {
          LogEntry.Builder body = entry.body().toBuilder();
          change.accept(body);
          return new TimedEntry(entry.number(), entry.nanos(), body.build());
        });
  }
}
