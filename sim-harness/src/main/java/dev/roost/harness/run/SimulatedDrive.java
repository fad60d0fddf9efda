package dev.roost.harness.run;

import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.Move;
import dev.roost.harness.fault.FloorFaults;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The drive of a simulated or emulated robot, which a scenario can damage. It outlasts its agent,
 * as the body does. It never reports from within an order. Thread-safe.
 */
public final class SimulatedDrive implements Drive {
  /** A VDA 5050 vehicle has been released this much way beyond its edge, for good. */
  private static final double BRAKING_SECONDS = 2;

  private static final long NONE = -1;

  private final DriveKind kind;
  private final SimulatedBattery.Clock clock;
  private final FloorFaults floor;
  private final Motion motion;
  private final Vehicle vehicle;
  private final Deque<Move> ahead = new ArrayDeque<>(0);

  /** Moves that are over, which an agent that lags may yet list. */
  private final List<Move> over = new ArrayList<>(0);

  private @Nullable Consumer<DriveEvent> agent;
  private long starts;

  /** The move under way, by the agent's latest number for it. */
  private @Nullable Move step;

  private @Nullable Move failed;
  private long lastWanted = NONE;
  private long lastReported = NONE;
  private boolean owesPlace;
  private boolean saidBroken;
  private int failing;
  private int hanging;
  private int outages;
  private String breakdown = "";

  public SimulatedDrive(
      DriveKind kind,
      SimulatedBattery.Clock time,
      FloorFaults floor,
      String place,
      BiConsumer<BodyChange, Move> watcher) {
    this.kind = kind;
    this.floor = floor;
    clock = new LockedClock(time);
    motion = new Motion(clock);
    vehicle = new Vehicle(kind, motion, place, watcher);
  }

  private final class LockedClock implements SimulatedBattery.Clock {
    private final SimulatedBattery.Clock time;

    LockedClock(SimulatedBattery.Clock time) {
      this.time = time;
    }

    @Override
    public double seconds() {
      return time.seconds();
    }

    @Override
    public void after(double seconds, Runnable action) {
      time.after(
          seconds,
          () -> {
            synchronized (SimulatedDrive.this) {
              action.run();
            }
          });
    }
  }

  /** Where the body stands, or last stood. */
  public synchronized String place() {
    return vehicle.place();
  }

  public synchronized boolean isOnEdge() {
    return vehicle.edge() != null;
  }

  public synchronized boolean isDriving() {
    return vehicle.isDriving();
  }

  @Override
  public synchronized void start(Consumer<DriveEvent> events) {
    agent = events;
    starts++;
    saidBroken = false;
    if (outages > 0 || !breakdown.isEmpty() || (kind.saysPlace() && vehicle.isDriving())) {
      saidBroken = true;
      owesPlace = kind.saysPlace() && vehicle.isDriving();
      reportSoon(broken());
    }
  }

  /** Says where the body stands, as soon as it rests. One that is halted on an edge cannot. */
  public synchronized void tellPlace() {
    owesPlace |= vehicle.isDriving() ? lastWanted == NONE : vehicle.isAtAPlace();
    catchUp();
  }

  @Override
  public boolean takesRoutes() {
    return kind.takesRoutes();
  }

  @Override
  public void go(Move move) {
    follow(List.of(move));
  }

  @Override
  public synchronized void follow(List<Move> route) {
    long first = route.get(0).number();
    over.removeIf(move -> move.number() < first);
    if (saidBroken) {
      reportSoon(new DriveEvent.Failed(first, "the drive is broken"));
    } else if (route.stream().noneMatch(move -> isSame(move, failed))) {
      take(route.stream().dropWhile(move -> over.stream().anyMatch(o -> isSame(move, o))).toList());
    }
  }

  private void take(List<Move> route) {
    Move edge = vehicle.edge();
    if (route.isEmpty()) {
      if (vehicle.isDriving()) {
        // The robot is already past the place where it should have stopped.
        ahead.clear();
        lastWanted = NONE;
        owesPlace = kind.saysLeft();
      }
      return;
    }
    Move first = route.get(0);
    if (!first.from().name().equals(vehicle.place())) {
      refuse(edge);
    } else if (edge == null || (isSameEdge(first, edge) && !vehicle.isDriving())) {
      want(route);
      begin(ahead.remove());
    } else if (isSameEdge(first, edge) && step != null) {
      change(route);
    } else if (step == null) {
      want(route);
      vehicle.turnBack(edge, this::goOn);
    } else {
      refuse(edge);
    }
  }

  private void want(List<Move> route) {
    ahead.clear();
    ahead.addAll(route);
    lastWanted = route.get(route.size() - 1).number();
    lastReported = lastWanted;
    owesPlace = false;
  }

  /** The route begins with the move under way. */
  private void change(List<Move> route) {
    Move next = ahead.peek();
    long reported = lastReported;
    want(route);
    step = ahead.remove();
    if (next != null && !isSameEdge(next, ahead.peek()) && vehicle.arrivesWithin(BRAKING_SECONDS)) {
      ahead.clear();
      ahead.add(next);
      lastWanted = step.number();
      owesPlace = kind.saysLeft() || next.number() > reported;
      lastReported = owesPlace ? NONE : next.number();
    }
  }

  /** The order is for a robot that is elsewhere. It drives to the next place, and names that. */
  private void refuse(@Nullable Move edge) {
    letGo();
    ahead.clear();
    owesPlace = true;
    if (edge == null) {
      clock.after(0, this::catchUp);
    } else if (!vehicle.isDriving()) {
      begin(edge);
    }
  }

  private void begin(Move move) {
    step = move;
    boolean doomed = failing > 0 || floor.blocks(move);
    vehicle.drive(
        move,
        move.number() <= lastWanted ? BodyChange.SET_OUT : BodyChange.DROVE_ON,
        hanging > 0,
        this::sayLeft,
        () -> finish(doomed));
  }

  private void sayLeft() {
    if (kind.saysLeft() && step != null && step.number() <= lastWanted) {
      report(new DriveEvent.Left(step.number()));
    }
  }

  private void finish(boolean doomed) {
    Move move = step;
    if (move == null) {
      return;
    }
    boolean reported = move.number() <= lastReported;
    if (!doomed && !floor.blocks(move)) {
      if (reported || move.number() <= lastWanted) {
        over.add(move);
      }
      vehicle.arrive(move);
      // It does not stop at the places that it passes, so it is on its way before the agent hears.
      goOn();
      if (reported && !owesPlace) {
        report(new DriveEvent.Arrived(move.number()));
      }
      catchUp();
    } else if (move.number() <= lastWanted) {
      failed = move;
      dropRoute();
      owesPlace = false;
      vehicle.fail(move);
      report(new DriveEvent.Failed(move.number(), "a scripted fault"));
    } else {
      halt();
    }
  }

  private void goOn() {
    step = null;
    if (!ahead.isEmpty()) {
      begin(ahead.remove());
    }
  }

  @Override
  public synchronized void cancel(Move move) {
    if (!saidBroken) {
      halt();
    }
  }

  /** The agent has ended. A body with a route drives on, and any other halts. */
  @Override
  public synchronized void close() {
    agent = null;
    owesPlace = false;
    over.clear();
    failed = null;
    loseOrders();
  }

  /** The body halts wherever it is, and the drive says nothing of it. */
  public synchronized void halt() {
    dropRoute();
    vehicle.halt();
    owesPlace &= vehicle.isAtAPlace();
    if (owesPlace || saidBroken) {
      clock.after(0, this::catchUp);
    }
  }

  /** Moves that start from now on fail, or never finish. Returns what mends it. */
  public synchronized Runnable damage(boolean hangs) {
    hanging += hangs ? 1 : 0;
    failing += hangs ? 0 : 1;
    return locked(
        () -> {
          hanging -= hangs ? 1 : 0;
          failing -= hangs ? 0 : 1;
        });
  }

  /** The body stands still, with its orders unchanged. Returns what lets it go on. */
  public synchronized Runnable stall() {
    motion.stall();
    return locked(motion::endStall);
  }

  /** The link to the vehicle is lost. Returns what mends it. */
  public synchronized Runnable loseVehicle() {
    outages++;
    sayBroken(this::loseOrders);
    return locked(
        () -> {
          outages--;
          owesPlace |= kind.saysPlace() && (vehicle.isDriving() || vehicle.isAtAPlace());
          catchUp();
        });
  }

  /** The body halts for good. */
  public synchronized void breakDown(String reason) {
    breakdown = reason;
    sayBroken(this::halt);
  }

  private void sayBroken(Runnable effect) {
    Move move = step == null ? ahead.peek() : step;
    boolean wanted = move != null && move.number() <= lastWanted;
    saidBroken = true;
    effect.run();
    DriveEvent.Health health = broken();
    report(health);
    if (move != null && wanted) {
      report(new DriveEvent.Failed(move.number(), health.detail()));
    }
  }

  private DriveEvent.Health broken() {
    String lost = outages > 0 ? "the vehicle does not answer" : "the vehicle is still moving";
    return new DriveEvent.Health(
        DriveEvent.Condition.BROKEN, breakdown.isEmpty() ? lost : breakdown);
  }

  /** A body that rests and can be reached says where, and then that it is ready. */
  private void catchUp() {
    if (vehicle.isDriving() || outages > 0 || !breakdown.isEmpty()) {
      return;
    }
    boolean locates = owesPlace && vehicle.edge() == null;
    boolean recovers = saidBroken;
    owesPlace = false;
    saidBroken = false;
    if (locates) {
      report(new DriveEvent.Located(vehicle.place()));
    }
    if (recovers) {
      report(new DriveEvent.Health(DriveEvent.Condition.READY, ""));
    }
  }

  private void loseOrders() {
    if (kind.takesRoutes()) {
      letGo();
    } else {
      halt();
    }
  }

  private void letGo() {
    lastWanted = NONE;
    lastReported = NONE;
    vehicle.tellUnattended();
  }

  private void dropRoute() {
    step = null;
    ahead.clear();
  }

  private void report(DriveEvent event) {
    if (agent != null) {
      agent.accept(event);
    }
  }

  private void reportSoon(DriveEvent event) {
    long start = starts;
    clock.after(
        0,
        () -> {
          if (start == starts) {
            report(event);
          }
        });
  }

  private Runnable locked(Runnable action) {
    return () -> {
      synchronized (this) {
        action.run();
      }
    };
  }

  private static boolean isSame(Move move, @Nullable Move other) {
    return other != null && move.number() == other.number() && isSameEdge(move, other);
  }

  private static boolean isSameEdge(Move move, @Nullable Move other) {
    return other != null
        && move.from().name().equals(other.from().name())
        && move.to().name().equals(other.to().name());
  }
}
