package dev.roost.console.monitor;

import static java.net.HttpURLConnection.HTTP_OK;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.Strictness;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;

/** A whole response. */
record Reply(int status, String type, String body) implements HttpHandler {
  static final Gson JSON =
      new GsonBuilder().serializeNulls().setStrictness(Strictness.STRICT).create();

  private static final int NO_BODY = -1;

  static Reply json(Object value) {
    return new Reply(HTTP_OK, "application/json", JSON.toJson(value));
  }

  static Reply problem(int status, RuntimeException problem) {
    return new Reply(status, "text/plain", problem.getMessage() + "\n");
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
