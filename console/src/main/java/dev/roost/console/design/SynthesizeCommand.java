package dev.roost.console.design;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.roost.InputException;
import dev.roost.console.run.FloorLimits;
import dev.roost.console.run.SummaryFormat;
import dev.roost.core.wire.Wire;
import dev.roost.document.TextFiles;
import dev.roost.law.Laws;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.mission.MissionWriter;
import dev.roost.synthesis.Designs;
import dev.roost.synthesis.RateProfile;
import dev.roost.synthesis.constant.ConstantDesign;
import dev.roost.synthesis.schedule.ScheduleDesign;
import dev.roost.synthesis.sdp.Csdp;
import dev.roost.synthesis.sos.Guarantee;
import dev.roost.synthesis.sos.RateLocality;
import dev.roost.synthesis.sos.SosDesign;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code roost synthesize}. */
@Command(
    name = "synthesize",
    sortOptions = false,
    description = "Designs a law for a mission, and writes the mission again with it.")
@SuppressWarnings("NullAway.Init")
public final class SynthesizeCommand implements Runnable {
  /** Rates and times beyond these would overflow a robot's clock or a certificate's arithmetic. */
  private static final double LEAST = 1e-9;

  private static final double MOST = 1e9;

  enum Method {
    SOS,
    CONSTANT,
    FASTEST,
    SCHEDULE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A law, and what is known about it. */
  private record Designed(LawSpec law, String findings) {}

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "MISSION", description = "The mission file, YAML or JSON.")
  private Path file;

  @Option(
      names = "--method",
      required = true,
      paramLabel = "METHOD",
      description = {
        "sos: a certified polynomial feedback law (needs CSDP).",
        "constant: constant rates that hold the target on average.",
        "fastest: the constant rates with the largest spectral gap.",
        "schedule: timed rates from the mission's start to its target."
      })
  private Method method;

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "OUT",
      description = "The mission file to write.")
  private Path out;

  @Option(
      names = "--max-rate",
      paramLabel = "R",
      description =
          "The most that one robot's rate on one edge may be, per second (default: the mission's"
              + " max_rate; without one, 1, or for sos the quadratic law's peak).")
  private @Nullable Double maxRate;

  @Option(
      names = "--locality",
      paramLabel = "WHAT",
      description =
          "For sos, what a rate reads: neighbourhood, the robot's site and all next to it"
              + " (default), or edge, the two ends only.")
  private @Nullable RateLocality locality;

  @Option(
      names = "--total-rate",
      paramLabel = "R",
      description = "For fastest: the most that the rates of all links may sum to (needs CSDP).")
  private @Nullable Double totalRate;

  @Option(
      names = "--arrive-at",
      paramLabel = "T",
      description = "For schedule: the mission second of arrival (default: as the cap allows).")
  private @Nullable Double arrivalSeconds;

  @Option(
      names = "--waypoint",
      paramLabel = "T:WEIGHTS",
      description =
          "For schedule: a distribution to pass at second T, as 10:A=1,B=3 or, for all sites in"
              + " order, 10:1,3,0. May be repeated.")
  private List<String> waypoints = new ArrayList<>();

  @Option(names = FloorLimits.OPTION, description = FloorLimits.HELP)
  private boolean ignoresLimits;

  @Override
  public void run() {
    checkOptions();
    Mission written = MissionReader.read(file, this::warn);
    Mission whole = ignoresLimits ? FloorLimits.without(written) : written;
    // Not even shared capacities are dropped unasked, since the result may go to real robots.
    FloorLimits.requireNone(whole, "a designed law", "keep the settle law");
    Mission mission = whole.withoutWaypoints();
    Designed design =
        switch (method) {
          case SOS -> sos(mission);
          case CONSTANT -> describe(ConstantDesign.plain(mission, cap(mission)));
          case FASTEST -> fastest(mission);
          case SCHEDULE -> schedule(mission);
        };
    Mission designed = whole.toBuilder().law(whole.trips().onPlaces(design.law)).build();
    RateProfile rates = RateProfile.of(designed);
    String text = MissionWriter.write(designed);
    TextFiles.write(out, text);

    Laws.warnings(designed).forEach(this::warn);
    if (text.getBytes(UTF_8).length > Wire.MAX_MISSION_BYTES) {
      warn("the mission is over 1 MB, too large to send to robots; it can still be simulated");
    }
    PrintWriter stdout = spec.commandLine().getOut();
    stdout.print(design.findings);
    stdout.println("Peak rate: " + TextAssessment.peaks(rates) + ".");
    stdout.println("Wrote " + out + " with a " + design.law.type() + " law.");
  }

  private void checkOptions() {
    requireFor(Method.SOS, "--locality", locality != null);
    requireFor(Method.FASTEST, "--total-rate", totalRate != null);
    requireFor(Method.SCHEDULE, "--arrive-at", arrivalSeconds != null);
    requireFor(Method.SCHEDULE, "--waypoint", !waypoints.isEmpty());
    requireInRange("--max-rate", maxRate);
    requireInRange("--total-rate", totalRate);
    requireInRange("--arrive-at", arrivalSeconds);
  }

  private void requireFor(Method owner, String option, boolean isGiven) {
    if (isGiven && method != owner) {
      throw new InputException(option + " is only for --method " + owner + "; leave it out");
    }
  }

  static void requireInRange(String what, @Nullable Double value) {
    if (value != null && !(value >= LEAST && value <= MOST)) {
      throw new InputException(what + " must be a positive number, from 1e-9 to 1e9, not " + value);
    }
  }

  private double cap(Mission mission) {
    if (maxRate != null) {
      return maxRate;
    }
    if (mission.law().maxRate() != LawSpec.NO_CAP) {
      requireInRange("the mission's max_rate", mission.law().maxRate());
      return mission.law().maxRate();
    }
    if (method == Method.SOS) {
      return Designs.sosMaxRate(mission);
    }
    return arrivalSeconds == null ? Designs.DEFAULT_MAX_RATE : LawSpec.NO_CAP;
  }

  private Designed sos(Mission mission) {
    RateLocality reads = Objects.requireNonNullElse(locality, RateLocality.NEIGHBOURHOOD);
    SosDesign design = SosDesign.of(mission, reads, cap(mission), Csdp.installed());
    Guarantee proved = design.guarantee();
    return new Designed(
        design.law(),
        String.format(
            Locale.ROOT,
            "Certified: -dV/dt >= c |y|^4 with c = %.6g, by the %s certificate.%n"
                + "Checked: residual %.1e, least eigenvalue %.1e, valid for |y| > %.1e.%n"
                + "Robots slow down in proportion where their census lags more than %.3g s.%n",
            proved.c(),
            design.isSplit() ? "split" : "whole",
            proved.residual(),
            proved.leastEigenvalue(),
            proved.radius(),
            design.law().maxLagSeconds()));
  }

  private Designed fastest(Mission mission) {
    double total = Objects.requireNonNullElse(totalRate, LawSpec.NO_CAP);
    return describe(ConstantDesign.fastest(mission, cap(mission), total, Csdp.installed()));
  }

  private static Designed describe(ConstantDesign design) {
    String findings = "The target is the stationary distribution of these rates.%n".formatted();
    if (design.gap().isPresent()) {
      findings += String.format(Locale.ROOT, "Spectral gap: %.7g/s.%n", design.gap().getAsDouble());
    }
    return new Designed(design.law(), findings);
  }

  private Designed schedule(Mission mission) {
    ScheduleDesign design =
        ScheduleDesign.of(
            mission,
            waypoints.stream().map(text -> WaypointSyntax.parse(text, mission.graph())).toList(),
            arrivalSeconds == null ? OptionalDouble.empty() : OptionalDouble.of(arrivalSeconds),
            cap(mission));
    return new Designed(
        design.law(),
        "From this start, the mean field is within 1e-4 of the target at %s s. The schedule has %s.%n"
            .formatted(
                SummaryFormat.exact(design.arrivalSeconds()),
                SummaryFormat.count(design.law().phases().size(), "phase")));
  }

  private void warn(String warning) {
    spec.commandLine().getErr().println("roost: warning: " + warning);
  }
}
