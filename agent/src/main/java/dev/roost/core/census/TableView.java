package dev.roost.core.census;

import dev.roost.core.context.AgentContext;
import dev.roost.core.plan.SwarmView;
import dev.roost.graph.Edge;

/** A counter's table and size estimate at one instant, as planning sees them. */
record TableView(long now, AgentContext context, SwarmTable table, SizeEstimator estimator)
    implements SwarmView {
  @Override
  public int size() {
    return table.knowsEverySite() ? estimator.estimate() : 0;
  }

  @Override
  public int count(int site) {
    return table.count(site);
  }

  @Override
  public int target(int site) {
    return context.loaded().targetCounts(size())[site];
  }

  @Override
  public boolean isLive(int site) {
    return table.isLive(now, site);
  }

  @Override
  public double cost(int edge) {
    Edge ends = context.loaded().graph().edge(edge);
    return isLive(ends.from()) && isLive(ends.to()) ? 1 : Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean isQuiet() {
    return estimator.isQuiet(now, context.link());
  }

  @Override
  public boolean sumIsInconsistent() {
    return estimator.sumIsInconsistent(now, context.link());
  }

  @Override
  public double lagSeconds() {
    return context.link().lagSeconds();
  }

  @Override
  public int fingerprint() {
    return context.loaded().fingerprint();
  }
}
