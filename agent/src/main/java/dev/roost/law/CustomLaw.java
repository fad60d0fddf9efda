package dev.roost.law;

import dev.roost.InputException;
import dev.roost.RunException;
import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import java.util.Arrays;
import java.util.Objects;

/**
 * Holds a provider's law to the contract of {@link Law}, alike on robots and in every model. It
 * caps the rates, and turns whatever goes wrong into an error that names the law.
 */
final class CustomLaw implements Law {
  private final String name;
  private final SiteGraph graph;
  private final double cap;
  private final Law law;
  private final Reach reach;

  CustomLaw(LawSpec.Custom spec, Mission mission, LawProvider provider) {
    name = spec.name();
    graph = mission.graph();
    cap = RateChecks.cap(spec);
    LawParameters parameters = new LawParameters(spec.parameters(), graph);
    try {
      law = Objects.requireNonNull(provider.create(mission, parameters), "create returned null");
      reach = Objects.requireNonNull(law.reach(), "reach returned null");
      parameters.requireAllRead();
    } catch (InputException | IllegalArgumentException refusal) {
      throw new InputException(
          "the %s law refuses this mission: %s".formatted(name, refusal.getMessage()), refusal);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
      throw new InputException(failure("to start", fault), fault);
    }
  }

  @Override
  public double rate(int edge, LocalView view) {
    Edge way = graph.edge(edge);
    double rate;
    try {
      rate = law.rate(edge, new ViewWithinReach(view, graph, way, reach));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
      return zeroIfEmpty(way, view, failure("on " + graph.describe(edge), fault));
    }
    if (rate >= 0 && Double.isFinite(rate)) {
      return Math.min(cap, rate);
    }
    return view.share(way.from()) == 0 ? 0 : refuse(rate, edge);
  }

  /** Models ask about empty sites too. No robot does, so there a law may divide by the share. */
  private static double zeroIfEmpty(Edge way, LocalView view, String failure) {
    if (view.share(way.from()) == 0) {
      return 0;
    }
    throw new RunException(failure);
  }

  private double refuse(double rate, int edge) {
    throw new RunException(
        "the %s law gave the rate %s for %s; a rate must be finite and at least 0"
            .formatted(name, rate, graph.describe(edge)));
  }

  @Override
  public Reach reach() {
    return reach;
  }

  @Override
  public double nextChangeSeconds(double missionSeconds) {
    try {
      return law.nextChangeSeconds(missionSeconds);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
      throw new RunException(failure("to give its next change", fault));
    }
  }

  /** Points at the innermost line that is neither Roost's nor Java's. */
  private String failure(String doing, Throwable fault) {
    String line =
        Arrays.stream(fault.getStackTrace())
            .filter(frame -> !frame.getClassName().matches("(dev\\.roost|java|jdk)\\..*"))
            .findFirst()
            .map(frame -> " (%s:%s)".formatted(frame.getFileName(), frame.getLineNumber()))
            .orElse("");
    return "the %s law failed %s%s: %s".formatted(name, doing, line, fault);
  }

  /**
   * A model knows every share, and skips rates by the law's reach. A law that read further would
   * give wrong results there without a sign, and fail only on robots.
   */
  private record ViewWithinReach(LocalView view, SiteGraph graph, Edge edge, Reach reach)
      implements LocalView {
    @Override
    public double share(int site) {
      if (!reaches(site)) {
        throw new IllegalArgumentException(
            "the share of %s is beyond the reach %s"
                .formatted(site >= 0 && site < graph.size() ? graph.name(site) : site, reach));
      }
      return view.share(site);
    }

    private boolean reaches(int site) {
      boolean isEnd = site == edge.from() || site == edge.to();
      return switch (reach) {
        case NONE -> false;
        case EDGE -> isEnd;
        case NEIGHBOURHOOD, ROUTES ->
            isEnd || Arrays.binarySearch(graph.neighbours(edge.from()), site) >= 0;
      };
    }

    @Override
    public double invitation(int along) {
      return reach == Reach.ROUTES ? view.invitation(along) : 0;
    }

    @Override
    public double lagSeconds() {
      return view.lagSeconds();
    }

    @Override
    public double missionSeconds() {
      return view.missionSeconds();
    }
  }
}
