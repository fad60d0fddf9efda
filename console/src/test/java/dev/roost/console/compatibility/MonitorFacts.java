package dev.roost.console.compatibility;

import dev.roost.testkit.ChildProcess;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Iterator;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The routes of a running monitor, with their JSON, events and metrics. */
final class MonitorFacts {
  private static final Pattern LABEL = Pattern.compile("(\\w+)=\"([^\"]*)\"");
  private static final Set<String> LABELS_WITH_FIXED_VALUES = Set.of("state", "alert", "duty");

  private final HttpClient client = HttpClient.newHttpClient();
  private final URI page;

  private MonitorFacts(URI page) {
    this.page = page;
  }

  static MonitorFacts of(ChildProcess monitor) {
    monitor.awaitOutput("http://");
    String said = monitor.stdout() + monitor.stderr();
    return new MonitorFacts(URI.create(said.replaceFirst("(?s).*?(http://\\S+/).*", "$1")));
  }

  void addViews(Facts facts) throws IOException, InterruptedException {
    call(request("/"), facts);
    call(request("/api/robots?search=r&limit=10"), facts);
    call(request("/metrics"), facts).lines().forEach(line -> addMetric(line, facts));
    addEvents(facts);
  }

  /** The orders change nothing for good: the target stays what the survey's mission says. */
  void addOrders(Facts facts) throws IOException, InterruptedException {
    String revision =
        call(request("/metrics"), new Facts())
            .replaceFirst("(?s).*\nroost_revision\\S* (\\d+).*", "$1");
    post("/api/target", "{\"revision\": " + revision + ", \"weights\": [0, 1]}", facts);
    post("/api/pause", "{}", facts);
    post("/api/resume", "{}", facts);
  }

  /** An order that is refused leaves no facts. */
  void post(String route, String json, Facts facts) throws IOException, InterruptedException {
    call(
        request(route)
            .header("Content-Type", "application/json")
            .POST(BodyPublishers.ofString(json)),
        facts);
  }

  private String call(HttpRequest.Builder request, Facts facts)
      throws IOException, InterruptedException {
    HttpResponse<String> response = client.send(request.build(), BodyHandlers.ofString());
    if (response.statusCode() == 200 && addRoute(response, facts).equals("application/json")) {
      Shapes.addJson(route(response), response.body(), facts);
    }
    return response.body();
  }

  private void addEvents(Facts facts) throws IOException, InterruptedException {
    HttpResponse<Stream<String>> response =
        client.send(request("/api/events").build(), BodyHandlers.ofLines());
    addRoute(response, facts);
    try (Stream<String> lines = response.body()) {
      Iterator<String> stream = lines.limit(30).iterator();
      for (String event = ""; stream.hasNext(); ) {
        String line = stream.next();
        if (line.startsWith("event: ")) {
          event = line.substring("event: ".length());
        } else if (line.startsWith("data: ")) {
          Shapes.addJson("event " + event, line.substring("data: ".length()), facts);
          if (event.equals("frame")) {
            return;
          }
        }
      }
    }
  }

  private static void addMetric(String line, Facts facts) {
    String[] words = line.split("[ {]", -1);
    if (line.startsWith("# TYPE ")) {
      facts.is("metric " + words[2], words[3]);
    } else if (!line.startsWith("#")) {
      LABEL
          .matcher(line)
          .results()
          .map(label -> label.group(LABELS_WITH_FIXED_VALUES.contains(label.group(1)) ? 0 : 1))
          .forEach(label -> facts.exists("metric " + words[0] + " label " + label));
    }
  }

  private static String addRoute(HttpResponse<?> response, Facts facts) {
    String type = response.headers().firstValue("Content-Type").orElse("").split(";", 2)[0];
    facts.is(route(response), type);
    return type;
  }

  private static String route(HttpResponse<?> response) {
    return response.request().method() + " " + response.uri().getPath();
  }

  private HttpRequest.Builder request(String route) {
    return HttpRequest.newBuilder(page.resolve(route));
  }
}
