package dev.roost.robot;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import org.jspecify.annotations.Nullable;

/**
 * Runs one robot's work in order, one piece at a time, on threads that every robot in the JVM
 * shares. That sequence is what other classes call the agent's thread. Thread-safe.
 */
final class Inbox {
  static final int CAPACITY_BYTES = 4 << 20;

  /** About what a waiting message costs besides its payload. */
  private static final int OVERHEAD_BYTES = 256;

  /** A busy counter lets other robots have the thread after this many pieces. */
  private static final int TURN = 64;

  private static final ScheduledThreadPoolExecutor THREADS =
      new ScheduledThreadPoolExecutor(
          Math.max(2, Runtime.getRuntime().availableProcessors()), AgentThread::new);

  static {
    THREADS.setRemoveOnCancelPolicy(true);
  }

  private final ExceptionGuard exceptions;
  private final Queue<Piece> waiting = new ArrayDeque<>();
  private int waitingBytes;
  private int refused;
  private boolean running;
  private boolean closed;

  private record Piece(Runnable work, int bytes) {}

  private static final class AgentThread extends Thread {
    AgentThread(Runnable work) {
      super(work, "roost-agent");
      setDaemon(true);
    }
  }

  Inbox(ExceptionGuard exceptions) {
    this.exceptions = exceptions;
  }

  /** Whether the caller would hold robots up by waiting. */
  static boolean onAgentThread() {
    return Thread.currentThread() instanceof AgentThread;
  }

  /** Queues work that must not be lost, and that no other machine can cause in bulk. */
  void post(Runnable work) {
    if (add(new Piece(work, 0))) {
      THREADS.execute(this::takeTurn);
    }
  }

  Future<?> postAfter(long delayNanos, Runnable work) {
    Runnable due =
        () -> {
          // This is one of the threads already, so no other need be woken.
          if (add(new Piece(work, 0))) {
            takeTurn();
          }
        };
    return THREADS.schedule(due, delayNanos, NANOSECONDS);
  }

  /** Queues the handling of a message, unless too many wait already. */
  synchronized void offer(int payloadBytes, Runnable work) {
    int bytes = payloadBytes + OVERHEAD_BYTES;
    if (waitingBytes + bytes > CAPACITY_BYTES) {
      refused++;
    } else if (add(new Piece(work, bytes))) {
      THREADS.execute(this::takeTurn);
    }
  }

  /** How many messages have found no room since the last call. */
  synchronized int takeRefused() {
    int count = refused;
    refused = 0;
    return count;
  }

  /** Discards the work that waits, and all that comes. */
  synchronized void close() {
    closed = true;
    waiting.clear();
  }

  /** Returns whether the caller must see to it that a turn is taken. */
  private synchronized boolean add(Piece piece) {
    if (closed) {
      return false;
    }
    waiting.add(piece);
    waitingBytes += piece.bytes();
    boolean idle = !running;
    running = true;
    return idle;
  }

  private void takeTurn() {
    for (int done = 0; done < TURN; done++) {
      Piece piece = next();
      if (piece == null) {
        return;
      }
      exceptions.guard("the agent", piece.work());
    }
    THREADS.execute(this::takeTurn);
  }

  private synchronized @Nullable Piece next() {
    Piece piece = waiting.poll();
    running = piece != null;
    waitingBytes -= piece == null ? 0 : piece.bytes();
    return piece;
  }
}
