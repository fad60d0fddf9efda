package dev.roost.console.monitor;

import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.roost.console.json.Json;
import dev.roost.console.page.MapDrawing;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.Semaphore;

/** Sends a viewer the frames as server-sent events. A slow one skips frames and delays nobody. */
final class EventStream implements HttpHandler {
  static final int MAX_VIEWERS = 32;

  private final FrameFeed feed;
  private final Semaphore seats = new Semaphore(MAX_VIEWERS);

  EventStream(FrameFeed feed) {
    this.feed = feed;
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    if (!seats.tryAcquire()) {
      throw new HttpFailure(
          HTTP_UNAVAILABLE, "The monitor has " + MAX_VIEWERS + " viewers already; close one.");
    }
    try {
      exchange.getResponseHeaders().set("Content-Type", "text/event-stream");
      exchange.sendResponseHeaders(HTTP_OK, 0);
      stream(exchange.getResponseBody());
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    } finally {
      seats.release();
    }
  }

  /** Ends by an exception, when the viewer or the monitor goes. */
  private void stream(OutputStream out) throws IOException, InterruptedException {
    MapDrawing sent = null;
    for (MonitorView view = feed.latest(); ; view = feed.awaitAfter(view)) {
      if (!view.drawing().equals(sent)) {
        sent = view.drawing();
        send(out, "atlas", sent);
        send(out, "history", feed.historyUpTo(view));
      }
      send(out, "frame", view.frame());
      out.flush();
    }
  }

  private static void send(OutputStream out, String event, Object data) throws IOException {
    out.write(("event: " + event + "\ndata: " + Json.PAGE.toJson(data) + "\n\n").getBytes(UTF_8));
  }
}
