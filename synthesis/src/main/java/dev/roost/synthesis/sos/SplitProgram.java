package dev.roost.synthesis.sos;

import dev.roost.InputException;
import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Mission;
import dev.roost.synthesis.sdp.Csdp;
import dev.roost.synthesis.sdp.SemidefiniteProgram;
import dev.roost.synthesis.sdp.Solution;
import dev.roost.synthesis.sdp.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The program for larger maps, whose unknowns grow only as the links do.
 *
 * <p>The two ways of a link share one sum of squares, d_i·u_ij = d_j·u_ji = q, over the sites that
 * both ends see. That splits −V̇ into one local term for each link, q·(r_i − r_j)². The program
 * maximises c subject to −V̇ = zᵀ·S·z + |y|²·g(y), S ⪰ 0, and g(y) ≥ c·|y|² on Σy = 0, where z
 * holds only the products of a site's error with its own and its neighbours', and g is linear in z.
 */
final class SplitProgram {
  static final int MOST_SITES = 100;
  static final int MOST_UNKNOWNS = 1500;

  private final Mission mission;
  private final int sites;
  private final SemidefiniteProgram program = new SemidefiniteProgram();
  private final List<Monomial> z = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final GramBlock squares;
  private final int firstOfG;

  /** The link's unknowns are the upper triangle of its matrix, row by row. */
  private record Link(int from, int to, List<Integer> view, int firstUnknown) {}

  SplitProgram(Mission mission, RateLocality locality) {
    this.mission = mission;
    SiteGraph graph = mission.graph();
    sites = graph.size();
    List<Edge> forward = graph.edges().stream().filter(edge -> edge.from() < edge.to()).toList();
    if (sites > MOST_SITES || forward.size() > MOST_UNKNOWNS) {
      throw tooLarge();
    }
    IntStream.range(0, sites).forEach(site -> z.add(new Monomial(site, site)));
    forward.forEach(edge -> z.add(new Monomial(edge.from(), edge.to())));
    squares = GramBlock.withSquaredNorm(program, z, graph);
    for (Edge edge : forward) {
      List<Integer> view = locality.sharedView(graph, edge.from(), edge.to());
      addLink(new Link(edge.from(), edge.to(), view, program.size()));
    }
    firstOfG = program.size();
    addBound();
    addIdentities();
  }

  /** With q = w·yᵀ·Q·y and w the smaller target, yᵀ·Q·y is the larger of the two rates. */
  private void addLink(Link link) {
    links.add(link);
    int block = program.addBlock(link.view.size());
    List<double[]> corners = SimplexCorners.seenFrom(link.view, mission);
    int[] slacks = corners.stream().mapToInt(corner -> program.addBlock(1)).toArray();
    IntStream.of(slacks).forEach(slack -> program.c().add(slack, -1));
    Polynomial slope =
        Polynomial.term(1 / mission.targetShare(link.from), link.from)
            .add(-1 / mission.targetShare(link.to), new Monomial(link.to));
    for (int a = 0; a < link.view.size(); a++) {
      for (int b = a; b < link.view.size(); b++) {
        SparseMatrix effect = new SparseMatrix().addProduct(block, a, b, 1);
        for (int k = 0; k < slacks.length; k++) {
          effect.add(slacks[k], -corners.get(k)[a] * corners.get(k)[b]);
        }
        squares.add(
            effect,
            slope.times(Polynomial.term(smallerTarget(link), link.view.get(a))),
            slope.times(Polynomial.term(1, link.view.get(b))));
        addUnknown(effect, 0);
      }
    }
  }

  /** The unknown coefficients of g, and then c. */
  private void addBound() {
    GramBlock excess = GramBlock.ofErrors(program, sites);
    Polynomial minusNorm = new Polynomial().add(-1, Polynomial.squaredNorm(sites));
    for (Monomial product : z) {
      SparseMatrix effect = new SparseMatrix();
      squares.add(effect, minusNorm, Polynomial.of(product));
      excess.add(
          effect,
          Polynomial.term(1, product.sites().get(0)),
          Polynomial.term(1, product.sites().get(1)));
      addUnknown(effect, 0);
    }
    SparseMatrix effectOfC = new SparseMatrix();
    IntStream.range(0, sites)
        .forEach(
            site -> excess.add(effectOfC, Polynomial.term(-1, site), Polynomial.term(1, site)));
    // c shrinks with the least target, and the solver's tolerance suits an objective near 1.
    addUnknown(effectOfC, -1 / (sites * Arrays.stream(mission.targetShares()).min().orElseThrow()));
  }

  /** Where z_a·z_b = z_c·z_d, weight may move freely between those entries of S. */
  private void addIdentities() {
    Map<Monomial, int[]> firstFactors = new HashMap<>();
    for (int a = 0; a < z.size(); a++) {
      for (int b = a; b < z.size(); b++) {
        int[] same = firstFactors.putIfAbsent(z.get(a).times(z.get(b)), new int[] {a, b});
        if (same != null) {
          SparseMatrix effect = new SparseMatrix();
          squares.add(effect, Polynomial.of(z.get(a)), Polynomial.of(z.get(b)));
          squares.add(
              effect, new Polynomial().add(-1, z.get(same[0])), Polynomial.of(z.get(same[1])));
          addUnknown(effect, 0);
        }
      }
    }
  }

  private void addUnknown(SparseMatrix effect, double cost) {
    if (program.add(effect, cost) >= MOST_UNKNOWNS) {
      throw tooLarge();
    }
  }

  private InputException tooLarge() {
    return new InputException(
        ("this map is too large for sum-of-squares design: it has %s sites and %s links, and the"
                + " limits are %s sites and %s unknowns (about 6 a link, and more where links form"
                + " triangles); %suse the quadratic or settle law")
            .formatted(
                sites,
                mission.graph().edges().size() / 2,
                MOST_SITES,
                MOST_UNKNOWNS,
                links.stream().anyMatch(l -> l.view.size() > 2) ? "try --locality edge, or " : ""));
  }

  private double smallerTarget(Link link) {
    return Math.min(mission.targetShare(link.from), mission.targetShare(link.to));
  }

  SolverProposal solve(Csdp solver) {
    Solution solution = solver.solve(program);
    List<QuadraticRate> rates = new ArrayList<>();
    for (Link link : links) {
      RealMatrix q = MatrixUtils.createRealMatrix(link.view.size(), link.view.size());
      int unknown = link.firstUnknown;
      for (int a = 0; a < link.view.size(); a++) {
        for (int b = a; b < link.view.size(); b++) {
          addProduct(q, a, b, smallerTarget(link) * solution.y().get(unknown++));
        }
      }
      rates.add(rate(link.from, link.to, link.view, q));
      rates.add(rate(link.to, link.from, link.view, q));
    }
    RealMatrix g = MatrixUtils.createRealMatrix(sites, sites);
    for (int k = 0; k < z.size(); k++) {
      List<Integer> pair = z.get(k).sites();
      addProduct(g, pair.get(0), pair.get(1), solution.y().get(firstOfG + k));
    }
    Certificate.Squares sum =
        new Certificate.Squares(Certificate.UNWEIGHTED, z, squares.gram(solution));
    return new SolverProposal(rates, new Certificate(List.of(sum), g, false));
  }

  private QuadraticRate rate(int from, int to, List<Integer> view, RealMatrix q) {
    return new QuadraticRate(from, to, view, q.scalarMultiply(1 / mission.targetShare(from)));
  }

  private static void addProduct(RealMatrix form, int a, int b, double value) {
    form.addToEntry(a, b, value / 2);
    form.addToEntry(b, a, value / 2);
  }
}
