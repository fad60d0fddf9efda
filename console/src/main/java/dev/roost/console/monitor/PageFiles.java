package dev.roost.console.monitor;

import static java.net.HttpURLConnection.HTTP_OK;

import dev.roost.console.page.Assets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The files of the page. They are listed, so no request can name anything else. */
final class PageFiles {
  private static final String SCRIPT = "text/javascript";
  private static final List<String> MODULES =
      List.of(
          "page/chart.js",
          "page/dom.js",
          "page/format.js",
          "page/theme.js",
          "monitor/balance.js",
          "monitor/camera.js",
          "monitor/map.js",
          "monitor/monitor.js",
          "monitor/names.js",
          "monitor/orders.js",
          "monitor/paint.js",
          "monitor/robots.js",
          "monitor/server.js",
          "monitor/sites.js",
          "monitor/summary.js",
          "monitor/trend.js");

  private PageFiles() {}

  static Map<String, HttpReply> byPath() {
    Map<String, HttpReply> files = new HashMap<>();
    files.put("/", file("text/html", "monitor/monitor.html"));
    files.put("/monitor/monitor.css", file("text/css", "monitor/monitor.css"));
    files.put("/monitor/icon.svg", file("image/svg+xml", "monitor/icon.svg"));
    files.put("/page/common.css", new HttpReply(HTTP_OK, "text/css", Assets.commonStyle()));
    files.put("/page/uplot.js", new HttpReply(HTTP_OK, SCRIPT, Assets.chartScript()));
    MODULES.forEach(module -> files.put("/" + module, file(SCRIPT, module)));
    return files;
  }

  private static HttpReply file(String type, String path) {
    return new HttpReply(HTTP_OK, type, Assets.text(path));
  }
}
