package dev.roost.adapter.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BrokerAddressTest {
  @ParameterizedTest
  @CsvSource({
    "ws://hub, ws://hub:80/mqtt",
    "WSS://Hub/Some/Path, wss://hub:443/Some/Path",
    "wss://[::1]:9001/, wss://[::1]:9001/",
    "tcp://hub:1884, mqtt://hub:1884",
    "mqtt://hub, mqtt://hub:1883",
    "ssl://hub, mqtts://hub:8883",
    "' MQTTS://Hub.local:9/ ', mqtts://hub.local:9",
    "my_hub:1884, mqtt://my_hub:1884",
    "127.0.0.1, mqtt://127.0.0.1:1883",
    "mqtts://[::1], mqtts://[::1]:8883"
  })
  void readsEveryUsualSpelling(String url, String canonical) {
    assertThat(BrokerAddress.parse(url)).hasToString(canonical);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "http://hub", "hub:0", "hub:65536", "hub:x", "mqtt://hub/a", "a b"})
  void refusesTheRestWithTheRightForm(String url) {
    assertThatThrownBy(() -> BrokerAddress.parse(url))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("mqtt://HOST:1883");
  }

  @Test
  void refusesPasswordWithoutRepeatingIt() {
    assertThatThrownBy(() -> BrokerAddress.parse("mqtt://me:hunter2@hub"))
        .hasMessageContaining("--password-file")
        .hasMessageNotContaining("hunter2");
  }
}
