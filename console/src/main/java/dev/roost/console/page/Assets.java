package dev.roost.console.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Reads the files that pages are made of from the class path, so that they work offline. */
public final class Assets {
  private static final String OURS = "/dev/roost/console/";
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

  /** The scripts that all pages share, each after those that it imports. */
  public static final List<String> COMMON_MODULES =
      List.of(
          "page/dom.js",
          "page/format.js",
          "page/theme.js",
          "page/chart.js",
          "page/map/balance.js",
          "page/map/shapes.js",
          "page/map/camera.js",
          "page/map/layout.js",
          "page/map/floor.js",
          "page/map/scene.js",
          "page/map/robots.js",
          "page/map/names.js",
          "page/map/picking.js",
          "page/map/legend.js",
          "page/map/map.js");

  private Assets() {}

  /** One of the console's own files, such as {@code page/theme.css}. */
  public static String text(String path) {
    return read(OURS + path);
  }

  /** The charting library, under the notice that its licence asks every copy to carry. */
  public static String chartScript() {
    return "/*\n" + read(UPLOT + "LICENSE") + "\n*/\n" + read(UPLOT + "dist/uPlot.iife.min.js");
  }

  /** The charting library's styles, and then those common to all pages. */
  public static String commonStyle() {
    return read(UPLOT + "dist/uPlot.min.css")
        + "\n"
        + text("page/theme.css")
        + text("page/map/map.css");
  }

  private static String read(String resource) {
    try (InputStream in = Assets.class.getResourceAsStream(resource)) {
      if (in == null) {
        throw new IllegalStateException(resource + " is missing from the class path");
      }
      // Browsers hash inline scripts with plain line ends, whatever the checkout has.
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
