package dev.roost.robot;

import com.google.protobuf.ByteString;
import dev.roost.InputException;
import dev.roost.Internal;
import dev.roost.adapter.log.JournalFactory;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.CredentialFiles;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.core.Agent;
import dev.roost.core.Journal;
import dev.roost.core.orders.MissionLoader;
import dev.roost.core.step.AgentSetup;
import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import dev.roost.document.Spelling;
import dev.roost.drive.Drive;
import dev.roost.drive.Move;
import dev.roost.drive.TimedDrive;
import dev.roost.law.Law;
import dev.roost.mission.Mission;
import dev.roost.proto.Control;
import dev.roost.proto.Revision;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Describes a {@link Robot}. It needs a site, and brokers unless the mission has zones. A setting
 * that cannot be used throws {@link InputException}, at the latest from {@link #start}.
 */
public final class RobotBuilder {
  private static final int MAX_ID_LENGTH = 64;

  private final String id;
  private final Credentials.Builder credentials = Credentials.builder();
  private final List<Supplier<Journal>> journals = new ArrayList<>();
  private MissionLoader loader;
  private Revision revision;
  private Control control = Control.getDefaultInstance();
  private String site = "";
  private List<BrokerAddress> brokers = List.of();
  private Supplier<Credentials> access = credentials::build;
  private Function<Mission, Drive> drive = mission -> new TimedDrive();
  private long seed = BrokerIdentity.RANDOM.nextLong();
  private boolean followsZones = true;
  private ByteString operatorKey = ByteString.EMPTY;
  private double moveTimeoutSeconds = AgentSetup.DEFAULT_MOVE_TIMEOUT_SECONDS;
  private @Nullable StateFile stateFile;
  private MessageFilter filter = MessageFilter.NONE;

  RobotBuilder(String missionText, MissionLoader loader, String id) {
    if (id.isBlank() || id.length() > MAX_ID_LENGTH || id.chars().anyMatch(c -> c < ' ')) {
      throw new InputException(
          Spelling.quote(id) + " cannot be an id; use 1 to " + MAX_ID_LENGTH + " plain characters");
    }
    revision = Revision.newBuilder().setText(missionText).build();
    this.loader = loader;
    this.id = id;
  }

  /** Where the robot stands. A remembered site wins, unless this differs from the last start's. */
  public RobotBuilder site(String site) {
    this.site = site;
    return this;
  }

  /** URLs such as {@code mqtts://hub:8883}: the preferred broker, and then its stand-bys. */
  public RobotBuilder brokers(String... urls) {
    brokers = BrokerAddress.parseAll(List.of(urls));
    return this;
  }

  public RobotBuilder login(String username, String password) {
    credentials.username(username).password(password);
    return this;
  }

  /** Trusts only brokers that the authority in this PEM file vouches for. */
  public RobotBuilder authority(Path file) {
    credentials.authority(file);
    return this;
  }

  /** The robot's own certificate and its PKCS#8 key, both in PEM. */
  public RobotBuilder certificate(Path certificateFile, Path keyFile) {
    credentials.certificate(certificateFile, keyFile);
    return this;
  }

  /** Takes only the revisions, pauses and releases that this Ed25519 public key has signed. */
  public RobotBuilder operatorKey(Path pemFile) {
    operatorKey = ByteString.copyFrom(CredentialFiles.publicKey(pemFile, "Ed25519").getEncoded());
    return this;
  }

  /** What carries out the moves, and is closed with the robot. The default only waits. */
  public RobotBuilder drive(Drive drive) {
    return driveFor(mission -> drive);
  }

  RobotBuilder driveFor(Function<Mission, Drive> factory) {
    drive = factory;
    return this;
  }

  /** Makes the law for the mission and for each revision, in place of the one that they name. */
  public RobotBuilder law(Function<Mission, Law> factory) {
    loader = new MissionLoader(factory);
    return this;
  }

  /** How long a move may take on top of twice its travel time. The default is two minutes. */
  public RobotBuilder moveTimeout(Duration timeout) {
    if (timeout.toMillis() <= 0) {
      throw new InputException("the move timeout must be above 0");
    }
    moveTimeoutSeconds = timeout.toMillis() / 1000.0;
    return this;
  }

  /** Fixes the robot's random draws. It is mixed with the id, so robots may share one. */
  public RobotBuilder seed(long seed) {
    this.seed = seed ^ (id.hashCode() * 0x9E3779B97F4A7C15L);
    return this;
  }

  /** Whether to hold still until an operator releases the swarm. */
  public RobotBuilder paused(boolean paused) {
    control = Control.newBuilder().setPaused(paused).build();
    return this;
  }

  /** Where to keep the site, mission and pause across restarts. By default nothing is kept. */
  public RobotBuilder stateDirectory(Path directory) {
    stateFile = new StateFile(directory, id);
    return this;
  }

  /** Where to write the field log, whose oldest files give way to stay within the budget. */
  public RobotBuilder logDirectory(Path directory, long budgetBytes) {
    journals.add(() -> JournalFactory.onRobot(directory, budgetBytes));
    return this;
  }

  /** Hears of each move as it is chosen, on the agent's thread. It must not block. */
  public RobotBuilder onMove(Consumer<Move> listener) {
    return journal(
        (agent, nowNanos, input, outputs) -> {
          for (Output output : outputs) {
            if (output instanceof Output.Go go) {
              listener.accept(go.move());
            }
          }
        });
  }

  /** Adds a journal, which sees every step and is closed with the robot. */
  @Internal
  public RobotBuilder journal(Journal journal) {
    journals.add(() -> journal);
    return this;
  }

  /** Takes the place of the login, the authority and the certificate. */
  @Internal
  public RobotBuilder access(Credentials access) {
    this.access = () -> access;
    return this;
  }

  /** Takes the place of the site, the mission and the pause. */
  @Internal
  public RobotBuilder memory(RobotMemory memory) {
    revision = memory.revision();
    control = memory.control();
    return site(memory.site());
  }

  /** Uses the given brokers for every zone, as the whole swarm must then do. */
  @Internal
  public RobotBuilder ignoreZones() {
    followsZones = false;
    return this;
  }

  /** Every message to or from the agent passes through this. */
  @Internal
  public RobotBuilder filter(MessageFilter given) {
    filter = given;
    return this;
  }

  /** Starts the robot and returns at once. It waits for its broker for as long as that takes. */
  public Robot start() {
    RobotMemory given = new RobotMemory(site, revision, control);
    Mission mission = agentWith(given).mission();
    RobotMemory memory = given;
    SavedState saved = stateFile == null ? null : stateFile.read(this::warn).orElse(null);
    if (saved != null) {
      Consumer<Revision> tryOut =
          remembered -> agentWith(new RobotMemory(site, remembered, control));
      memory =
          new StartupMemory(mission.name(), given, operatorKey, tryOut, this::warn).with(saved);
    }
    Agent agent = agentWith(memory);
    ConnectionSettings connection = new ConnectionSettings(brokers, followsZones, access.get());
    connection.check(mission, this::warn);
    if (stateFile == null && !agent.mission().capacities().isEmpty()) {
      warn(
          "it has no state directory, so after a power cut of the whole fleet nobody may know which places it takes; set --state-dir");
    }
    // A robot whose site a revision has removed is still there, and must say so.
    if (saved == null || !memory.site().equals(saved.memory().site())) {
      StartingSite.check(site, agent.mission(), connection);
    }
    Drive opened = drive.apply(agent.mission());

    List<Journal> all = new ArrayList<>(List.of(new AgentEventLogger(id, memory)));
    journals.forEach(journal -> all.add(journal.get()));
    if (stateFile != null) {
      String givenSite = site.isEmpty() && saved != null ? saved.givenSite() : site;
      all.add(new StateSaver(stateFile, mission.name(), givenSite));
    }
    AgentRunner runner = new AgentRunner(agent, opened, all, connection, mission, filter);
    runner.start();
    return new Robot(runner);
  }

  private Agent agentWith(RobotMemory memory) {
    long boot = BrokerIdentity.RANDOM.nextLong();
    AgentSetup setup = new AgentSetup(id, boot, seed, memory, operatorKey, moveTimeoutSeconds);
    return new Agent(setup.withDisk(stateFile != null), loader, System.nanoTime());
  }

  private void warn(String problem) {
    LoggerFactory.getLogger(Robot.class).warn("{}: {}", id, problem);
  }
}
