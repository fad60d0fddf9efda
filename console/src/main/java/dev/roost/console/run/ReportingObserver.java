package dev.roost.console.run;

import dev.roost.console.report.Report;
import dev.roost.harness.run.RunObserver;
import dev.roost.mission.FloorOrders;
import dev.roost.proto.Duty;
import dev.roost.proto.Presence;

/** Gives a run's events to a report, and its progress to whoever decides if it goes on. */
record ReportingObserver(Report report, RunObserver watcher) implements RunObserver {
  @Override
  public void placed(double seconds, String robot, int site) {
    report.placed(seconds, robot, site);
  }

  @Override
  public void removed(double seconds, String robot, boolean outOfService) {
    report.removed(seconds, robot, outOfService);
  }

  @Override
  public void departed(double seconds, String robot, int from, int to) {
    report.departed(seconds, robot, from, to);
  }

  @Override
  public void arrived(double seconds, String robot, int site) {
    report.arrived(seconds, robot, site);
  }

  @Override
  public void dutyChanged(double seconds, String robot, Duty duty) {
    report.dutyChanged(seconds, robot, duty);
  }

  @Override
  public void announced(double seconds, String robot, Presence presence) {
    report.announced(seconds, robot, presence);
  }

  @Override
  public void ordered(double seconds, FloorOrders orders) {
    report.ordered(seconds, orders);
  }

  @Override
  public void retargeted(double seconds, double[] shares) {
    report.retargeted(seconds, shares);
  }

  @Override
  public void fault(double seconds, String description) {
    report.fault(seconds, description);
  }

  @Override
  public void census(double seconds, double ageSeconds, int error) {
    report.census(seconds, ageSeconds, error);
  }

  @Override
  public boolean progress(double seconds, int[] counts, int[] target, long moves) {
    return watcher.progress(seconds, counts, target, moves);
  }
}
