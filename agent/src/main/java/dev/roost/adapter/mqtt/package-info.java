/** A reconnecting MQTT 3.1.1 client on Paho, for robots, drives and operators' tools. */
@Internal
@NullMarked
package dev.roost.adapter.mqtt;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
