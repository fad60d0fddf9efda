package dev.roost.console.compatibility;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.EnumDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.FileDescriptor;
import dev.roost.proto.LogEntry;
import java.util.Locale;

/** The protobuf schema. Fields and constants go by number, so one that is reused has changed. */
final class MessageFacts {
  private MessageFacts() {}

  static void addTo(Facts facts) {
    // The log's schema imports all the others.
    add(LogEntry.getDescriptor().getFile(), facts);
  }

  private static void add(FileDescriptor file, Facts facts) {
    facts.is(file.getName() + " Java package", file.getOptions().getJavaPackage());
    file.getDependencies().forEach(imported -> add(imported, facts));
    file.getMessageTypes().forEach(message -> add(message, facts));
    file.getEnumTypes().forEach(type -> add(type, facts));
  }

  private static void add(Descriptor message, Facts facts) {
    for (FieldDescriptor field : message.getFields()) {
      facts.is(message.getFullName() + " field " + field.getNumber(), declaration(field));
    }
    message.getNestedTypes().forEach(nested -> add(nested, facts));
    message.getEnumTypes().forEach(type -> add(type, facts));
  }

  private static void add(EnumDescriptor type, Facts facts) {
    type.getValues()
        .forEach(value -> facts.is(type.getFullName() + " " + value.getNumber(), value.getName()));
  }

  private static String declaration(FieldDescriptor field) {
    String type =
        switch (field.getType()) {
          case MESSAGE -> field.getMessageType().getFullName();
          case ENUM -> field.getEnumType().getFullName();
          default -> field.getType().name().toLowerCase(Locale.ROOT);
        };
    return (field.isRepeated() ? "repeated " : "")
        + (type + " " + field.getName())
        + (field.getContainingOneof() == null ? "" : " in " + field.getContainingOneof().getName());
  }
}
