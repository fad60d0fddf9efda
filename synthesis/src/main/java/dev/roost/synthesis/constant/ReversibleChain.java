package dev.roost.synthesis.constant;

import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Connectivity;
import dev.roost.mission.Mission;
import dev.roost.synthesis.sdp.Eigenvalues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A chain on a two-way support, given by the flow on each link at the target: f = d_i·u_ij =
 * d_j·u_ji. Its sites are numbered within the support.
 */
final class ReversibleChain {
  /** Two sites, and the mission's edges from the first to the second and back. */
  record Link(int first, int second, int forth, int back) {}

  private final double[] target;
  private final List<Link> links = new ArrayList<>();

  private ReversibleChain(Mission mission) {
    SiteGraph graph = mission.graph();
    int[] support = Connectivity.support(mission).stream().toArray();
    target = Arrays.stream(support).mapToDouble(mission::targetShare).toArray();
    for (int e = 0; e < graph.edges().size(); e++) {
      Edge edge = graph.edge(e);
      int first = Arrays.binarySearch(support, edge.from());
      int second = Arrays.binarySearch(support, edge.to());
      if (0 <= first && first < second) {
        links.add(new Link(first, second, e, graph.edgeBetween(edge.to(), edge.from())));
      }
    }
  }

  /** Empty if the support has a one-way edge. */
  static Optional<ReversibleChain> on(Mission mission) {
    return oneWayEdge(mission).isEmpty()
        ? Optional.of(new ReversibleChain(mission))
        : Optional.empty();
  }

  static OptionalInt oneWayEdge(Mission mission) {
    SiteGraph graph = mission.graph();
    return IntStream.range(0, graph.edges().size())
        .filter(e -> mission.targetShare(graph.edge(e).from()) > 0)
        .filter(e -> mission.targetShare(graph.edge(e).to()) > 0)
        .filter(e -> Connectivity.isOneWay(graph, e))
        .findFirst();
  }

  int size() {
    return target.length;
  }

  List<Link> links() {
    return links;
  }

  double[] flowsAtCap(double maxRate) {
    return links.stream()
        .mapToDouble(link -> maxRate * Math.min(target[link.first], target[link.second]))
        .toArray();
  }

  double[] flowsOf(double[] rates) {
    return links.stream().mapToDouble(link -> rates[link.forth] * target[link.first]).toArray();
  }

  /** Overwrites the links' entries among the rates of the mission's edges. */
  void setRates(double[] flows, double maxRate, double[] rates) {
    for (int k = 0; k < flows.length; k++) {
      Link link = links.get(k);
      rates[link.forth] = Math.min(maxRate, flows[k] / target[link.first]);
      rates[link.back] = Math.min(maxRate, flows[k] / target[link.second]);
    }
  }

  double meanRate(Link link, double flow) {
    return (flow / target[link.first] + flow / target[link.second]) / 2;
  }

  double totalRate(double[] flows) {
    return IntStream.range(0, flows.length)
        .mapToDouble(k -> meanRate(links.get(k), flows[k]))
        .sum();
  }

  /** √d, along which the symmetrised generator is 0. */
  RealVector stationary() {
    return new ArrayRealVector(Arrays.stream(target).map(Math::sqrt).toArray());
  }

  /** The slowest rate at which errors decay: the second eigenvalue of D^-½·L(f)·D^-½. */
  double gap(double[] flows) {
    RealMatrix generator = MatrixUtils.createRealMatrix(size(), size());
    for (int k = 0; k < flows.length; k++) {
      addLink(
          links.get(k),
          flows[k],
          (row, column, value) -> {
            generator.addToEntry(row, column, value);
            generator.setEntry(column, row, generator.getEntry(row, column));
          });
    }
    return Eigenvalues.leastAcross(generator, stationary());
  }

  /** Takes the upper triangle of a symmetric matrix, entry by entry. */
  interface Entries {
    void add(int row, int column, double value);
  }

  /** Adds one link's part of D^-½·L(f)·D^-½. */
  void addLink(Link link, double flow, Entries matrix) {
    int i = link.first;
    int j = link.second;
    matrix.add(i, i, flow / target[i]);
    matrix.add(j, j, flow / target[j]);
    matrix.add(i, j, -flow / Math.sqrt(target[i] * target[j]));
  }
}
