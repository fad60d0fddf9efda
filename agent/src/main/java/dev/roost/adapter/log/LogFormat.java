package dev.roost.adapter.log;

import dev.roost.RoostVersion;
import dev.roost.adapter.log.mcap.ChannelList;
import dev.roost.adapter.log.mcap.McapWriter;
import dev.roost.core.Agent;
import dev.roost.proto.LogEntry;
import dev.roost.proto.LogEntry.Action;
import dev.roost.proto.LogEntry.Start;
import dev.roost.proto.LogEntry.Step;
import java.io.IOException;
import java.util.List;

/** How entries are laid out in an MCAP file. */
public final class LogFormat {
  public static final int VERSION = 1;
  public static final String EXTENSION = ".mcap";

  /** The MCAP header's name for the writer. */
  public static final String LIBRARY = "roost " + RoostVersion.TEXT;

  /** Channels only sort entries for viewers. One schema serves all, as each file holds it twice. */
  private static final List<String> TOPICS =
      List.of("/start", "/clock", "/decision", "/census", "/message", "/tick", "/event");

  private static final ChannelList CATALOGUE =
      ChannelList.ofProtobuf(LogEntry.getDescriptor(), TOPICS);

  private LogFormat() {}

  public static McapWriter open(McapWriter.Output output, String library) throws IOException {
    return new McapWriter(output, library, CATALOGUE);
  }

  /** Adds an entry, and returns whether all entries so far have gone to the output. */
  public static boolean write(McapWriter file, TimedEntry entry) throws IOException {
    LogEntry body = entry.body();
    int channel = TOPICS.indexOf(topic(body));
    return file.write(channel, entry.number(), entry.nanos(), body.toByteArray());
  }

  /** What each entry of this boot carries as its {@code writer}. */
  public static int writerOf(long boot) {
    return Long.hashCode(boot);
  }

  static Start.Builder newStart() {
    return Start.newBuilder()
        .setFormat(VERSION)
        .setRoostVersion(RoostVersion.TEXT)
        .setCoreVersion(Agent.CORE_VERSION);
  }

  private static String topic(LogEntry body) {
    if (!body.hasStep()) {
      return body.hasStart() ? "/start" : "/clock";
    }
    Step step = body.getStep();
    if (step.getActionsList().stream().anyMatch(Action::hasDecision)) {
      return "/decision";
    }
    return switch (step.getInputCase()) {
      case RECEIVED -> step.getReceived().getEnvelope().hasCensus() ? "/census" : "/message";
      case INPUT_NOT_SET -> "/tick";
      default -> "/event";
    };
  }
}
