package dev.roost.console.report;

import dev.roost.RunException;
import dev.roost.console.page.Closures;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunResult;
import dev.roost.mission.FloorOrders;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import dev.roost.proto.Duty;
import dev.roost.proto.Presence;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Watches one run, then writes its tables and its page. Memory grows with the robots and sites, but
 * not with time. The same events always give the same bytes.
 *
 * <p>Logs have gaps, so it forgives: a late event counts as now, and a robot that turns up where it
 * was not expected is placed there. Not thread-safe.
 */
public final class Report implements RunObserver {
  private final Mission mission;
  private final String description;
  private final Map<String, SiteStay> stays = new HashMap<>();

  /** The robots that do not count now, and whether each is merely out of service. */
  private final Map<String, Boolean> absent = new HashMap<>();

  private final CrossedEdges crossed;
  private final int[] counts;
  private final long[] edgeMoves;
  private final SampleSeries samples;
  private final RobotPaths paths = new RobotPaths();
  private final Playback playback;
  private final OffDutyRobots offDuty = new OffDutyRobots();
  private final EventList timeline = new EventList();
  private FloorOrders orders;
  private double orderedSeconds = -1;
  private TargetPeriod stage;
  private double now;
  private double lastChangeSeconds;
  private int travelling;
  private long moves;
  private double travelSeconds;
  private Optional<RunResult.Floor> floor = Optional.empty();
  private @Nullable RunFindings findings;

  /** The description says where the events come from, such as "agents model, seed 1". */
  public Report(Mission mission, String description) {
    this.mission = mission;
    this.description = description;
    crossed = new CrossedEdges(mission);
    counts = new int[mission.graph().size()];
    edgeMoves = new long[mission.graph().edges().size()];
    samples = new SampleSeries(counts.length);
    stage = new TargetPeriod(mission);
    orders = mission.orders();
    playback = new Playback(mission.graph(), crossed);
    playback.closed(0, Closures.of(orders, mission.graph()));
  }

  /** The curves of the mean field alone, ready to be written. */
  public static Report ofMeanField(Mission mission, String description, double endSeconds) {
    Report report = new Report(mission, description);
    report.advanceTo(endSeconds);
    double[] seconds =
        report.samples.endingWith(report.sample(report.now)).stream()
            .mapToDouble(SwarmSample::seconds)
            .toArray();
    report.findings = report.findings(Curves.ofMeanField(mission, seconds), OptionalDouble.empty());
    return report;
  }

  @Override
  public void placed(double seconds, String robot, int site) {
    advanceTo(seconds);
    playback.placed(now, robot, site);
    transfer(robot, new SiteStay(now, site, false));
  }

  @Override
  public void removed(double seconds, String robot, boolean outOfService) {
    advanceTo(seconds);
    playback.removed(now, robot, outOfService);
    absent.put(robot, outOfService);
    if (!outOfService && offDuty.holds(robot)) {
      paths.setDuty(robot, Duty.DUTY_WORK);
      paths.extend(robot, SiteStay.absent(now));
      offDuty.remove(robot);
    }
    if (stays.containsKey(robot) || offDuty.holds(robot)) {
      transfer(robot, SiteStay.absent(now));
    }
  }

  @Override
  public void departed(double seconds, String robot, int from, int to) {
    advanceTo(seconds);
    playback.departed(now, robot, from, to);
    if (offDuty.holds(robot)) {
      paths.consider(robot, offDuty.stayOf(robot));
      transfer(robot, new SiteStay(now, to, true));
    } else {
      SiteStay before = stays.get(robot);
      if (before == null || before.site() != from) {
        before = new SiteStay(now, from, false);
        transfer(robot, before);
      }
      stage.noteDeparture(counts);
      paths.consider(robot, before);
      replace(robot, new SiteStay(now, to, true));
    }
    int[] edges = crossed.between(from, to);
    moves += Math.max(1, edges.length);
    Arrays.stream(edges).forEach(edge -> edgeMoves[edge]++);
  }

  @Override
  public void arrived(double seconds, String robot, int site) {
    advanceTo(seconds);
    playback.arrived(now, robot, site);
    SiteStay before = stays.get(robot);
    if (before != null && before.site() == site) {
      replace(robot, new SiteStay(now, site, false));
    } else {
      transfer(robot, new SiteStay(now, site, false));
    }
  }

  @Override
  public void dutyChanged(double seconds, String robot, Duty duty) {
    advanceTo(seconds);
    playback.dutyChanged(now, robot, duty);
    SiteStay working = stays.get(robot);
    if (working != null && duty != Duty.DUTY_WORK) {
      paths.consider(robot, working);
    }
    paths.setDuty(robot, duty);
    if (duty == Duty.DUTY_WORK) {
      SiteStay stay = offDuty.remove(robot);
      if (!stay.isAbsent()) {
        transfer(robot, stay.since(now));
      }
      return;
    }
    if (!offDuty.holds(robot)) {
      noteTransfer(recount(robot, SiteStay.absent(now)), SiteStay.NOWHERE);
      offDuty.put(robot, working == null ? SiteStay.absent(now) : working);
    }
    transfer(robot, offDuty.stayOf(robot).since(now));
  }

  @Override
  public void announced(double seconds, String robot, Presence presence) {
    advanceTo(seconds);
    playback.announced(now, robot, presence);
  }

  @Override
  public void ordered(double seconds, FloorOrders newer) {
    advanceTo(seconds);
    List<String> changes = OrderChanges.between(orders, newer);
    orders = newer;
    if (!changes.isEmpty()) {
      revised(now, String.join("; ", changes));
      orderedSeconds = now;
      playback.closed(now, Closures.of(newer, mission.graph()));
    }
  }

  @Override
  public void retargeted(double seconds, double[] shares) {
    advanceTo(seconds);
    if (isTargetAlready(shares)) {
      if (now > orderedSeconds) {
        revised(now, "a revision keeps the target");
      }
      return;
    }
    stage = stage.followedBy(withTarget(shares), now, counts);
    lastChangeSeconds = now;
    timeline.add(now, EventList.Kind.REVISION, "the target changes");
  }

  /** The operator did something other than change the target, such as pause the swarm. */
  public void revised(double seconds, String description) {
    advanceTo(seconds);
    stage.postponeTo(now);
    timeline.add(now, EventList.Kind.REVISION, description);
  }

  @Override
  public void fault(double seconds, String description) {
    advanceTo(seconds);
    timeline.add(now, EventList.Kind.FAULT, description);
  }

  @Override
  public void census(double seconds, double ageSeconds, int error) {
    advanceTo(seconds);
    samples.noteCensus(ageSeconds, error);
  }

  /** Ends a run that was simulated or emulated, whose result knows how the bodies fared. */
  public void end(RunResult result) {
    floor = result.floor();
    end(result.endSeconds());
  }

  /** Ends the run. Call it once, before writing. */
  public void end(double seconds) {
    advanceTo(seconds);
    stage.aimAtTarget(counts);
    playback.end(now);
    SwarmSample last = sample(now);
    findings =
        findings(
            Curves.of(samples.endingWith(last)),
            last.isSettled() ? OptionalDouble.of(lastChangeSeconds) : OptionalDouble.empty());
  }

  /** Writes {@code report.html} and the CSV tables, and makes the directory if need be. */
  public void writeTo(Path directory) {
    writeHtml(directory.resolve("report.html"));
    try {
      CsvTables.write(findings(), directory);
    } catch (IOException e) {
      throw cannotWrite(directory, e);
    }
  }

  /** Writes the page alone. */
  public void writeHtml(Path file) {
    try {
      Path directory = file.getParent();
      if (directory != null && !Files.isDirectory(directory)) {
        Files.createDirectories(directory);
      }
      Files.writeString(file, ReportPage.html(findings()));
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  private boolean isTargetAlready(double[] shares) {
    return IntStream.range(0, shares.length)
        .allMatch(site -> Math.abs(shares[site] - stage.mission().targetShare(site)) < 1e-12);
  }

  /** A revision may have turned a waypoint into a site. One that has a share is open. */
  private Mission withTarget(double[] shares) {
    List<Site> places = mission.sites();
    Set<String> closed = new HashSet<>(orders.closedPlaces());
    IntStream.range(0, shares.length)
        .filter(place -> shares[place] > 0)
        .forEach(place -> closed.remove(places.get(place).name()));
    return mission.toBuilder()
        .orders(new FloorOrders(closed, orders.closedLanes(), Map.of(), Map.of()))
        .sites(
            IntStream.range(0, shares.length)
                .mapToObj(
                    place ->
                        places
                            .get(place)
                            .withTarget(shares[place])
                            .withWaypoint(places.get(place).waypoint() && shares[place] == 0))
                .toList())
        .build();
  }

  private void advanceTo(double seconds) {
    if (seconds > now) {
      double next = Math.min(seconds, SampleSeries.MAX_SECONDS);
      travelSeconds += (travelling + offDuty.travelling()) * (next - now);
      now = next;
      samples.takeBefore(now, this::sample);
    }
  }

  private SwarmSample sample(double seconds) {
    return new SwarmSample(
        seconds, counts.clone(), travelling, offDuty.present(), moves, stage, samples.takeCensus());
  }

  /** Changes where a robot is, other than by a move toward the target. */
  private void transfer(String robot, SiteStay stay) {
    if (offDuty.holds(robot)) {
      offDuty.put(robot, stay);
      paths.extend(robot, stay);
      if (!stay.isAbsent()) {
        absent.remove(robot);
      }
      return;
    }
    noteTransfer(replace(robot, stay), stay.site());
  }

  private void noteTransfer(@Nullable SiteStay before, int site) {
    stage.noteTransfer(before == null ? SiteStay.NOWHERE : before.site(), site);
    stage.postponeTo(now);
  }

  private @Nullable SiteStay replace(String robot, SiteStay stay) {
    paths.extend(robot, stay);
    return recount(robot, stay);
  }

  private @Nullable SiteStay recount(String robot, SiteStay stay) {
    SiteStay before = stay.isAbsent() ? stays.remove(robot) : stays.put(robot, stay);
    if (!stay.isAbsent()) {
      absent.remove(robot);
    }
    count(before, -1);
    count(stay, 1);
    if (before == null || before.site() != stay.site() || before.travelling()) {
      lastChangeSeconds = now;
    }
    return before;
  }

  private void count(@Nullable SiteStay stay, int change) {
    if (stay != null && !stay.isAbsent()) {
      counts[stay.site()] += change;
      travelling += stay.travelling() ? change : 0;
    }
  }

  private RunFindings findings(Curves curves, OptionalDouble settledAtSeconds) {
    return new RunFindings(
        mission,
        description,
        curves,
        settledAtSeconds,
        edgeMoves,
        paths.all(),
        playback,
        timeline,
        floor,
        new RunFindings.Totals(
            travelSeconds,
            stage.needed(),
            offDuty.anyEver(),
            Collections.frequency(absent.values(), true),
            Collections.frequency(absent.values(), false)));
  }

  private RunFindings findings() {
    if (findings == null) {
      throw new IllegalStateException("the run has not ended");
    }
    return findings;
  }

  private static RunException cannotWrite(Path path, IOException problem) {
    String reason = problem.getMessage();
    if (problem instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (problem instanceof FileAlreadyExistsException inTheWay) {
      reason = inTheWay.getFile() + " is not a directory";
    } else if (problem instanceof FileSystemException other && other.getReason() != null) {
      reason = other.getReason();
    }
    return new RunException(
        "cannot write the report to " + path + " (" + reason + "); choose another place", problem);
  }
}
