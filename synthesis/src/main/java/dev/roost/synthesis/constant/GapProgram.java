package dev.roost.synthesis.constant;

import dev.roost.InputException;
import dev.roost.RunException;
import dev.roost.synthesis.sdp.Csdp;
import dev.roost.synthesis.sdp.SemidefiniteProgram;
import dev.roost.synthesis.sdp.Solution;
import dev.roost.synthesis.sdp.SparseMatrix;
import java.util.Arrays;
import org.apache.commons.math3.linear.RealVector;

/**
 * Shares a total rate among the links for the largest gap γ: maximises γ subject to D^-½·L(f)·D^-½
 * ⪰ γ·(I − s·sᵀ), where s = √d.
 */
final class GapProgram {
  static final int MOST_SITES = 400;
  private static final int MOST_LINKS = 1500;

  private GapProgram() {}

  /** The best flows, none above its own limit. */
  static double[] solve(ReversibleChain chain, double[] limits, double totalRate, Csdp solver) {
    if (chain.size() > MOST_SITES || limits.length > MOST_LINKS) {
      throw new InputException(
          "a total rate can be shared among at most %s sites and %s links; use --max-rate alone"
              .formatted(MOST_SITES, MOST_LINKS));
    }
    // The unknowns are multiples of these flows and of their gap, which keeps all of them near 1.
    double headroom = chain.totalRate(limits) / totalRate;
    double[] even = Arrays.stream(limits).map(limit -> limit / headroom).toArray();
    Solution solution = solver.solve(program(chain, even, headroom));
    if (!solution.isOptimal()) {
      throw new RunException(
          "CSDP found no optimum, which very uneven targets can cause; use --max-rate alone");
    }
    double[] flows = new double[even.length];
    Arrays.setAll(flows, k -> Math.min(limits[k], Math.max(0, solution.y().get(k)) * even[k]));
    double excess = Math.max(1, chain.totalRate(flows) / totalRate);
    return Arrays.stream(flows).map(flow -> flow / excess).toArray();
  }

  private static SemidefiniteProgram program(
      ReversibleChain chain, double[] even, double headroom) {
    double evenGap = chain.gap(even);
    double totalRate = chain.totalRate(even);
    SemidefiniteProgram program = new SemidefiniteProgram();
    int generator = program.addBlock(chain.size());
    int unspent = program.addBlock(1);
    program.c().add(unspent, -1);
    for (int k = 0; k < even.length; k++) {
      ReversibleChain.Link link = chain.links().get(k);
      int belowLimit = program.addBlock(1);
      program.c().add(belowLimit, -1);
      SparseMatrix effect =
          new SparseMatrix()
              .add(program.addBlock(1), 1)
              .add(belowLimit, -1 / headroom)
              .add(unspent, -chain.meanRate(link, even[k]) / totalRate);
      chain.addLink(link, even[k] / evenGap, (i, j, value) -> effect.add(generator, i, j, value));
      program.add(effect, 0);
    }
    RealVector s = chain.stationary();
    SparseMatrix effectOfGap = new SparseMatrix();
    for (int i = 0; i < chain.size(); i++) {
      for (int j = i; j < chain.size(); j++) {
        double outer = s.getEntry(i) * s.getEntry(j);
        effectOfGap.add(generator, i, j, i == j ? outer - 1 : outer);
        // Adding s·sᵀ lifts the eigenvalue that is always 0, so that the program has an interior.
        program.c().add(generator, i, j, -outer);
      }
    }
    program.add(effectOfGap, -1);
    return program;
  }
}
