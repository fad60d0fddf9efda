package dev.roost.core.consensus;

import static dev.roost.core.time.Timing.MILLISECOND;

import dev.roost.core.context.FixedContext;
import dev.roost.core.link.Endpoint;
import dev.roost.core.link.LinkQuality;
import dev.roost.core.step.AgentSetup;
import dev.roost.core.step.Disk;
import dev.roost.core.step.RobotMemory;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.Topic;
import dev.roost.proto.Control;
import dev.roost.proto.Envelope;
import dev.roost.proto.Holding;
import dev.roost.proto.Ledger;
import dev.roost.proto.Revision;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Robots that share a ledger. A message arrives only when the script says so. */
final class LedgerScript {
  private static final long TICK = 50 * MILLISECOND;

  private final Map<String, ScriptedRobot> robots = new TreeMap<>();
  private final List<Letter> inFlight = new ArrayList<>();

  private long now;

  /** As the census would tell it. */
  int swarmSize;

  private long boots;

  private record Letter(String from, String to, Envelope message) {}

  final class ScriptedRobot implements Endpoint {
    final String id;
    final long boot = ++boots << 40;
    final TokenSubject subject = new TokenSubject(boot);
    final LedgerParticipant ledger;
    private final LinkQuality link = new FixedContext().link();

    private final Disk disk;
    private Ledger saved;

    /** While it is slow, its saves are done only when the script says so. */
    boolean slowDisk;

    private ScriptedRobot(String id, Ledger saved) {
      this.id = id;
      this.saved = saved;
      RobotMemory memory =
          new RobotMemory("", Revision.getDefaultInstance(), Control.getDefaultInstance(), saved);
      disk = new Disk(new AgentSetup(id, boot, 0, memory).withDisk(true));
      ledger = new LedgerParticipant(this, subject, disk, saved);
    }

    void finishSave() {
      saved = ledger.toSave();
      disk.saved(now, disk.issue(now));
      step();
    }

    void failDisk() {
      slowDisk = true;
      disk.fail();
      step();
    }

    @Override
    public String id() {
      return id;
    }

    @Override
    public long boot() {
      return boot;
    }

    @Override
    public LinkQuality link() {
      return link;
    }

    /** Robots bid in the order of their ids, well apart. */
    @Override
    public double draw() {
      return Math.exp(-6 + 1.1 * (id.charAt(0) - 'a'));
    }

    @Override
    public void publish(Topic topic, Envelope message) {
      robots.keySet().stream()
          .filter(to -> !to.equals(id))
          .forEach(to -> inFlight.add(new Letter(id, to, message)));
    }

    private void step() {
      long dueAt = now;
      while (dueAt <= now) {
        dueAt = ledger.run(now, true, swarmSize);
      }
      if (!slowDisk && disk.isRequired()) {
        finishSave();
      }
    }
  }

  /** Each letter of the text is one robot's id. */
  LedgerScript(String ids) {
    swarmSize = ids.length();
    each(ids).forEach(id -> robots.put(id, new ScriptedRobot(id, Ledger.getDefaultInstance())));
  }

  /** A swarm whose keeper is "a", in which all vote and no message is on its way. */
  static LedgerScript formed(String ids) {
    LedgerScript script = new LedgerScript(ids);
    script.talk(ids, 8);
    script.loseAll();
    return script;
  }

  ScriptedRobot robot(String id) {
    return robots.get(id);
  }

  void restart(String id) {
    startWith(id, robot(id).saved);
  }

  void startWith(String id, Ledger saved) {
    robots.put(id, new ScriptedRobot(id, saved));
  }

  /** The robot starts with no saved state, for the first time or anew. */
  void startBlank(String id) {
    startWith(id, Ledger.getDefaultInstance());
  }

  boolean hasMessage(String from, String to) {
    return inFlight.stream().anyMatch(each -> each.from.equals(from) && each.to.equals(to));
  }

  void ask(String id) {
    robot(id).subject.ask();
    robot(id).step();
  }

  /** Delivers the oldest message from one robot to another, and returns it. */
  Envelope deliver(String from, String to) {
    Letter letter =
        inFlight.stream()
            .filter(each -> each.from.equals(from) && each.to.equals(to))
            .findFirst()
            .orElseThrow();
    inFlight.remove(letter);
    hand(letter);
    return letter.message;
  }

  /** Delivers messages until one is a bid, and returns its ballot. */
  long deliverUpToABid(String from, String to) {
    long ballot = deliver(from, to).getLedger().getBid();
    return ballot != 0 ? ballot : deliverUpToABid(from, to);
  }

  private void hand(Letter letter) {
    ScriptedRobot robot = robot(letter.to);
    if (letter.message.hasClaim()) {
      robot.ledger.hear(now, letter.from, letter.message.getClaim());
    } else {
      robot.ledger.hear(now, letter.message.getLedger());
    }
    robot.step();
  }

  void loseAll() {
    inFlight.clear();
  }

  /** Time passes for these robots, and their messages wait. */
  void pass(String ids, double seconds) {
    for (long end = now + Timing.nanos(seconds); now < end; ) {
      now += TICK;
      each(ids).forEach(id -> robot(id).step());
    }
  }

  /** Time passes in which these robots hear each other at once. All else is lost. */
  void talk(String ids, double seconds) {
    talk(ids, seconds, () -> {});
  }

  void talk(String ids, double seconds, Runnable afterEachMessage) {
    for (long end = now + Timing.nanos(seconds); now < end; ) {
      pass(ids, Timing.seconds(TICK));
      while (!inFlight.isEmpty()) {
        Letter letter = inFlight.remove(0);
        if (ids.contains(letter.from) && ids.contains(letter.to)) {
          hand(letter);
          afterEachMessage.run();
        }
      }
    }
  }

  List<String> keepers() {
    return robots.values().stream()
        .filter(robot -> robot.ledger.isKeeper())
        .map(robot -> robot.id)
        .toList();
  }

  List<String> tokenHolders() {
    return robots.values().stream()
        .filter(robot -> robot.subject.holdsToken)
        .map(robot -> robot.id)
        .toList();
  }

  /** The robots whose entries pass the test, in one robot's copy. */
  List<String> inCopyOf(String id, Predicate<Holding> test) {
    return robot(id).ledger.holdings().stream().filter(test).map(Holding::getRobot).toList();
  }

  List<String> awaitedBy(String id) {
    return robot(id).ledger.awaitedRobots(now);
  }

  private static Stream<String> each(String ids) {
    return ids.chars().mapToObj(Character::toString);
  }
}
