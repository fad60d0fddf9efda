package dev.roost.core.floor.traffic;

import dev.roost.proto.Holding;

/** Reads the way of a new request, for robots of a release that claims less than it may be in. */
public interface ClaimReader {

  /** The known holding is the robot's under its last request. */
  HeldWay wayOf(Holding known, Holding claimed);
}
