package dev.roost.console.logs.export;

import dev.roost.console.logs.timeline.LogTimeline;
import dev.roost.console.logs.timeline.RobotEvent;
import dev.roost.console.logs.timeline.RobotHistories;
import dev.roost.console.logs.timeline.TimelineEntry;
import dev.roost.proto.Census;
import dev.roost.proto.Decision;
import dev.roost.proto.LogEntry.Action;
import dev.roost.proto.LogEntry.Delivery;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes one table of a timeline, row by row. */
public final class Export {
  private static final DateTimeFormatter TIME =
      new DateTimeFormatterBuilder().appendInstant(6).toFormatter(Locale.ROOT);

  private final RowWriter rows;
  private final long startNanos;

  private Export(RowWriter rows, long startNanos) {
    this.rows = rows;
    this.startNanos = startNanos;
  }

  public static void write(LogTimeline timeline, ExportTable table, ExportFormat format, Writer out)
      throws IOException {
    Export export = new Export(format.open(out, table.columns()), timeline.startNanos());
    Consumer<TimelineEntry> reader =
        switch (table) {
          case EVENTS -> new RobotHistories(export::event);
          case DECISIONS -> export::decisions;
          case CENSUSES -> export::census;
          case ENTRIES -> export::entry;
        };
    try {
      timeline.read("exporting " + table, reader);
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
    out.flush();
  }

  private void event(RobotEvent event) {
    row(
        event.nanos(),
        event.robot(),
        event.kind().name().toLowerCase(Locale.ROOT),
        orNull(event.site()),
        orNull(event.origin()),
        orNull(event.detail()));
  }

  private void decisions(TimelineEntry moment) {
    for (Action action : moment.step().getActionsList()) {
      if (action.hasDecision()) {
        decision(moment, action.getDecision());
      }
    }
  }

  /** A row for each site that the robot read or could have gone to. An onward move has one. */
  private void decision(TimelineEntry moment, Decision decision) {
    Map<String, Decision.Reading> readings = new LinkedHashMap<>();
    decision.getReadingsList().forEach(reading -> readings.put(reading.getSite(), reading));
    Map<String, Double> rates = new LinkedHashMap<>();
    decision
        .getOptionsList()
        .forEach(option -> rates.put(option.getDestination(), option.getRate()));
    Set<String> sites = new LinkedHashSet<>(readings.keySet());
    sites.addAll(rates.keySet());
    if (decision.getOnward()) {
      sites.add(decision.getDestination());
    }
    for (String site : sites) {
      Optional<Decision.Reading> reading = Optional.ofNullable(readings.get(site));
      row(
          moment.nanos(),
          moment.series().robot(),
          decision.getMove(),
          decision.getOrigin(),
          decision.getDestination(),
          decision.getLaw(),
          decision.getRevision(),
          decision.getMissionSeconds(),
          decision.getSwarmSize(),
          decision.getLagSeconds(),
          decision.getDraw(),
          site,
          reading.map(Decision.Reading::getCount).orElse(null),
          reading.map(Decision.Reading::getTarget).orElse(null),
          reading.map(Decision.Reading::getAgeSeconds).orElse(null),
          reading.map(Decision.Reading::getCounter).orElse(null),
          rates.get(site));
    }
  }

  private void census(TimelineEntry moment) {
    Delivery received = moment.step().getReceived();
    if (received.getEnvelope().hasCensus()) {
      Census census = received.getEnvelope().getCensus();
      row(
          moment.nanos(),
          moment.series().robot(),
          received.getTopic().getSite(),
          received.getTopic().getRobot(),
          census.getVersion(),
          census.getRollCall(),
          census.getRollCall() ? null : census.getCount(),
          census.getSwarmSize() == 0 ? null : census.getSwarmSize());
    }
  }

  private void entry(TimelineEntry moment) {
    row(
        moment.nanos(),
        moment.series().robot(),
        Integer.toUnsignedLong(moment.entry().number()),
        ProtoJson.of(moment.entry().body()));
  }

  private void row(long nanos, String robot, @Nullable Object... own) {
    @Nullable Object[] cells = new Object[3 + own.length];
    cells[0] = BigDecimal.valueOf((nanos - startNanos) / 1000, /* scale= */ 6);
    cells[1] = TIME.format(Instant.EPOCH.plusNanos(nanos));
    cells[2] = orNull(robot);
    System.arraycopy(own, 0, cells, 3, own.length);
    try {
      rows.add(cells);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }
}
