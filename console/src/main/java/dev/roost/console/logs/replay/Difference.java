package dev.roost.console.logs.replay;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import com.google.protobuf.TextFormat;
import java.util.List;
import java.util.Optional;

/** The first field in which a replayed message departs from the logged one. */
record Difference(String field, String logged, String replayed) {
  private static final int MAX_CHARS = 300;

  /**
   * Doubles are compared as {@link Double#equals} does, so the last bit and a zero's sign count.
   */
  static Optional<Difference> between(String path, Message logged, Message replayed) {
    for (FieldDescriptor field : logged.getDescriptorForType().getFields()) {
      List<?> ours = values(logged, field);
      List<?> theirs = values(replayed, field);
      for (int i = 0; i < Math.max(ours.size(), theirs.size()); i++) {
        String name = path + "." + field.getName() + (field.isRepeated() ? "[" + i + "]" : "");
        Optional<Difference> found = at(i, name, ours, theirs);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Difference> at(int index, String name, List<?> logged, List<?> replayed) {
    if (index < logged.size() && index < replayed.size()) {
      if (logged.get(index) instanceof Message inner) {
        return between(name, inner, (Message) replayed.get(index));
      } else if (logged.get(index).equals(replayed.get(index))) {
        return Optional.empty();
      }
    }
    return Optional.of(new Difference(name, show(logged, index), show(replayed, index)));
  }

  private static List<?> values(Message message, FieldDescriptor field) {
    if (field.isRepeated()) {
      return (List<?>) message.getField(field);
    }
    boolean absent = field.hasPresence() && !message.hasField(field);
    return absent ? List.of() : List.of(message.getField(field));
  }

  private static String show(List<?> values, int index) {
    if (index >= values.size()) {
      return "nothing";
    }
    String text =
        values.get(index) instanceof Message message
            ? oneLine(message)
            : values.get(index).toString();
    return text.length() <= MAX_CHARS ? text : text.substring(0, MAX_CHARS) + "...";
  }

  static String oneLine(Message message) {
    return TextFormat.printer()
        .escapingNonAscii(false)
        .emittingSingleLine(true)
        .printToString(message)
        .strip();
  }
}
