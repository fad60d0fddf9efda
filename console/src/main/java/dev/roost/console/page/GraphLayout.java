package dev.roost.console.page;

import dev.roost.graph.BreadthFirst;
import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Site.Position;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Places the sites of a graph that has no positions, so that distances on the page match those in
 * hops. Pivot MDS finds the overall shape, and stress majorization evens it out. Unlike a layout by
 * forces, that keeps grids square and rings round, and gives the same picture every time. Where
 * every site is joined to every other, hops tell nothing, and travel times stand for them.
 */
final class GraphLayout {
  private static final int MAX_PIVOTS = 50;
  private static final int MAX_SITES_TO_RELAX = 400;
  private static final int RELAXATIONS = 100;
  private static final int MAX_SITES_IN_A_LINE = 10;

  private final SiteGraph graph;
  private final boolean byTravelTime;
  private final double[] x;
  private final double[] y;

  private GraphLayout(SiteGraph graph) {
    this.graph = graph;
    byTravelTime =
        graph.edges().size() == (long) graph.size() * (graph.size() - 1)
            && graph.edges().stream().allMatch(edge -> edge.travelSeconds() > 0);
    x = new double[graph.size()];
    y = new double[graph.size()];
  }

  static List<Position> of(SiteGraph graph) {
    GraphLayout layout = new GraphLayout(graph);
    if (!layout.placeChain()) {
      layout.placeByPivots();
      if (graph.size() <= MAX_SITES_TO_RELAX) {
        layout.relax();
      }
      layout.straighten();
    }
    return IntStream.range(0, graph.size())
        .mapToObj(site -> new Position(rounded(layout.x[site]), rounded(layout.y[site])))
        .toList();
  }

  /** The last digits may vary by processor, and a report should not. */
  private static double rounded(double coordinate) {
    return Math.round(1000 * coordinate) / 1000.0;
  }

  /** A long chain winds to and fro, since one line would leave no room for its sites. */
  private boolean placeChain() {
    int end =
        IntStream.range(0, x.length)
            .boxed()
            .min(Comparator.comparingInt(site -> graph.neighbours(site).length))
            .orElseThrow();
    int[] places = hopsFrom(end);
    if (graph.neighbours(end).length > 1 || IntStream.of(places).distinct().count() < x.length) {
      return false;
    }
    int columns = x.length <= MAX_SITES_IN_A_LINE ? x.length : (int) Math.sqrt(2.0 * x.length);
    for (int site = 0; site < x.length; site++) {
      int row = places[site] / columns;
      int column = places[site] % columns;
      x[site] = row % 2 == 0 ? column : columns - 1 - column;
      y[site] = -row;
    }
    return true;
  }

  /** The two main axes of the centred, squared distances to sites that lie far apart. */
  private void placeByPivots() {
    double[][] squares = new double[Math.min(MAX_PIVOTS, x.length)][];
    double[] toNearestPivot = new double[x.length];
    Arrays.fill(toNearestPivot, Double.POSITIVE_INFINITY);
    for (int pivot = 0; pivot < squares.length; pivot++) {
      double[] distances = distancesFrom(indexOfLargest(toNearestPivot));
      Arrays.setAll(toNearestPivot, site -> Math.min(toNearestPivot[site], distances[site]));
      squares[pivot] = centred(Arrays.stream(distances).map(each -> each * each).toArray());
    }
    double[][] bySite = MatrixUtils.createRealMatrix(squares).transpose().getData();
    Arrays.setAll(bySite, site -> centred(bySite[site]));
    SingularValueDecomposition axes =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(bySite));
    RealMatrix directions = axes.getU();
    double[] lengths = axes.getSingularValues();
    // Sites with the same neighbours would otherwise lie on one spot, and never part.
    SplittableRandom jitter = new SplittableRandom(1);
    for (int site = 0; site < x.length; site++) {
      x[site] = directions.getEntry(site, 0) * Math.sqrt(lengths[0]) + jitter.nextDouble(0.01);
      y[site] = directions.getEntry(site, 1) * Math.sqrt(lengths[1]) + jitter.nextDouble(0.01);
    }
  }

  /** Moves each site to the mean of where the others would have it, weighted by 1 / distance². */
  private void relax() {
    double[][] distances =
        IntStream.range(0, x.length).mapToObj(this::distancesFrom).toArray(double[][]::new);
    for (int round = 0; round < RELAXATIONS; round++) {
      for (int site = 0; site < x.length; site++) {
        double sumX = 0;
        double sumY = 0;
        double weights = 0;
        for (int other = 0; other < x.length; other++) {
          if (other != site) {
            double dx = x[site] - x[other];
            double dy = y[site] - y[other];
            double wanted = distances[site][other];
            double stretch = wanted / Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
            double weight = 1 / (wanted * wanted);
            sumX += weight * (x[other] + stretch * dx);
            sumY += weight * (y[other] + stretch * dy);
            weights += weight;
          }
        }
        x[site] = sumX / weights;
        y[site] = sumY / weights;
      }
    }
  }

  /** Turns the edges square to the page, the long side across, the first site to the top left. */
  private void straighten() {
    double cosines = 0;
    double sines = 0;
    for (Edge edge : graph.edges()) {
      double angle = Math.atan2(y[edge.to()] - y[edge.from()], x[edge.to()] - x[edge.from()]);
      cosines += Math.cos(4 * angle);
      sines += Math.sin(4 * angle);
    }
    rotate(-Math.atan2(sines, cosines) / 4);
    boolean square = Math.abs(span(x) - span(y)) < 0.02 * span(x);
    if (square ? Math.abs(y[1] - y[0]) > Math.abs(x[1] - x[0]) : span(y) > span(x)) {
      rotate(Math.PI / 2);
    }
    double flipX = centred(x)[0] > 0 ? -1 : 1;
    double flipY = centred(y)[0] < 0 ? -1 : 1;
    Arrays.setAll(x, site -> flipX * x[site]);
    Arrays.setAll(y, site -> flipY * y[site]);
  }

  private void rotate(double angle) {
    for (int site = 0; site < x.length; site++) {
      double turnedX = x[site] * Math.cos(angle) - y[site] * Math.sin(angle);
      y[site] = x[site] * Math.sin(angle) + y[site] * Math.cos(angle);
      x[site] = turnedX;
    }
  }

  private double[] distancesFrom(int start) {
    if (!byTravelTime) {
      return IntStream.of(hopsFrom(start)).asDoubleStream().toArray();
    }
    return IntStream.range(0, x.length)
        .mapToDouble(site -> site == start ? 0 : (seconds(start, site) + seconds(site, start)) / 2)
        .toArray();
  }

  private double seconds(int from, int to) {
    return graph.edge(graph.edgeBetween(from, to)).travelSeconds();
  }

  /** Along edges in either direction. Sites out of reach lie just beyond the furthest. */
  private int[] hopsFrom(int start) {
    int[] hops = BreadthFirst.hops(x.length, start, graph::neighbours);
    int beyond = IntStream.of(hops).filter(each -> each != BreadthFirst.NO_WAY).max().orElse(0) + 1;
    return IntStream.of(hops).map(each -> Math.min(each, beyond)).toArray();
  }

  private static int indexOfLargest(double[] values) {
    return IntStream.range(0, values.length).reduce(0, (a, b) -> values[b] > values[a] ? b : a);
  }

  private static double[] centred(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    return Arrays.stream(values).map(value -> value - mean).toArray();
  }

  private static double span(double[] values) {
    return Arrays.stream(values).max().orElseThrow() - Arrays.stream(values).min().orElseThrow();
  }
}
