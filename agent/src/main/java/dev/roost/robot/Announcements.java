package dev.roost.robot;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.proto.Control;
import dev.roost.proto.Envelope;
import java.util.List;

/**
 * The messages by which robots tell each other which broker of a list they use. One is a catch-up
 * that holds no order, with the broker's URL for its site, so any access list for robots admits it.
 */
final class Announcements {
  private static final Envelope NO_ORDER = Wire.wrap(Control.getDefaultInstance());

  private final List<String> urls;
  private final BrokerIdentity identity;
  private final List<String> filters;
  private final List<String> prefixes;

  Announcements(List<BrokerAddress> brokers, BrokerIdentity identity) {
    this.identity = identity;
    urls = brokers.size() > 1 ? brokers.stream().map(Announcements::asSite).toList() : List.of();
    filters =
        urls.stream().map(url -> identity.names().name(Topic.catchUp(url, Topic.ANY))).toList();
    prefixes = filters.stream().map(filter -> filter.replace("+", "")).toList();
  }

  /** RabbitMQ would turn a dot into a slash. */
  private static String asSite(BrokerAddress broker) {
    return broker.toString().replace('.', ',');
  }

  /** None for a list of one. */
  List<String> filters() {
    return filters;
  }

  BrokerMessage of(int place) {
    return identity.encode(Topic.catchUp(urls.get(place), identity.id()), NO_ORDER);
  }

  /** The place of the broker that the message announces, or {@link BrokerChoice#NONE}. */
  int placeIn(BrokerMessage message) {
    for (int place = 0; place < prefixes.size(); place++) {
      if (message.topic().startsWith(prefixes.get(place))) {
        return place;
      }
    }
    return BrokerChoice.NONE;
  }
}
