package dev.roost.adapter.mqtt;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The HTTP exchange that turns a connection into a WebSocket (RFC 6455, section 4). */
final class WebSocketUpgrade {
  private static final String KEY_SUFFIX = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";
  private static final int MAX_HEADER_BYTES = 16_384;

  /** The server spoke HTTP, but gave no WebSocket. */
  static final class RefusedException extends IOException {
    private static final long serialVersionUID = 1;

    RefusedException(String message) {
      super(message);
    }
  }

  private WebSocketUpgrade() {}

  static void perform(BrokerAddress broker, InputStream in, OutputStream out) throws IOException {
    String key = Base64.getEncoder().encodeToString(WebSocketOutput.randomBytes(16));
    List<String> request =
        List.of(
            "GET " + broker.path() + " HTTP/1.1",
            "Host: " + broker.hostAndPort(),
            "Upgrade: websocket",
            "Connection: Upgrade",
            "Sec-WebSocket-Key: " + key,
            "Sec-WebSocket-Protocol: mqtt",
            "Sec-WebSocket-Version: 13");
    out.write((String.join("\r\n", request) + "\r\n\r\n").getBytes(US_ASCII));
    String answer = readHeader(in);
    Matcher status = Pattern.compile("HTTP/1\\.\\d (\\d{3})").matcher(answer);
    if (!status.lookingAt()) {
      throw new ProtocolException("not an HTTP answer");
    }
    if (!status.group(1).equals("101") || !answer.contains(proofFor(key))) {
      throw new RefusedException("HTTP status " + status.group(1));
    }
  }

  private static String readHeader(InputStream in) throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n", Math.max(0, header.length() - 4)) < 0) {
      int next = in.read();
      if (next < 0 || header.length() >= MAX_HEADER_BYTES) {
        throw new ProtocolException("not an HTTP answer");
      }
      header.append((char) next);
    }
    return header.toString();
  }

  private static String proofFor(String key) {
    try {
      byte[] hash =
          MessageDigest.getInstance("SHA-1").digest((key + KEY_SUFFIX).getBytes(US_ASCII));
      return Base64.getEncoder().encodeToString(hash);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every Java runtime has SHA-1", e);
    }
  }
}
