package dev.roost.core.consensus.search;

import static dev.roost.core.consensus.search.Abstraction.NOW;

import com.google.protobuf.ByteString;
import dev.roost.core.consensus.LedgerParticipant;
import dev.roost.core.consensus.search.History.Fact;
import dev.roost.core.consensus.search.Input.Letter;
import dev.roost.core.consensus.search.Input.Misses;
import dev.roost.core.consensus.search.Input.Own;
import dev.roost.core.consensus.search.RobotState.Stake;
import dev.roost.core.context.FixedContext;
import dev.roost.core.link.Endpoint;
import dev.roost.core.link.LinkQuality;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.step.AgentSetup;
import dev.roost.core.step.Disk;
import dev.roost.core.step.RobotMemory;
import dev.roost.core.wire.Topic;
import dev.roost.proto.Control;
import dev.roost.proto.Envelope;
import dev.roost.proto.Ledger;
import dev.roost.proto.LedgerVersion;
import dev.roost.proto.Revision;
import dev.roost.proto.SavedPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The shipped classes of one robot, brought to life for one step. */
final class RunningRobot implements Endpoint {
  private static final LinkQuality LINK = new FixedContext().link();

  private final String id;
  private final int restarts;
  private final Bound bound;
  private final Set<Bug> bugs;
  private final BookedToken token;
  private final Disk disk;
  private final LedgerParticipant ledger;
  private final Abstraction abstraction;
  private final List<Letter> latest = new ArrayList<>();
  private final List<Letter> replaced = new ArrayList<>();
  private final List<Fact> facts = new ArrayList<>();
  private Ledger saved;
  private boolean saving;
  private boolean published;

  /**
   * The outcome of a step.
   *
   * @param replaced the messages that are no longer the robot's latest
   */
  record Outcome(RobotState state, List<Fact> facts, List<Letter> replaced) {}

  private RunningRobot(String id, int restarts, Ledger saved, Bound bound, Set<Bug> bugs) {
    this.id = id;
    this.restarts = restarts;
    this.saved = saved;
    this.bound = bound;
    this.bugs = bugs;
    RobotMemory memory =
        new RobotMemory("", Revision.getDefaultInstance(), Control.getDefaultInstance(), saved);
    token = new BookedToken(boot(), bugs);
    disk = new Disk(new AgentSetup(id, boot(), 0, memory).withDisk(bound.hasDisk(id)));
    ledger = new LedgerParticipant(this, token, disk, saved);
    abstraction = new Abstraction(ledger, disk);
    abstraction.apply();
  }

  static RobotState blank(String id, Bound bound, Set<Bug> bugs) {
    RunningRobot robot = new RunningRobot(id, 0, Ledger.getDefaultInstance(), bound, bugs);
    robot.run(false);
    return robot.outcome(new Stake(0, 0, false, 0)).state();
  }

  /** With {@code slowSave}, a save that the step asks for is done only in a later step. */
  static Outcome step(RobotState from, Input input, boolean slowSave, Bound bound, Set<Bug> bugs) {
    RunningRobot robot;
    if (input == Own.RESTARTS || input == Own.RESTARTS_BLANK) {
      Ledger found = foundOnDisk(from.saved(), input == Own.RESTARTS_BLANK, bugs);
      robot = new RunningRobot(from.id(), from.restarts() + 1, found, bound, bugs);
      robot.token.sync(SnapshotCodec.loading(from.snapshot()));
      robot.replaced.addAll(from.latest());
    } else {
      robot = new RunningRobot(from.id(), from.restarts(), from.saved(), bound, bugs);
      robot.sync(SnapshotCodec.loading(from.snapshot()));
      robot.saving = from.saving();
      robot.latest.addAll(from.latest());
      robot.take(input);
    }
    robot.run(slowSave);
    return robot.outcome(from.stake());
  }

  private static Ledger foundOnDisk(Ledger saved, boolean wiped, Set<Bug> bugs) {
    SavedPart name = SavedPart.newBuilder().setDisk(saved.getSavedBy().getDisk()).build();
    if (wiped) {
      return bugs.contains(Bug.A_WIPED_DISK_KEEPS_ITS_NAME)
          ? Ledger.newBuilder().setSavedBy(name).build()
          : Ledger.getDefaultInstance();
    }
    return bugs.contains(Bug.A_RESTART_LOSES_THE_PROMISE)
        ? saved.toBuilder().setSavedBy(name).build()
        : saved;
  }

  private void take(Input input) {
    if (input instanceof Letter letter) {
      hear(letter);
    } else if (input instanceof Misses misses) {
      abstraction.miss(misses.robot(), misses.lost());
    } else {
      switch ((Own) input) {
        case ASKS -> token.ask();
        case GIVES_BACK -> {
          if (token.holds()) {
            token.giveBack();
          }
        }
        case BIDS -> {
          abstraction.endQuiet();
          if (bugs.contains(Bug.A_BIDDER_FORGETS_THE_BALLOTS_IT_HAS_SEEN)) {
            abstraction.forgetBallotsSeen();
          }
        }
        case FOUNDS -> abstraction.endFoundingWait();
        case FINISHES_ITS_SAVE -> finishSave();
        case LOSES_ITS_DISK -> disk.fail();
        case RESTARTS, RESTARTS_BLANK -> throw new AssertionError(input);
      }
    }
  }

  private void hear(Letter letter) {
    if (letter.message().hasClaim()) {
      ledger.hear(NOW, letter.from(), letter.message().getClaim());
      if (bugs.contains(Bug.A_ROBOT_WITH_NO_COPY_BECOMES_A_VOTER)) {
        abstraction.feignCopies();
      }
    } else {
      if (bugs.contains(Bug.A_ROBOT_WITH_NO_COPY_FORGETS_ITS_PROMISE)
          && ledger.holdings().isEmpty()) {
        abstraction.forgetPromise();
      }
      ledger.hear(NOW, letter.message().getLedger());
    }
  }

  private void run(boolean slowSave) {
    boolean again = true;
    while (again) {
      published = false;
      again = ledger.run(NOW, true, 0) <= NOW || published;
      if (disk.isRequired()) {
        again |= save(slowSave);
      }
      abstraction.apply();
    }
    retire(ledger.isKeeper(), !ledger.leads());
  }

  /** Returns whether the participant has been told that the save is done. */
  private boolean save(boolean slow) {
    long receipt = disk.issue(NOW);
    if (!bound.hasDisk(id)) {
      return false;
    }
    saving |= slow || disk.idIfWorking() == 0;
    if (!saving) {
      finishSave();
    } else if (bugs.contains(Bug.THE_DISK_CONFIRMS_BEFORE_IT_WRITES)) {
      disk.saved(NOW, receipt);
    }
    return disk.has(receipt);
  }

  /** A disk that had failed works again with this. */
  private void finishSave() {
    saved = ledger.toSave();
    saving = false;
    disk.saved(NOW, disk.latestReceipt());
  }

  @Override
  public void publish(Topic topic, Envelope message) {
    published = true;
    if (message.hasLedger() && message.getLedger().getBid() == 0) {
      noteFacts(message.getLedger());
    }
    retire(message.hasClaim(), message.hasLedger());
    latest.add(message.hasClaim() ? 0 : latest.size(), new Letter(id, Abstraction.of(message)));
  }

  /** The keeper's own copy is still that of its last message. */
  private void noteFacts(Ledger message) {
    LedgerVersion last =
        latest.stream()
            .map(letter -> letter.message().getLedger())
            .filter(sent -> sent.getBoot() == boot() && sent.getBid() == 0)
            .map(Ledger::getVersion)
            .findFirst()
            .orElse(LedgerVersion.getDefaultInstance());
    if (last.getBallot() != message.getVersion().getBallot()) {
      facts.add(History.firstProposal(message));
    } else if (message.getAgreed() >= last.getSerial()) {
      facts.addAll(History.agreement(message, ledger.holdings()));
    }
  }

  private void retire(boolean claim, boolean bidOrLedger) {
    List<Letter> old =
        latest.stream().filter(sent -> sent.message().hasClaim() ? claim : bidOrLedger).toList();
    latest.removeAll(old);
    replaced.addAll(old);
  }

  private Outcome outcome(Stake before) {
    long promised = ledger.toSave().getSavedBy().getPromised();
    long ballot = token.holds() && before.holds() ? before.ballot() : promised;
    Stake stake = new Stake(boot(), token.request(), token.holds(), ballot);
    ByteString snapshot = SnapshotCodec.save(this::sync);
    return new Outcome(
        new RobotState(
            id, restarts, snapshot, saved, saving, ledger.leads(), List.copyOf(latest), stake),
        facts,
        replaced.stream().filter(letter -> !latest.contains(letter)).distinct().toList());
  }

  private void sync(SnapshotCodec state) {
    token.sync(state);
    disk.sync(state);
    ledger.sync(state);
  }

  @Override
  public String id() {
    return id;
  }

  /** The top bits go into its ballots: 1 for a's first boot, 2 for b's, and 11 for a's second. */
  @Override
  public long boot() {
    long number = 10L * restarts + id.charAt(0) - 'a' + 1;
    return bugs.contains(Bug.ALL_BIDDERS_USE_ONE_BALLOT)
        ? number
        : number << (Long.SIZE - Letter.BOOT_BITS);
  }

  @Override
  public LinkQuality link() {
    return LINK;
  }

  @Override
  public double draw() {
    return 0.5;
  }
}
