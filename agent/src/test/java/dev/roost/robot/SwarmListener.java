package dev.roost.robot;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.protobuf.InvalidProtocolBufferException;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.BrokerLink;
import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.proto.Census;
import dev.roost.proto.Envelope;
import dev.roost.proto.Goodbye;
import dev.roost.proto.Presence;
import dev.roost.testkit.ChildProcess;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.awaitility.core.ThrowingRunnable;

/** Follows the swarm named {@code test} at its broker, and can speak in anybody's name. */
final class SwarmListener implements BrokerLink.Listener, AutoCloseable {
  private static final String PREFIX = "roost/test/";

  /** The latest of each robot. */
  final Map<String, Presence> presences = new ConcurrentHashMap<>();

  final Map<String, Goodbye> goodbyes = new ConcurrentHashMap<>();

  /** The robot that last sent an agreed ledger, and how many robots that had. */
  volatile Map.Entry<String, Integer> keeper = Map.entry("", 0);

  /** Every finished census, in order. */
  final List<Count> counts = new CopyOnWriteArrayList<>();

  private final BrokerLink link;

  record Count(String site, String counter, Census census) {}

  SwarmListener(String url) {
    link = BrokerLink.to(BrokerAddress.parse(url), "witness").open(this);
    link.subscribe(PREFIX + "#", 0);
    link.awaitConnected();
    publish("ready", new byte[0]);
  }

  static void until(Callable<Boolean> condition) {
    eventually(() -> assertThat(condition.call()).isTrue());
  }

  /** A robot or site that has not been heard of yet gives null, which only means "not yet". */
  static void eventually(ThrowingRunnable assertion) {
    await()
        .dontCatchUncaughtExceptions()
        .ignoreException(NullPointerException.class)
        .pollInterval(Duration.ofMillis(50))
        .atMost(ChildProcess.PATIENCE)
        .untilAsserted(assertion);
  }

  /** The latest census of each site. */
  Map<String, Count> census() {
    return counts.stream().collect(toMap(Count::site, count -> count, (older, newer) -> newer));
  }

  List<String> counters() {
    return census().values().stream().map(Count::counter).distinct().toList();
  }

  /** The latest count of each site whose census has this size for the swarm. */
  Map<String, Integer> countsOfSwarm(int size) {
    return census().values().stream()
        .filter(count -> count.census().getSwarmSize() == size)
        .collect(toMap(Count::site, count -> count.census().getCount()));
  }

  void publish(String topic, byte[] payload) {
    until(link::isConnected);
    link.deliver(new BrokerMessage(PREFIX + topic, payload, 1, false));
  }

  void retain(String topic, Envelope message) {
    until(link::isConnected);
    link.deliver(new BrokerMessage(PREFIX + topic, message.toByteArray(), 1, true));
  }

  @Override
  public void received(BrokerMessage message) {
    String[] levels = message.topic().substring(PREFIX.length()).split("/", -1);
    String sender = levels[levels.length - 1];
    try {
      Envelope envelope = Envelope.parseFrom(message.payload());
      if (envelope.hasPresence()) {
        presences.put(sender, envelope.getPresence());
      } else if (envelope.getLedger().getAgreed() > 0) {
        keeper = Map.entry(sender, envelope.getLedger().getSize());
      } else if (envelope.hasGoodbye()) {
        goodbyes.put(sender, envelope.getGoodbye());
      } else if (envelope.hasCensus() && !envelope.getCensus().getRollCall()) {
        counts.add(new Count(levels[1], sender, envelope.getCensus()));
      }
    } catch (InvalidProtocolBufferException ours) {
      // Only tests send garbage.
    }
  }

  @Override
  public void close() {
    link.close();
  }
}
