package dev.roost.console.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.roost.console.json.Json;
import dev.roost.console.page.Assets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Puts the data, scripts and styles in one file, whose policy forbids every request. */
final class ReportPage {
  /** Each after those that it imports. They share one scope, so their names must differ. */
  private static final List<String> MODULES =
      List.of(
          "report/figure.js",
          "report/lanes.js",
          "report/sites.js",
          "report/paths.js",
          "report/recording.js",
          "report/player.js",
          "report/report.js");

  private static final Pattern IMPORT = Pattern.compile("(?m)^import [^;]*;\n");
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private ReportPage() {}

  static String html(RunFindings findings) {
    String style = Assets.commonStyle() + Assets.text("report/report.css");
    String library = Assets.chartScript();
    String script =
        Stream.concat(Assets.COMMON_MODULES.stream(), MODULES.stream())
            .map(module -> IMPORT.matcher(Assets.text(module)).replaceAll(""))
            .collect(joining("\n"));
    String policy =
        "default-src 'none'; img-src data:; style-src %s; script-src %s %s"
            .formatted(hash(style), hash(library), hash(script));
    Map<String, String> slots =
        Map.of(
            "policy", policy,
            "style", style,
            "library", library,
            "script", script,
            "data", Json.PAGE.toJson(ReportData.of(findings)));
    return SLOT.matcher(Assets.text("report/report.html"))
        .replaceAll(slot -> Matcher.quoteReplacement(slots.get(slot.group(1))));
  }

  private static String hash(String content) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(content.getBytes(UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
