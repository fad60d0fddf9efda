package dev.roost.adapter.log;

import dev.roost.adapter.log.mcap.McapWriter;
import dev.roost.proto.LogEntry;
import dev.roost.proto.LogEntry.Gap;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the entries of one boot into files, and notes in each file what was lost before it. */
final class SeriesWriter {
  private final LogStorage storage;
  private final SeriesFiles files;
  private @Nullable OpenFile current;
  private @Nullable Mark written;
  private @Nullable Mark kept;
  private String lossReason = "";

  private record OpenFile(AppendedFile file, McapWriter mcap, Mark start, long startBytes) {}

  private record Mark(int number, long nanos) {}

  SeriesWriter(LogStorage storage, String id) {
    this(storage, new SeriesFiles(storage, id, null));
  }

  SeriesWriter(LogStorage storage, SeriesFiles files) {
    this.storage = storage;
    this.files = files;
  }

  /** Any entry but a start is lost while no file is open. */
  void write(TimedEntry entry) throws IOException {
    if (entry.body().hasStart()) {
      finish();
      open(entry);
    } else if (current != null) {
      written = new Mark(entry.number(), entry.nanos());
      if (LogFormat.write(current.mcap(), entry)) {
        kept = written;
      }
    }
  }

  boolean isOpen() {
    return current != null;
  }

  /**
   * The start does not count, or a large mission would fill each new file at once. Nor does a file
   * age until its entries outweigh its start, or copies of the mission would use up the budget.
   */
  boolean isFull() {
    if (current == null || written == null) {
      return false;
    }
    long entryBytes = current.mcap().sizeBytes() - current.startBytes();
    boolean isOld = written.nanos() - current.start().nanos() >= storage.fileAge().toNanos();
    return entryBytes >= storage.fileBytes() || (isOld && entryBytes >= current.startBytes());
  }

  /** Puts all entries so far on the disk. */
  void flush() throws IOException {
    if (current != null) {
      current.mcap().flush();
      commit(current.file());
    }
  }

  void finish() throws IOException {
    if (current != null) {
      flush();
      current.mcap().finish();
      commit(current.file());
      current = null;
    }
  }

  /** Says why entries are being lost, for the next file to tell. */
  void losing(String reason) {
    lossReason = reason;
  }

  /** Gives up the open file, which stays readable as a cut one, and describes the failure. */
  String abandon(IOException failure) {
    current = null;
    losing("cannot write the log in " + storage.directory() + ": " + DiskFailure.cause(failure));
    return lossReason;
  }

  private void open(TimedEntry start) throws IOException {
    Mark mark = new Mark(start.number(), start.nanos());
    // Until something is kept, a gap runs from the first start.
    kept = Objects.requireNonNullElse(kept, new Mark(start.number() - 1, start.nanos()));
    AppendedFile file = new AppendedFile(files.next());
    try {
      McapWriter mcap =
          LogFormat.open(
              bytes -> {
                files.makeRoom(bytes.remaining());
                file.append(bytes);
              },
              storage.library());
      LogFormat.write(mcap, withGap(start, kept));
      mcap.flush();
      written = mark;
      commit(file);
      current = new OpenFile(file, mcap, mark, mcap.sizeBytes());
    } catch (IOException failure) {
      // Otherwise each new try at a full disk would leave another useless file.
      file.delete();
      throw failure;
    }
  }

  private void commit(AppendedFile file) throws IOException {
    if (storage.synced()) {
      file.sync();
    }
    kept = written;
  }

  private TimedEntry withGap(TimedEntry start, Mark last) {
    long lost = Integer.toUnsignedLong(start.number() - last.number() - 1);
    if (lost == 0) {
      return start;
    }
    LogEntry.Builder body = start.body().toBuilder();
    Gap.Builder gap = body.getStartBuilder().getGapBuilder();
    gap.setEntries(lost).setNanos(start.nanos() - last.nanos()).setReason(lossReason);
    return new TimedEntry(start.number(), start.nanos(), body.build());
  }
}
