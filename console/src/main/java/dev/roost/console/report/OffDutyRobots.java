package dev.roost.console.report;

import java.util.HashMap;
import java.util.Map;

/** The robots that charge or are recalled. They move about, but are in no site's count. */
final class OffDutyRobots {
  private final Map<String, SiteStay> stays = new HashMap<>();
  private int present;
  private int travelling;
  private boolean anyEver;

  boolean holds(String robot) {
    return stays.containsKey(robot);
  }

  /** The stay is an absent one while it is out of service too, or nobody knows where it is. */
  void put(String robot, SiteStay stay) {
    remove(robot);
    stays.put(robot, stay);
    count(stay, 1);
    anyEver = true;
  }

  SiteStay stayOf(String robot) {
    return stays.getOrDefault(robot, SiteStay.absent(0));
  }

  /** Returns where it was. */
  SiteStay remove(String robot) {
    SiteStay stay = stayOf(robot);
    stays.remove(robot);
    count(stay, -1);
    return stay;
  }

  int present() {
    return present;
  }

  int travelling() {
    return travelling;
  }

  boolean anyEver() {
    return anyEver;
  }

  private void count(SiteStay stay, int change) {
    present += stay.isAbsent() ? 0 : change;
    travelling += stay.travelling() ? change : 0;
  }
}
