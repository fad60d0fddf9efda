package dev.roost.adapter.mqtt;

import dev.roost.InputException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.eclipse.paho.client.mqttv3.MqttException;

/** Says why a connection could not be made, and what to do about it. */
final class ConnectFailures {
  private final List<Throwable> causes;

  ConnectFailures(Throwable failure) {
    causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(16).toList();
  }

  String describe(BrokerAddress broker, Credentials access) {
    if (causes.get(0) instanceof InputException unusable) {
      return String.valueOf(unusable.getMessage());
    }
    return "the broker at " + broker + " " + explain(broker, access);
  }

  ConnectStage stage(BrokerAddress broker) {
    if (isUnreachable()) {
      return ConnectStage.ADDRESS;
    }
    if (hasCode(MqttException.REASON_CODE_FAILED_AUTHENTICATION)
        || hasCode(MqttException.REASON_CODE_NOT_AUTHORIZED)) {
      return ConnectStage.LOGIN;
    }
    return broker.tls() && has(SSLException.class) ? ConnectStage.TLS : ConnectStage.PROTOCOL;
  }

  /** Whether nothing answered at all. */
  boolean isUnreachable() {
    return has(UnknownHostException.class)
        || has(SocketTimeoutException.class)
        || has(ConnectException.class)
        || has(NoRouteToHostException.class)
        || says("unreachable");
  }

  private String explain(BrokerAddress broker, Credentials access) {
    if (has(UnknownHostException.class)) {
      return "cannot be reached: no host has that name; check the spelling, or use its address";
    }
    if (has(SocketTimeoutException.class)) {
      return "cannot be reached: it does not answer; check its address and port, and any firewall";
    }
    if (isUnreachable()) {
      return "cannot be reached (" + rootMessage() + "); check that it runs, and its address";
    }
    if (has(WebSocketUpgrade.RefusedException.class)) {
      return "gave no WebSocket for MQTT ("
          + rootMessage()
          + "); check the URL's path, which is /mqtt for most brokers and /ws for RabbitMQ";
    }
    if (has(CertificateException.class)) {
      return explainCertificate(broker);
    }
    if (says("Received fatal alert")) {
      return "refused this client's certificate ("
          + rootMessage()
          + "); give --cert-file and --key-file from the authority that it trusts";
    }
    if (hasCode(MqttException.REASON_CODE_FAILED_AUTHENTICATION)
        || hasCode(MqttException.REASON_CODE_NOT_AUTHORIZED)) {
      return access.username().isPresent()
          ? "refused the credentials; check the user name and the password"
          : "refused a client without credentials; give --username and --password-file";
    }
    if (hasCode(MqttException.REASON_CODE_INVALID_PROTOCOL_VERSION)
        || hasCode(MqttException.REASON_CODE_INVALID_CLIENT_ID)
        || hasCode(MqttException.REASON_CODE_BROKER_UNAVAILABLE)) {
      return "refused the connection (" + rootMessage() + "); see its log";
    }
    String otherTransport =
        broker.isWebSocket() ? ", or mqtt:// or mqtts:// if it has no WebSockets" : "";
    if (!broker.tls()) {
      return "hung up without an MQTT answer; check the port, and write %s if it needs TLS%s"
          .formatted(broker.scheme(true), otherTransport);
    }
    return "hung up during TLS; check that it accepts this client's certificate if it asks for one, and write %s if that port has no TLS%s"
        .formatted(broker.scheme(false), otherTransport);
  }

  private String explainCertificate(BrokerAddress broker) {
    if (has(CertificateExpiredException.class) || has(CertificateNotYetValidException.class)) {
      return "has a certificate that is not valid at this machine's date ("
          + rootMessage()
          + "); set the clock, or renew the certificate";
    }
    if (says("No subject alternative") || says("No name matching")) {
      return "has a certificate that is not for the host name "
          + broker.host()
          + "; use a name that it lists, or issue it again with this one";
    }
    return "has a certificate that is not trusted; give the authority that signed it with --ca-file";
  }

  private boolean has(Class<? extends Throwable> type) {
    return causes.stream().anyMatch(type::isInstance);
  }

  private boolean hasCode(int reasonCode) {
    return causes.stream()
        .anyMatch(cause -> cause instanceof MqttException e && e.getReasonCode() == reasonCode);
  }

  private boolean says(String text) {
    return causes.stream().anyMatch(cause -> String.valueOf(cause.getMessage()).contains(text));
  }

  private String rootMessage() {
    return String.valueOf(causes.get(causes.size() - 1).getMessage());
  }
}
