package dev.roost.console.monitor;

import static java.net.HttpURLConnection.HTTP_OK;

import dev.roost.console.page.Assets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The files of the page. They are listed, so no request can name anything else. */
final class PageFiles {
  private static final String SCRIPT = "text/javascript";
  private static final List<String> MODULES =
      List.of(
          "monitor/concerns.js",
          "monitor/facts.js",
          "monitor/live.js",
          "monitor/monitor.js",
          "monitor/notice.js",
          "monitor/orders.js",
          "monitor/questions.js",
          "monitor/robots.js",
          "monitor/selection.js",
          "monitor/server.js",
          "monitor/sites.js",
          "monitor/summary.js",
          "monitor/target.js",
          "monitor/trend.js");

  private PageFiles() {}

  static Map<String, HttpReply> byPath() {
    Map<String, HttpReply> files = new HashMap<>();
    files.put("/", file("text/html", "monitor/monitor.html"));
    files.put("/monitor/monitor.css", file("text/css", "monitor/monitor.css"));
    files.put("/monitor/icon.svg", file("image/svg+xml", "monitor/icon.svg"));
    files.put("/page/common.css", new HttpReply(HTTP_OK, "text/css", Assets.commonStyle()));
    files.put("/page/uplot.js", new HttpReply(HTTP_OK, SCRIPT, Assets.chartScript()));
    Stream.concat(Assets.COMMON_MODULES.stream(), MODULES.stream())
        .forEach(module -> files.put("/" + module, file(SCRIPT, module)));
    return files;
  }

  private static HttpReply file(String type, String path) {
    return new HttpReply(HTTP_OK, type, Assets.text(path));
  }
}
