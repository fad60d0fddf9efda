package dev.roost.synthesis.constant;

import dev.roost.InputException;
import dev.roost.law.ConstantRates;
import dev.roost.mission.Connectivity;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.synthesis.sdp.Csdp;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Constant rates whose stationary distribution is the target. Sites without a target drain toward
 * those with one, at the cap.
 *
 * @param gap the spectral gap on the support, per second, if that is two-way and of modest size,
 *     and moves take no time
 */
public record ConstantDesign(LawSpec.Constant law, OptionalDouble gap) {
  /**
   * The paper's rates.
   *
   * @throws InputException unless the support is strongly connected
   */
  public static ConstantDesign plain(Mission mission, double maxRate) {
    return of(mission, ConstantRates.derive(mission, maxRate), maxRate);
  }

  /**
   * The reversible rates with the largest spectral gap. More traffic on a link never narrows the
   * gap, so under a cap alone each link runs at the cap, and no solver is needed.
   *
   * @param totalRate the most that the links' rates may sum to, each the mean of its two ways
   */
  public static ConstantDesign fastest(
      Mission mission, double maxRate, double totalRate, Csdp solver) {
    double[] rates = ConstantRates.derive(mission, maxRate);
    ReversibleChain chain = ReversibleChain.on(mission).orElseThrow(() -> oneWay(mission));
    double[] flows = chain.flowsAtCap(maxRate);
    if (chain.totalRate(flows) > totalRate) {
      flows = GapProgram.solve(chain, flows, totalRate, solver);
    }
    chain.setRates(flows, maxRate, rates);
    return of(mission, rates, maxRate);
  }

  private static InputException oneWay(Mission mission) {
    String edge = mission.graph().describe(ReversibleChain.oneWayEdge(mission).orElseThrow());
    return new InputException(
        ("the fastest rates need two-way edges among the sites with a target, but %s is one-way;"
                + " use --method constant")
            .formatted(edge));
  }

  private static ConstantDesign of(Mission mission, double[] instant, double maxRate) {
    double[] rates = ConstantRates.allowingForTravel(mission, instant);
    List<LawSpec.EdgeRate> listed = new ArrayList<>();
    for (int e = 0; e < rates.length; e++) {
      if (rates[e] > 0) {
        var edge = mission.graph().edge(e);
        listed.add(new LawSpec.EdgeRate(edge.from(), edge.to(), rates[e]));
      }
    }
    OptionalDouble gap =
        ReversibleChain.on(mission)
            .filter(chain -> !Connectivity.takesTime(mission.graph()))
            .filter(chain -> chain.size() > 1 && chain.size() <= GapProgram.MOST_SITES)
            .stream()
            .mapToDouble(chain -> chain.gap(chain.flowsOf(rates)))
            .findAny();
    return new ConstantDesign(new LawSpec.Constant(listed, maxRate), gap);
  }
}
