package dev.roost.synthesis.sos;

import dev.roost.graph.Edge;
import dev.roost.mission.Mission;
import dev.roost.synthesis.sdp.Csdp;
import dev.roost.synthesis.sdp.SemidefiniteProgram;
import dev.roost.synthesis.sdp.Solution;
import dev.roost.synthesis.sdp.SparseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * Maximises c subject to −V̇ − c·|y|⁴ = Σ x_i·s_i(y), with each s_i a sum of squares of all the
 * monomials of degree 2, and each rate a sum of squares that is at most 1 at the corners. There is
 * one equation for each monomial of degree 3 to 5, so only small maps fit.
 */
final class WholeProgram {
  static final int MOST_SITES = 7;

  private final Mission mission;
  private final int sites;
  private final SemidefiniteProgram program = new SemidefiniteProgram();
  private final Map<Monomial, SparseMatrix> equations = new TreeMap<>();
  private final List<Monomial> z = new ArrayList<>();
  private final List<Rate> rates = new ArrayList<>();
  private final int[] squaresBlocks;
  private final int cBlock;

  private record Rate(Edge edge, List<Integer> view, int block) {}

  WholeProgram(Mission mission, RateLocality locality) {
    this.mission = mission;
    sites = mission.graph().size();
    for (int a = 0; a < sites - 1; a++) {
      for (int b = a; b < sites - 1; b++) {
        z.add(new Monomial(a, b));
      }
    }
    for (Edge edge : mission.graph().edges()) {
      addRate(edge, locality.view(mission.graph(), edge.from(), edge.to()));
    }
    squaresBlocks = IntStream.range(0, sites).map(site -> addForm(z, share(site, -1))).toArray();
    Polynomial norm = Polynomial.squaredNorm(sites);
    cBlock = addForm(List.of(new Monomial()), norm.times(norm).times(Polynomial.term(-1)));
    program.c().add(cBlock, 1);
    addEquations();
  }

  /** An edge adds u·x_i·(r_i − r_j) to −V̇. */
  private void addRate(Edge edge, List<Integer> view) {
    Polynomial slope =
        Polynomial.term(1 / mission.targetShare(edge.from()), edge.from())
            .add(-1 / mission.targetShare(edge.to()), new Monomial(edge.to()));
    List<Monomial> errors = view.stream().map(site -> new Monomial(site)).toList();
    int block = addForm(errors, slope.times(share(edge.from(), 1)));
    rates.add(new Rate(edge, view, block));
    for (double[] y : SimplexCorners.seenFrom(view, mission)) {
      SparseMatrix rateAndSlack = new SparseMatrix().add(program.addBlock(1), 1);
      for (int a = 0; a < y.length; a++) {
        for (int b = a; b < y.length; b++) {
          rateAndSlack.add(block, a, b, y[a] * y[b]);
        }
      }
      program.add(rateAndSlack, 1);
    }
  }

  /** Adds weight·vᵀ·X·v to the sum that must vanish, and returns the block of the unknown X. */
  private int addForm(List<Monomial> v, Polynomial weight) {
    int block = program.addBlock(v.size());
    for (int a = 0; a < v.size(); a++) {
      for (int b = a; b < v.size(); b++) {
        addEntry(block, a, b, weight.times(Polynomial.of(v.get(a).times(v.get(b)))));
      }
    }
    return block;
  }

  private void addEntry(int block, int a, int b, Polynomial effect) {
    effect
        .withoutLastOf(sites)
        .forEach(
            (monomial, c) ->
                equations.computeIfAbsent(monomial, m -> new SparseMatrix()).add(block, a, b, c));
  }

  private void addEquations() {
    // Only the rates have cubic terms, and too few for those equations to be independent.
    List<SparseMatrix> cubic = new ArrayList<>();
    equations.forEach(
        (monomial, equation) -> {
          if (monomial.degree() == 3) {
            cubic.add(equation);
          } else {
            program.add(equation, 0);
          }
        });
    SparseMatrix.orthonormal(cubic).forEach(equation -> program.add(equation, 0));
  }

  private Polynomial share(int site, double sign) {
    return Polynomial.term(sign, site).add(sign * mission.targetShare(site), new Monomial());
  }

  SolverProposal solve(Csdp solver) {
    Solution solution = solver.solve(program);
    double c = solution.x().get(cBlock).getEntry(0, 0);
    return new SolverProposal(
        rates.stream()
            .map(
                r ->
                    new QuadraticRate(
                        r.edge.from(), r.edge.to(), r.view, solution.x().get(r.block)))
            .toList(),
        new Certificate(
            IntStream.range(0, sites)
                .mapToObj(s -> new Certificate.Squares(s, z, solution.x().get(squaresBlocks[s])))
                .toList(),
            MatrixUtils.createRealIdentityMatrix(sites).scalarMultiply(c),
            true));
  }
}
