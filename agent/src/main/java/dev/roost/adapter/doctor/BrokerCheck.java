package dev.roost.adapter.doctor;

import static dev.roost.adapter.doctor.Finding.failed;
import static dev.roost.adapter.doctor.Finding.ok;
import static dev.roost.adapter.doctor.Finding.skipped;
import static dev.roost.adapter.doctor.Finding.warning;

import dev.roost.RunException;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.BrokerLink;
import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.adapter.mqtt.ConnectStage;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.adapter.mqtt.Polling;
import dev.roost.adapter.mqtt.WatchFilters;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.mission.Mission;
import dev.roost.proto.Envelope;
import dev.roost.proto.Presence;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** Tries one broker as a robot or an operator would use it. It is safe on a running swarm. */
public final class BrokerCheck {
  private static final String ACCESS = "access list";
  private static final String RETAINED = "retained";
  private static final String ROUND_TRIP = "round trip";
  private static final int ROUND_TRIPS = 5;
  private static final double SLOW_MILLIS = 500;
  private static final long CLOCK_TOLERANCE_SECONDS = 600;

  /** A little over the beat of a presence. */
  private static final Duration LISTEN = Duration.ofMillis(2500);

  private final BrokerAddress broker;
  private final Credentials access;
  private final Optional<String> robot;
  private final TrialMessages messages;
  private final List<Finding> findings = new ArrayList<>();
  private final AtomicLong newestOrder = new AtomicLong();
  private volatile boolean heardAnything;
  private volatile Optional<Presence> ownPresence = Optional.empty();

  /** Without a robot's id, the login is tried as an operator's. */
  public BrokerCheck(
      BrokerAddress broker, Credentials access, Mission mission, Optional<String> robot) {
    this.broker = broker;
    this.access = access;
    this.robot = robot;
    messages = new TrialMessages(mission, robot.or(access::username).orElse("doctor"));
  }

  /** Blocks for some seconds. */
  public List<Finding> run() {
    try (TrialConnection trial = new TrialConnection(broker, access, this::observe)) {
      if (connects(trial)) {
        messages.robotFilters().forEach(filter -> trial.link().subscribe(filter, 1));
        Optional<BrokerMessage> echoed = robot.isPresent() ? asRobot(trial) : asOperator(trial);
        trial.refused().stream()
            .sorted()
            .findFirst()
            .map(filter -> failed("subscribing", BrokerLink.explainRefusal(broker, filter)))
            .ifPresent(findings::add);
        findings.add(
            echoed
                .map(message -> roundTrip(trial, message))
                .orElse(skipped(ROUND_TRIP, "no message came back")));
        findings.add(retention(trial));
        if (robot.isPresent()) {
          Polling.until(() -> ownPresence, Optional::isPresent, LISTEN);
        } else {
          checkClock();
        }
      }
    }
    return List.copyOf(findings);
  }

  /** The last word of the robot's running agent, if the check has heard one. */
  public Optional<Presence> ownPresence() {
    return ownPresence;
  }

  private boolean connects(TrialConnection trial) {
    Map<ConnectStage, Finding> stages = new EnumMap<>(ConnectStage.class);
    stages.put(ConnectStage.ADDRESS, ok("address", "it answers"));
    stages.put(
        ConnectStage.TLS,
        broker.tls()
            ? ok("TLS", "its certificate is trusted")
            : skipped("TLS", "this URL has none, so anyone on the network can listen"));
    stages.put(ConnectStage.PROTOCOL, ok("protocol", "it speaks MQTT 3.1.1"));
    stages.put(
        ConnectStage.LOGIN,
        ok("login", access.username().map(name -> "as " + name).orElse("without a user name")));
    try {
      trial.link().awaitConnected();
      findings.addAll(stages.values());
      return true;
    } catch (RunException e) {
      ConnectStage reached = trial.failedAt();
      stages.keySet().removeIf(stage -> stage.compareTo(reached) > 0);
      stages.computeIfPresent(
          reached, (stage, passed) -> failed(passed.check(), String.valueOf(e.getMessage())));
      findings.addAll(stages.values());
      return false;
    }
  }

  /** Returns a message that comes back, if any does. */
  private Optional<BrokerMessage> asRobot(TrialConnection trial) {
    Optional<String> lost =
        messages.robotMessages().stream()
            .filter(message -> !trial.echoes(message))
            .map(BrokerMessage::topic)
            .findFirst();
    if (lost.isPresent()) {
      String dots = lost.get().contains(".") ? ". On RabbitMQ, no name may hold a dot" : "";
      findings.add(
          failed(
              ACCESS,
              "a message on %s did not come back; let this login read the swarm's topics, and write those that end in its id. With 'roost provision', the id must be the user name%s"
                  .formatted(lost.get(), dots)));
      return Optional.empty();
    }
    findings.add(ok(ACCESS, "the robot may write and read its five topics"));
    checkSize(trial);
    return Optional.of(messages.catchUp());
  }

  private Optional<BrokerMessage> asOperator(TrialConnection trial) {
    WatchFilters.of(messages.names()).stream()
        .filter(filter -> !messages.robotFilters().contains(filter))
        .forEach(filter -> trial.link().subscribe(filter, 1));
    if (trial.echoes(messages.control())) {
      findings.add(ok(ACCESS, "this login may give orders"));
      return Optional.of(messages.control());
    }
    if (!access.username().equals(Optional.of("observer"))) {
      findings.add(
          failed(
              ACCESS,
              "a message on %s did not come back; use the operator's login, check the mission's name, or add --id to try a robot's login"
                  .formatted(messages.control().topic())));
    } else if (heardAnything) {
      findings.add(ok(ACCESS, "this login may read, and may give no order"));
    } else {
      findings.add(
          warning(ACCESS, "nothing was heard; switch a robot on, and check the mission's name"));
    }
    return Optional.empty();
  }

  private void checkSize(TrialConnection trial) {
    BrokerMessage large = messages.asLargeAsTheMission();
    if (!trial.echoes(large)) {
      findings.add(
          failed(
              "size",
              "a message of the mission's size, %d bytes, did not come back; raise the broker's limit (in Mosquitto, max_packet_size)"
                  .formatted(large.payload().length)));
    }
  }

  private static Finding roundTrip(TrialConnection trial, BrokerMessage message) {
    double[] millis = new double[ROUND_TRIPS];
    for (int trip = 0; trip < millis.length; trip++) {
      long startNanos = System.nanoTime();
      if (!trial.echoes(message)) {
        return failed(ROUND_TRIP, "a message was lost, or took over 3 s; check the network");
      }
      millis[trip] = (System.nanoTime() - startNanos) / 1e6;
    }
    Arrays.sort(millis);
    double median = millis[ROUND_TRIPS / 2];
    String time = String.format(Locale.ROOT, "%.1f ms", median);
    return median < SLOW_MILLIS
        ? ok(ROUND_TRIP, time)
        : warning(
            ROUND_TRIP,
            time + ", which slows the swarm; turn off Wi-Fi power saving, or relieve the broker");
  }

  private Finding retention(TrialConnection trial) {
    if (newestOrder.get() > 0) {
      return ok(RETAINED, "it holds an order");
    }
    if (!trial.echoes(messages.catchUp())) {
      return skipped(RETAINED, "it holds no order, and this login may write nothing else to keep");
    }
    if (trial.link().send(messages.retained()).join()) {
      boolean kept = trial.hasRetained(messages.retained().topic());
      trial.link().send(messages.retainedErased()).join();
      if (kept) {
        return ok(RETAINED, "it kept a message");
      }
    }
    return failed(
        RETAINED,
        "it keeps no retained message, so a robot that is switched on alone misses orders; allow"
            + " them (in Mosquitto, retain_available true)");
  }

  private void checkClock() {
    long aheadSeconds = newestOrder.get() - Instant.now().getEpochSecond();
    if (aheadSeconds > CLOCK_TOLERANCE_SECONDS) {
      findings.add(
          warning(
              "clock",
              "the newest order is dated %s, which is ahead of this machine's clock. Set whichever clock is wrong, and until then give orders while a robot is on"
                  .formatted(Instant.ofEpochSecond(newestOrder.get()))));
    }
  }

  private void observe(BrokerMessage message) {
    heardAnything = true;
    messages
        .names()
        .parse(message.topic())
        .ifPresent(
            topic ->
                Wire.decode(topic, message.payload())
                    .ifPresent(body -> observe(topic, body, message.retained())));
  }

  private void observe(Topic topic, Envelope body, boolean retained) {
    if (body.hasPresence() && robot.equals(Optional.of(topic.robot()))) {
      ownPresence = Optional.of(body.getPresence());
    } else if (retained && !topic.kind().hasRobot()) {
      long number = Math.max(body.getRevision().getNumber(), body.getControl().getEpoch());
      newestOrder.accumulateAndGet(number, Math::max);
    }
  }
}
