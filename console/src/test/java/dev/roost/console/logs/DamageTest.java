package dev.roost.console.logs;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.adapter.log.JournalFactory;
import dev.roost.adapter.log.TimedEntry;
import dev.roost.console.logs.read.Damage;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamageTest {
  private static final int PER_CHUNK = 3;
  private static final int CHUNK_OPCODE = 6;

  private record Span(int start, int end) {}

  @TempDir Path directory;
  private Path log;
  private byte[] whole;
  private List<TimedEntry> entries;
  private final List<Span> chunks = new ArrayList<>();

  @BeforeEach
  void writeASmallLog() throws IOException {
    try (JournalFactory logs = JournalFactory.forSimulation(directory)) {
      new LoneRobot("r1", logs.newJournal()).run(10).stop();
    }
    log = directory.resolve("r1.000001.mcap");
    entries = LogFiles.entries(log);
    whole = Files.readAllBytes(LogFiles.write(log, entries, PER_CHUNK));

    ByteBuffer bytes = ByteBuffer.wrap(whole).order(LITTLE_ENDIAN);
    for (int at = 8, end; at < whole.length - 8; at = end) {
      end = at + 9 + (int) bytes.getLong(at + 1);
      if (whole[at] == CHUNK_OPCODE) {
        chunks.add(new Span(at, end));
      }
    }
    assertThat(chunks).hasSize(entries.size() / PER_CHUNK).hasSizeGreaterThan(3);
  }

  @Test
  void aCutAtAnyByteLosesOnlyTheChunksThatItTouches() throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(log.toFile(), "rw")) {
      for (int cut = whole.length - 1; cut >= 0; cut--) {
        file.setLength(cut);
        assertReadsUpTo(cut);

        // A file system may record a file's size before its data.
        file.setLength(whole.length + 100L);
        int intact = cut;
        while (whole[intact] == 0) {
          intact++;
        }
        assertReadsUpTo(intact);
      }
    }
  }

  @Test
  void aWrongByteInAChunkCostsAtMostThatChunk() throws IOException {
    Span second = chunks.get(1);
    List<TimedEntry> rest = new ArrayList<>(entries);
    rest.subList(PER_CHUNK, 2 * PER_CHUNK).clear();
    // From the indexes of the chunk before, whose lengths lead to it.
    for (int at = chunks.get(0).end(); at < second.end(); at++) {
      byte[] bytes = whole.clone();
      bytes[at] ^= 0x10;
      List<TimedEntry> read = LogFiles.entries(Files.write(log, bytes), damage -> {});

      assertThat(read).as("byte %d", at).isIn(entries, rest);
    }
  }

  @Test
  void recoverWritesAFileThatForeignReadersTake() throws IOException {
    byte[] damaged = Arrays.copyOf(Arrays.copyOf(whole, chunks.get(3).start() + 60), 20_000);
    damaged[chunks.get(1).end() - 1] ^= 1;
    Files.write(log, damaged);

    LogCli recover = LogCli.log("recover", log).succeeded();

    assertThat(recover.out()).contains("6 entries over", "that is 3 entries", "cut short", "zeros");
    assertThat(log).hasBinaryContent(damaged);
    assertThat(ForeignReader.assertAgreesWithExport(directory.resolve("r1.000001.recovered.mcap")))
        .extracting(message -> message.get("number").getAsInt())
        .containsExactly(0, 1, 2, 6, 7, 8);
    assertThat(LogCli.export("entries", directory)).as("with its copy").hasSize(6);
    assertThat(LogCli.log("replay", log).succeeded().out()).contains("3 logged steps unchecked");
  }

  @Test
  void everyCommandReadsACutFileWithOneWarning() throws IOException {
    Files.write(log, Arrays.copyOf(whole, chunks.get(2).end() - 1));

    for (String command : List.of("replay", "export", "report")) {
      LogCli run = LogCli.log(command, log, "-o", directory.resolve(command + ".out")).succeeded();
      assertThat(run.err()).containsOnlyOnce("warning: " + log + " is cut short");
    }
  }

  @Test
  void aFileCutBeforeItsFirstEntryIsEmptyButNoError() throws IOException {
    Files.write(log, Arrays.copyOf(whole, 5));
    Path mended = directory.resolve("mended.mcap");

    assertThat(LogCli.log("recover", log, "-o", mended).succeeded().out()).contains("no entry");
    assertThat(ForeignReader.read(List.of(mended))).isEmpty();
    LogCli.log("export", log).refused("no log entry");
  }

  @Test
  void noCommandOverwritesItsInput() throws IOException {
    Path link = Files.createSymbolicLink(directory.resolve("link.csv"), log);
    Path otherLog = directory.resolve("other.mcap");

    for (String command : List.of("recover", "replay", "export", "report")) {
      LogCli.log(command, log, "-o", log).refused("choose another -o");
      LogCli.log(command, directory, "-o", link).refused("choose another -o");
    }
    LogCli.log("recover", directory, "-o", directory).refused("choose another -o");
    LogCli.log("export", "-o", otherLog, log).refused("named like a log");
    assertThat(log).hasBinaryContent(whole);
  }

  private void assertReadsUpTo(int intactBytes) {
    int kept = PER_CHUNK * (int) chunks.stream().filter(c -> c.end() <= intactBytes).count();
    List<Damage> damage = new ArrayList<>();

    assertThat(LogFiles.entries(log, damage::add))
        .as("cut at %d", intactBytes)
        .isEqualTo(entries.subList(0, kept));
    assertThat(damage).as("cut at %d", intactBytes).hasSize(1);
    if (kept < entries.size()) {
      assertThat(damage.get(0).kind()).isEqualTo(Damage.Kind.CUT);
    }
  }
}
