package dev.roost.core.sensing;

import java.util.function.Predicate;

/** The robots at one site, in the order in which they should be asked to move. */
public interface Residents {
  /** Those in service at the site or on their way to it, the missing ones included. */
  int count();

  /** Whether the robot is there and could start a move now. */
  boolean isReady(String robot);

  /** Whether the robot has fallen silent, and still counts there. */
  boolean isMissing(String robot);

  int readyCount();

  /** When the site's counter last heard another robot. */
  long heardAt();

  /** Offers the robots that are ready, in order, until the taker has had enough. */
  void offerReady(Predicate<String> wantsMore);

  /** Puts the robot last in the order. */
  void sendToBack(String robot);
}
