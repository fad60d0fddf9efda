package dev.roost.core.sensing;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.proto.Route;
import java.util.List;

/** Fills in the routes of one site's census. The counter sends them on without reading them. */
public interface SiteRoutes {
  /** Makes one for each site that the robot begins to count. */
  interface Factory {
    SiteRoutes of(int site, Residents residents);
  }

  /** The routes for the site's next census. */
  List<Route> next(long now, SwarmView swarm);

  /** Whether robots are about to leave, so that the swarm's counts are about to change. */
  boolean isSending(long now, double lagSeconds);

  /** Whether the last routes named this robot. */
  boolean names(String robot);

  /** A robot that was counted here is now bound for this other site. */
  void departed(long now, int goal);

  void sync(SnapshotCodec state);
}
