package dev.roost.harness.agents;

import dev.roost.drive.DriveEvent;
import dev.roost.drive.Move;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A virtual robot's drive, and where the robot truly is. A move that fails ends where it began. */
final class VirtualBody {
  private final VirtualWorld world;
  private final String id;
  private final Consumer<DriveEvent> reports;
  private int site;
  private @Nullable Move underWay;
  private boolean counted;
  private int failing;
  private int hanging;

  VirtualBody(VirtualWorld world, String id, int site, Consumer<DriveEvent> reports) {
    this.world = world;
    this.id = id;
    this.site = site;
    this.reports = reports;
  }

  String site() {
    return world.graph().name(site);
  }

  /** Returns what mends it. */
  Runnable damage(boolean hangs) {
    hanging += hangs ? 1 : 0;
    failing += hangs ? 0 : 1;
    return () -> {
      hanging -= hangs ? 1 : 0;
      failing -= hangs ? 0 : 1;
    };
  }

  void setCounted(boolean counted) {
    if (counted != this.counted) {
      this.counted = counted;
      tellTruth();
    }
  }

  void go(Move move) {
    int to = world.graph().indexOf(move.to().name());
    underWay = move;
    world.truth().depart(world.missionSeconds(), id, site, to);
    if (hanging == 0) {
      boolean fails = failing > 0;
      world.time().after(move.travelSeconds(), () -> finish(move, to, fails));
    }
  }

  void halt() {
    if (underWay != null) {
      underWay = null;
      tellTruth();
    }
  }

  @SuppressWarnings("ReferenceEquality") // A restarted agent may give an equal move.
  private void finish(Move move, int to, boolean fails) {
    if (underWay != move) {
      return;
    }
    if (fails) {
      halt();
      reports.accept(new DriveEvent.Failed(move.number(), "a scripted fault"));
    } else {
      underWay = null;
      site = to;
      world.truth().arrive(world.missionSeconds(), id);
      reports.accept(new DriveEvent.Arrived(move.number()));
    }
  }

  private void tellTruth() {
    if (counted) {
      world.truth().place(world.missionSeconds(), id, site);
    } else {
      world.truth().remove(world.missionSeconds(), id);
    }
  }
}
