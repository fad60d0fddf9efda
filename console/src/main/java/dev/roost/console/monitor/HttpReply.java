package dev.roost.console.monitor;

import static java.net.HttpURLConnection.HTTP_OK;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.roost.console.json.Json;
import java.io.IOException;

/** A whole response. */
record HttpReply(int status, String type, String body) implements HttpHandler {

  private static final int NO_BODY = -1;

  static HttpReply json(Object value) {
    return new HttpReply(HTTP_OK, "application/json", Json.PAGE.toJson(value));
  }

  static HttpReply problem(int status, RuntimeException problem) {
    return new HttpReply(status, "text/plain", problem.getMessage() + "\n");
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
    if (exchange.getRequestMethod().equals("HEAD")) {
      exchange.sendResponseHeaders(status, NO_BODY);
      return;
    }
    byte[] bytes = body.getBytes(UTF_8);
    exchange.sendResponseHeaders(status, bytes.length);
    exchange.getResponseBody().write(bytes);
  }
}
