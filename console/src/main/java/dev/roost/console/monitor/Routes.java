package dev.roost.console.monitor;

import static java.net.HttpURLConnection.HTTP_BAD_GATEWAY;
import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.roost.InputException;
import dev.roost.RunException;
import dev.roost.operator.OrderConflictException;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Decides what answers each request. The page's own files hold no data, and need no token. */
final class Routes implements HttpHandler {
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private record Route(String method, boolean needsToken, HttpHandler handler) {}

  private final ListenSettings listening;
  private final Map<String, Route> routes = new HashMap<>();

  Routes(ListenSettings listening, FrameFeed feed, OrderHandler orderHandler) {
    this.listening = listening;
    PageFiles.byPath().forEach((path, file) -> routes.put(path, new Route("GET", false, file)));
    get("/metrics", exchange -> new HttpReply(HTTP_OK, Metrics.TYPE, Metrics.of(feed.latest())));
    get(
        "/api/robots",
        exchange -> {
          MonitorView view = feed.latest();
          return HttpReply.json(
              RobotList.of(view.state(), view.mission(), Requests.query(exchange)));
        });
    routes.put("/api/events", new Route("GET", true, new EventStream(feed)));
    post("/api/pause", Object.class, (unused, expiry) -> orderHandler.pause(expiry));
    post("/api/resume", Object.class, (unused, expiry) -> orderHandler.resume(expiry));
    post("/api/target", OrderHandler.NewTarget.class, orderHandler::replaceTarget);
    post("/api/retarget", OrderHandler.SomeTargets.class, orderHandler::retarget);
    post("/api/close", OrderHandler.PlaceOrLane.class, orderHandler::close);
    post("/api/open", OrderHandler.PlaceOrLane.class, orderHandler::open);
    post("/api/recall", OrderHandler.RobotOrder.class, orderHandler::recall);
    post("/api/release", OrderHandler.RobotOrder.class, orderHandler::release);
    Previews previews = new Previews(feed);
    post(
        "/api/preview/target",
        OrderHandler.NewTarget.class,
        (order, unused) -> previews.ofTarget(order));
    post(
        "/api/preview/close",
        OrderHandler.PlaceOrLane.class,
        (order, unused) -> previews.ofClosing(order));
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Security-Policy", POLICY);
    headers.set("Cross-Origin-Resource-Policy", "same-origin");
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Cache-Control", "no-store");
    try {
      admit(exchange).handle(exchange);
    } catch (HttpFailure e) {
      HttpReply.problem(e.status(), e).handle(exchange);
    } catch (InputException e) {
      HttpReply.problem(HTTP_BAD_REQUEST, e).handle(exchange);
    } catch (OrderConflictException e) {
      HttpReply.problem(HTTP_CONFLICT, e).handle(exchange);
    } catch (RunException e) {
      HttpReply.problem(HTTP_BAD_GATEWAY, e).handle(exchange);
    } finally {
      exchange.close();
    }
  }

  private HttpHandler admit(HttpExchange exchange) {
    listening.requireOwnOrigin(exchange);
    Route route = routes.get(exchange.getRequestURI().getPath());
    if (route == null) {
      throw new HttpFailure(HTTP_NOT_FOUND, "The monitor has no such page.");
    }
    if (!route.method().equals(exchange.getRequestMethod())) {
      exchange.getResponseHeaders().set("Allow", route.method());
      throw new HttpFailure(HTTP_BAD_METHOD, "Use " + route.method() + " here.");
    }
    if (route.needsToken()) {
      listening.requireToken(exchange);
    }
    return route.handler();
  }

  private void get(String path, Function<HttpExchange, HttpReply> answer) {
    routes.put(path, new Route("GET", true, exchange -> answer.apply(exchange).handle(exchange)));
  }

  private <T> void post(String path, Class<T> body, BiFunction<T, Instant, Object> order) {
    HttpHandler handler =
        exchange ->
            HttpReply.json(order.apply(Requests.json(exchange, body), Requests.expiry(exchange)))
                .handle(exchange);
    routes.put(path, new Route("POST", true, handler));
  }
}
