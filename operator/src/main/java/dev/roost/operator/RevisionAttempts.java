package dev.roost.operator;

import dev.roost.core.wire.OrderPrecedence;
import dev.roost.core.wire.Wire;
import dev.roost.mission.FloorOrders;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionWriter;
import dev.roost.proto.Envelope;
import dev.roost.proto.Orders;
import dev.roost.proto.Revision;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Gets one change into the swarm's mission, whatever else is ordered at the same time.
 *
 * <p>When two revisions cross, robots follow the higher. The operator whose revision lost applies
 * its change again, to the winner. Over a slow link the winner may arrive after that operator has
 * finished, so a winner that finds a change left out of its revision takes that change in itself.
 */
final class RevisionAttempts {
  /** Each round has a winner, so this many operators can give orders at once. */
  private static final int MOST_ATTEMPTS = 16;

  /** For a revision that is known to be on its way. */
  private static final Duration ARRIVAL_WAIT = Duration.ofSeconds(1);

  private final OrderSender sender;
  private final SwarmWatch watch;
  private final Mission file;
  private final MissionChange change;
  private final OrderNumbers numbers;
  private final long startNanos = System.nanoTime();
  private final List<Revision> sent = new ArrayList<>();

  RevisionAttempts(OrderSender sender, Mission file, MissionChange change) {
    this.sender = sender;
    this.file = file;
    this.change = change;
    watch = sender.watch();
    numbers = sender.numbers(OrderKind.REVISION);
  }

  OrderResult run() {
    sender.requireKeyIfSigned(watch.survey());
    Optional<Revision> displaced = Optional.empty();
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      // Robots may tell of a revision before a broker does.
      SwarmState state =
          watch.await(
              now -> now.orders().getRevision() == 0 || now.mission().isPresent(), ARRIVAL_WAIT);
      Orders newest = numbers.newest(state);
      giveWayToDeployments();
      Optional<OrderResult> result = attempt(state, newest, displaced);
      displaced = result.isPresent() ? displacedSince(newest) : Optional.empty();
      if (result.isPresent() && displaced.isEmpty()) {
        return result.get();
      }
    }
    throw OrderDelivery.conflict(OrderKind.REVISION, numbers.newest(watch.state()));
  }

  /** Empty if another revision came first, or won. */
  private Optional<OrderResult> attempt(
      SwarmState state, Orders newest, Optional<Revision> displaced) {
    Orders followed = sender.followed(state, newest);
    Supplier<MissionInForce> finder =
        () ->
            displaced
                .map(MissionInForce::of)
                .orElseGet(() -> MissionInForce.find(state, followed, sender.lastRevision(), file));
    Draft draft = new Draft(state, numbers.next(state), finder);
    Mission next = change.apply(draft);
    FloorOrderCheck.warnings(next, state).forEach(draft::warn);
    boolean changes =
        change.replacesMission()
            || displaced.isPresent()
            || !MissionWriter.write(next).equals(MissionWriter.write(draft.inForce()));
    if (!changes && followed.equals(newest)) {
      return restate(draft);
    }
    String text = sender.textOf(comment(draft), next);
    if (!change.onlyLifts()) {
      ReadableMissionCheck.requireAllCanRead(next, state);
    }
    // Reading and changing a large mission takes long enough for another revision to arrive.
    if (OrderPrecedence.compareRevisions(watch.state().publishedOrders(), newest) > 0) {
      return Optional.empty();
    }
    Envelope order = sender.send(sender.revision(draft.number(), text));
    sent.add(order.getRevision());
    return confirm(order, draft);
  }

  private String comment(Draft draft) {
    if (change.replacesMission()) {
      return "";
    }
    MissionInForce inForce = draft.source();
    inForce.warnings().forEach(draft::warn);
    List<Revision> parents = new ArrayList<>(List.of(inForce.revision()));
    parents.addAll(sent);
    return Lineage.after(parents).comment();
  }

  /** The mission is as ordered. Brokers that have lost it get it back. */
  private Optional<OrderResult> restate(Draft draft) {
    Revision standing = draft.source().revision();
    boolean wasSent = !sent.isEmpty();
    if (standing.getNumber() == 0) {
      int heard = draft.swarm().present().size();
      return Optional.of(
          new OrderResult(0, heard, List.of(), draft.warnings(), draft.notes(), wasSent));
    }
    if (draft.swarm().mission().isEmpty() && !sender.isForeign(standing)) {
      sender.send(Wire.wrap(standing));
    }
    return confirm(Wire.wrap(standing), draft).map(result -> result.withChanged(wasSent));
  }

  private Optional<OrderResult> confirm(Envelope order, Draft draft) {
    try {
      OrderResult result = sender.delivery().confirm(order, numbers, draft.warnings());
      return Optional.of(result.withNotes(draft.notes()));
    } catch (OrderConflictException lost) {
      return Optional.empty();
    }
  }

  /** The author of a whole mission cannot have seen another that has arrived since. */
  private void giveWayToDeployments() {
    if (!change.replacesMission()) {
      return;
    }
    String own = MissionWriter.write(withoutOrders(file));
    for (Revision rival : watch.revisionsGivenSince(startNanos)) {
      if (!Lineage.isAmendment(rival) && !sent.contains(rival) && !isDeploymentOf(own, rival)) {
        throw OrderDelivery.conflict(OrderKind.REVISION, OrderKind.summarize(rival));
      }
    }
  }

  private static boolean isDeploymentOf(String text, Revision rival) {
    return MissionInForce.read(rival)
        .filter(mission -> MissionWriter.write(withoutOrders(mission)).equals(text))
        .isPresent();
  }

  private static Mission withoutOrders(Mission mission) {
    return mission.toBuilder().orders(FloorOrders.NONE).build();
  }

  /** A revision that the last one sent has displaced unseen, and whose author does not retry. */
  private Optional<Revision> displacedSince(Orders seen) {
    if (sent.isEmpty()) {
      return Optional.empty();
    }
    Revision own = sent.get(sent.size() - 1);
    Predicate<SwarmState> superseded = now -> !now.revision().equals(Optional.of(own));
    return watch.recentRevisions().stream()
        .filter(rival -> isAbove(rival, seen) && isAbove(own, OrderKind.summarize(rival)))
        .filter(rival -> !rival.getText().equals(own.getText()) && !sender.isForeign(rival))
        .filter(rival -> Lineage.isAmendment(rival) || !change.replacesMission())
        .reduce((earlier, later) -> later)
        .filter(unused -> !superseded.test(watch.await(superseded, ARRIVAL_WAIT)));
  }

  private static boolean isAbove(Revision revision, Orders other) {
    return OrderPrecedence.compareRevisions(OrderKind.summarize(revision), other) > 0;
  }
}
