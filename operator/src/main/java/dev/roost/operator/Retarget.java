package dev.roost.operator;

import dev.roost.InputException;
import dev.roost.document.Spelling;
import dev.roost.graph.NameList;
import dev.roost.graph.SiteGraph;
import dev.roost.law.Laws;
import dev.roost.mission.Connectivity;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Gives some sites new targets. All the others keep their weights. */
record Retarget(List<TargetWeight> targets) implements MissionChange {
  /** Weights that are worked out from shares count as equal within this part of their size. */
  private static final double ROUNDING = 1e-9;

  private static final double HUNDREDTH = 0.0101;

  @Override
  public Mission apply(Draft draft) {
    Mission mission = draft.inForce();
    if (Laws.hasListedRates(mission.law())) {
      throw new InputException(
          "the rates of this %s law were worked out for its target; change the target in the mission file, then use 'roost synthesize' and 'roost deploy'"
              .formatted(mission.law().type()));
    }
    Map<Integer, TargetWeight> named = bySite(draft);
    double[] before = mission.sites().stream().mapToDouble(Site::target).toArray();
    double[] weights = before.clone();
    named.forEach((site, target) -> weights[site] = target.isShare() ? 0 : target.value());
    double perShare = weightOfWhole(draft, named.values(), weights, Arrays.stream(before).sum());
    named.forEach(
        (site, target) -> {
          if (target.isShare()) {
            double weight = rounded(target.value() * perShare, 12).doubleValue();
            boolean same = Math.abs(weight - before[site]) <= ROUNDING * weight;
            weights[site] = same ? before[site] : weight;
          }
        });
    Mission next = mission.withTarget(weights);
    warnOfOtherUnits(draft, named, before);
    named.keySet().forEach(site -> describe(draft, next, site));
    return next;
  }

  private Map<Integer, TargetWeight> bySite(Draft draft) {
    Map<Integer, TargetWeight> named = new LinkedHashMap<>();
    for (TargetWeight target : targets) {
      String site = draft.place(target.site()).name();
      if (named.put(draft.inForce().graph().indexOf(site), target) != null) {
        throw new InputException(Spelling.quote(site) + " is given two targets; keep one");
      }
    }
    return named;
  }

  /** The weight that 100% stands for, such that the other weights make up what the shares leave. */
  private static double weightOfWhole(
      Draft draft, Collection<TargetWeight> named, double[] others, double totalBefore) {
    double shares =
        named.stream().filter(TargetWeight::isShare).mapToDouble(TargetWeight::value).sum();
    double rest = Arrays.stream(others).sum();
    if (rest == 0 && shares > 0) {
      if (Math.abs(shares - 1) > HUNDREDTH) {
        draft.warn(
            "the targets sum to %s, and no other site has one; they are scaled to the whole swarm"
                .formatted(percent(shares)));
      }
      return totalBefore / shares;
    }
    if (shares > 1 - ROUNDING) {
      SiteGraph map = draft.inForce().graph();
      throw new InputException(
          "%s leaves nothing for %s; give less, or set the other targets to 0"
              .formatted(
                  percent(shares),
                  NameList.of(map, Connectivity.sitesWhere(map, at -> others[at] > 0))));
    }
    return rest / (1 - shares);
  }

  /** Percentages are kept as fractions, beside which a bare 30 would take nearly every robot. */
  private static void warnOfOtherUnits(
      Draft draft, Map<Integer, TargetWeight> named, double[] before) {
    boolean fractionsRemain =
        Math.abs(Arrays.stream(before).sum() - 1) < HUNDREDTH
            && IntStream.range(0, before.length)
                .anyMatch(site -> !named.containsKey(site) && before[site] > 0 && before[site] < 1);
    if (fractionsRemain && named.values().stream().anyMatch(t -> !t.isShare() && t.value() > 1)) {
      draft.warn(
          "the other targets are fractions of 1, so a weight above 1 outweighs them all; for a"
              + " share of the swarm, add a % sign");
    }
  }

  private static void describe(Draft draft, Mission next, int index) {
    Site site = next.sites().get(index);
    boolean closed = next.orders().closedPlaces().contains(site.name());
    draft.note(
        "%s has the target %s, %s."
            .formatted(
                site.name(),
                rounded(site.target(), 6).toPlainString(),
                closed
                    ? "but is closed"
                    : "which is " + percent(next.targetShare(index)) + " of the whole"));
  }

  private static String percent(double share) {
    return rounded(100 * share, 3).toPlainString() + "%";
  }

  private static BigDecimal rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      throw new InputException("the targets are too large to add up; scale them down");
    }
    return new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
  }
}
