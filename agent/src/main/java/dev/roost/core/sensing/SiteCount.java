package dev.roost.core.sensing;

import dev.roost.proto.Decision;
import dev.roost.proto.Route;
import java.util.List;

/** What a robot knows of one site. It keeps up with its source for as long as it is followed. */
public interface SiteCount {
  int site();

  boolean isFollowed();

  long heardAt();

  /** From this time on the count is unknown, and the rest of this view means nothing. */
  long knownUntil();

  /** Those that are there or on their way to it. */
  int robots();

  /** 0 while unknown. */
  int swarmSize();

  SiteHealth health();

  /** Whether the count was taken under orders that have yet to reach this robot. */
  boolean isOfNewerOrders();

  /** Whether this robot is the one of the site's robots to do what only one should. */
  boolean singlesOutThisRobot();

  /** Since when the same robot has been singled out. */
  long singledOutSince();

  /** The trips to which the site's robots are invited. */
  List<Route> routes();

  /** Says in a logged reading where the count came from. */
  void describeSource(Decision.Reading.Builder reading);
}
