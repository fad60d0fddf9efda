package dev.roost.robot;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.roost.adapter.log.DiskFailure;
import dev.roost.core.Agent;
import dev.roost.core.Journal;
import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.proto.Alert;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Saves an agent's memory on a thread of its own, since a memory card can stall for seconds. */
final class StateSaver implements Journal {
  private static final int RETRY_SECONDS = 2;
  private static final int CLOSE_SECONDS = 5;

  private final StateFile file;
  private final String swarm;
  private final String givenSite;

  /** Only the latest matters, so nothing queues up behind a slow disk. */
  private final AtomicReference<Output.@Nullable Remember> unsaved = new AtomicReference<>();

  private final ScheduledThreadPoolExecutor writer =
      new ScheduledThreadPoolExecutor(
          1,
          work -> {
            Thread thread = new Thread(work, "roost-state");
            thread.setDaemon(true);
            return thread;
          });

  private Consumer<Input> inputs = any -> {};
  private long confirmed;
  private boolean failing;

  StateSaver(StateFile file, String swarm, String givenSite) {
    this.file = file;
    this.swarm = swarm;
    this.givenSite = givenSite;
    writer.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
  }

  @Override
  public void open(Agent agent, long nowNanos, Consumer<Input> inputs) {
    this.inputs = inputs;
    keep(new Output.Remember(agent.memory()));
  }

  @Override
  public void stepped(Agent agent, long nowNanos, Input input, List<Output> outputs) {
    for (Output output : outputs) {
      if (output instanceof Output.Remember remember) {
        keep(remember);
      }
    }
  }

  @Override
  public void close() {
    writer.execute(this::save);
    writer.shutdown();
    try {
      writer.awaitTermination(CLOSE_SECONDS, SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void keep(Output.Remember latest) {
    if (unsaved.getAndSet(latest) == null) {
      writer.execute(this::save);
    }
  }

  private void save() {
    Output.Remember latest = unsaved.getAndSet(null);
    if (latest == null) {
      return;
    }
    try {
      file.write(new SavedState(swarm, givenSite, latest.memory()));
      if (latest.receipt() > confirmed || failing) {
        confirmed = latest.receipt();
        inputs.accept(new Input.Saved(confirmed));
      }
      setFailing(false, "");
    } catch (IOException e) {
      if (!failing) {
        inputs.accept(new Input.SaveFailed());
      }
      String cause = DiskFailure.cause(e);
      setFailing(true, "cannot save " + file + ": " + cause + "; check the disk and the directory");
      if (unsaved.compareAndSet(null, latest) && !writer.isShutdown()) {
        Future<?> unused = writer.schedule(this::save, RETRY_SECONDS, SECONDS);
      }
    }
  }

  private void setFailing(boolean now, String detail) {
    if (failing != now) {
      failing = now;
      inputs.accept(new Input.Trouble(Alert.ALERT_STORAGE_FAULT, now, detail));
    }
  }
}
