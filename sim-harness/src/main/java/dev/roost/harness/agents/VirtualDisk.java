package dev.roost.harness.agents;

import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import dev.roost.proto.Alert;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A virtual robot's disk, and the thread that writes to it. As on a robot, only the latest memory
 * waits for its turn, and one that is refused is tried again.
 */
final class VirtualDisk {
  private static final double RETRY_SECONDS = 2;

  private final VirtualTime time;
  private final RobotMemory blank;
  private final double writeSeconds;
  private final List<Double> delays = new ArrayList<>(0);
  private RobotMemory saved;
  private Consumer<Input> answers = answer -> {};
  private Output.@Nullable Remember waiting;
  private Output.@Nullable Remember writing;
  private boolean busy;
  private boolean refused;
  private long confirmed;
  private long starts;
  private int faults;
  private long syncedWrites;

  /** The blank memory is what an agent starts with when nothing is saved. */
  VirtualDisk(VirtualTime time, RobotMemory blank, double writeSeconds) {
    this.time = time;
    this.blank = blank;
    this.writeSeconds = writeSeconds;
    saved = blank;
  }

  RobotMemory saved() {
    return saved;
  }

  long syncedWrites() {
    return syncedWrites;
  }

  /** Whether the latest write that has ended was refused. */
  boolean hasRefused() {
    return refused;
  }

  /** An agent has started, and first saves what it started with. */
  void open(Consumer<Input> listener) {
    answers = listener;
    confirmed = 0;
    refused = false;
    keep(new Output.Remember(saved));
  }

  /** The agent has ended. A write that had begun is finished only if the power stays on. */
  void close(boolean powerCut) {
    if (writing != null && !powerCut && faults == 0) {
      sync(writing);
    }
    starts++;
    writing = null;
    waiting = null;
    busy = false;
  }

  void wipe() {
    saved = blank;
  }

  /** Returns what mends it. */
  Runnable fail() {
    faults++;
    return () -> faults--;
  }

  /** Each write takes this much longer. Returns what ends that. */
  Runnable slowDown(double seconds) {
    delays.add(seconds);
    return () -> delays.remove(seconds);
  }

  void keep(Output.Remember latest) {
    waiting = latest;
    if (!busy) {
      writeNext();
    }
  }

  private void writeNext() {
    Output.Remember write = waiting;
    waiting = null;
    writing = write;
    busy = write != null;
    if (write == null) {
      return;
    }
    double seconds = writeSeconds + delays.stream().mapToDouble(Double::doubleValue).sum();
    if (seconds == 0) {
      end(write);
    } else {
      after(seconds, () -> end(write));
    }
  }

  private void end(Output.Remember write) {
    writing = null;
    if (faults > 0) {
      if (!refused) {
        refused = true;
        answer(new Input.SaveFailed());
        answer(new Input.Trouble(Alert.ALERT_STORAGE_FAULT, true, "a scripted fault"));
      }
      waiting = waiting == null ? write : waiting;
      after(RETRY_SECONDS, this::writeNext);
      return;
    }
    sync(write);
    if (write.receipt() > confirmed || refused) {
      confirmed = write.receipt();
      answer(new Input.Saved(confirmed));
    }
    if (refused) {
      refused = false;
      answer(new Input.Trouble(Alert.ALERT_STORAGE_FAULT, false, ""));
    }
    writeNext();
  }

  private void sync(Output.Remember write) {
    saved = write.memory();
    syncedWrites++;
  }

  private void answer(Input input) {
    after(0, () -> answers.accept(input));
  }

  private void after(double seconds, Runnable action) {
    long start = starts;
    time.after(
        seconds,
        () -> {
          if (start == starts) {
            action.run();
          }
        });
  }
}
