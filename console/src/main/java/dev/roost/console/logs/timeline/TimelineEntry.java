package dev.roost.console.logs.timeline;

import dev.roost.adapter.log.TimedEntry;
import dev.roost.console.logs.read.LogSeries;
import dev.roost.proto.Control;
import dev.roost.proto.Envelope;
import dev.roost.proto.LogEntry.Status;
import dev.roost.proto.LogEntry.Step;
import dev.roost.proto.Presence;
import dev.roost.proto.Revision;
import java.util.Optional;

/**
 * An entry on the timeline.
 *
 * @param nanos since 1970, on the timeline's clock
 * @param missing how many entries of its series are absent just before it
 * @param last whether its series ends with it
 */
public record TimelineEntry(
    long nanos, LogSeries series, TimedEntry entry, int missing, boolean last) {
  /** An empty one, if the entry is no step. */
  public Step step() {
    return entry.body().getStep();
  }

  /** Where the log's robot stands, if the entry says. */
  public Optional<Status> status() {
    if (entry.body().getStart().hasStatus()) {
      return Optional.of(entry.body().getStart().getStatus());
    }
    if (step().hasStatus()) {
      return Optional.of(step().getStatus());
    }
    // A filter may have taken the entry in which the status last changed.
    return series.isFiltered() ? ownPresence().map(PresenceEvents::status) : Optional.empty();
  }

  /** What the log's robot said of itself in this step. */
  public Optional<Presence> ownPresence() {
    return step().getActionsList().stream()
        .map(action -> action.getPublish().getEnvelope())
        .filter(Envelope::hasPresence)
        .map(Envelope::getPresence)
        .findFirst();
  }

  /** The mission that the log's writer follows, if the entry says. */
  public Optional<Revision> revision() {
    if (entry.body().hasStart()) {
      return Optional.of(entry.body().getStart().getRevision());
    }
    return step().hasRevision() ? Optional.of(step().getRevision()) : Optional.empty();
  }

  /** The control that a robot follows, if the entry says. A recording hears it in presences. */
  public Optional<Control> control() {
    Envelope heard = step().getReceived().getEnvelope();
    if (series.isRecording() && heard.hasPresence()) {
      var orders = heard.getPresence().getOrders();
      return Optional.of(control(orders.getEpoch(), orders.getPaused()));
    }
    return status().map(status -> control(status.getEpoch(), status.getPaused()));
  }

  private static Control control(long epoch, boolean paused) {
    return Control.newBuilder().setEpoch(epoch).setPaused(paused).build();
  }
}
