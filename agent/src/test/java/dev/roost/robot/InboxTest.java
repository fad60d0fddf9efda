package dev.roost.robot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InboxTest {
  private final Inbox inbox = new Inbox(new ExceptionGuard("r1"));
  private final List<Object> done = new ArrayList<>();

  @Test
  void keepsOrderAcrossTurns() {
    List<Integer> numbers = IntStream.range(0, 10_000).boxed().toList();
    numbers.forEach(number -> inbox.post(() -> done.add(number)));
    drain();
    assertThat(done).isEqualTo(numbers);
  }

  @Test
  void whenFullRefusesMessagesButNotOtherWork() {
    Semaphore stalled = new Semaphore(0);
    inbox.post(stalled::acquireUninterruptibly);
    for (int message = 0; message < 5; message++) {
      inbox.offer(Inbox.CAPACITY_BYTES * 2 / 5, () -> done.add("message"));
    }
    inbox.post(() -> done.add("arrival"));
    stalled.release();
    drain();
    inbox.offer(Inbox.CAPACITY_BYTES / 2, () -> done.add("later"));
    drain();

    assertThat(done).containsExactly("message", "message", "arrival", "later");
    assertThat(List.of(inbox.takeRefused(), inbox.takeRefused())).containsExactly(3, 0);
  }

  private void drain() {
    CompletableFuture<Boolean> reached = new CompletableFuture<>();
    inbox.post(() -> reached.complete(true));
    reached.join();
  }
}
