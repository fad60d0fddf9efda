package dev.roost.harness.markov;

import dev.roost.graph.Apportionment;
import dev.roost.law.Law;
import dev.roost.law.LocalView;
import java.util.Arrays;

/** The counts of one run, with a travelling robot at its destination, as a law reads them. */
final class TrueView implements LocalView {
  private final ChainTables chain;
  private final boolean routed;
  private final int[] counts;
  private final double[] shares;

  /** Every move waits for the new shares, and multiplying by this is quicker than dividing. */
  private final double robotShare;

  /** What is left of the plan is the best plan for what is left, so it is never solved again. */
  private final int[] plannedMoves;

  private final double[] invitations;
  private double seconds;

  TrueView(ChainTables chain) {
    this.chain = chain;
    routed = chain.law.reach() == Law.Reach.ROUTES;
    counts = chain.startCounts();
    robotShare = 1.0 / chain.robots;
    shares = new double[counts.length];
    plannedMoves = chain.plannedMoves();
    invitations = new double[plannedMoves.length];
    for (int site = 0; site < counts.length; site++) {
      shares[site] = counts[site] * robotShare;
      if (routed) {
        invite(site);
      }
    }
  }

  void advanceTo(double seconds) {
    this.seconds = seconds;
  }

  void move(int edge, int from, int to) {
    add(from, -1);
    add(to, 1);
    if (routed) {
      plannedMoves[edge] = Math.max(0, plannedMoves[edge] - 1);
      invite(from);
      invite(to);
    }
  }

  private void add(int site, int change) {
    counts[site] += change;
    shares[site] = counts[site] * robotShare;
  }

  /** A site sends no more than its surplus now, split over its edges as the plan is. */
  private void invite(int site) {
    int[] edges = chain.graph.edgesOut(site);
    double[] planned = new double[edges.length];
    Arrays.setAll(planned, i -> plannedMoves[edges[i]]);
    int surplus = Math.max(0, counts[site] - chain.target[site]);
    int[] wanted = Apportionment.of(planned, (int) Math.min(surplus, Arrays.stream(planned).sum()));
    for (int i = 0; i < edges.length; i++) {
      invitations[edges[i]] = wanted[i] == 0 ? 0 : (double) wanted[i] / counts[site];
    }
  }

  boolean onTarget() {
    return Arrays.equals(counts, chain.target);
  }

  /** Only lent. */
  int[] counts() {
    return counts;
  }

  double[] copyOfShares() {
    return Arrays.stream(counts).mapToDouble(count -> (double) count / chain.robots).toArray();
  }

  @Override
  public double share(int site) {
    return shares[site];
  }

  @Override
  public double invitation(int edge) {
    return invitations[edge];
  }

  @Override
  public double lagSeconds() {
    return 0;
  }

  @Override
  public double missionSeconds() {
    return seconds;
  }
}
