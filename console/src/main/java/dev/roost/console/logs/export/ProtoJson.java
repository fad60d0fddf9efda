package dev.roost.console.logs.export;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import java.util.Base64;
import java.util.List;

/**
 * A message as JSON, with the schema's field names, and with zeros spelled out. Protobuf's own
 * JsonFormat writes every 64-bit number as text, where exports promise a number.
 */
final class ProtoJson {
  private ProtoJson() {}

  static JsonObject of(Message message) {
    JsonObject json = new JsonObject();
    for (FieldDescriptor field : message.getDescriptorForType().getFields()) {
      if (field.isRepeated()) {
        JsonArray items = new JsonArray();
        ((List<?>) message.getField(field)).forEach(item -> items.add(value(field, item)));
        json.add(field.getName(), items);
      } else if (!field.hasPresence() || message.hasField(field)) {
        json.add(field.getName(), value(field, message.getField(field)));
      }
    }
    return json;
  }

  /** Boots, seeds and dates use all 64 bits, so they are text: many readers' numbers have 53. */
  private static JsonElement value(FieldDescriptor field, Object value) {
    return switch (field.getType()) {
      case MESSAGE -> of((Message) value);
      case BOOL -> new JsonPrimitive((Boolean) value);
      case BYTES ->
          new JsonPrimitive(Base64.getEncoder().encodeToString(((ByteString) value).toByteArray()));
      case FIXED64 -> new JsonPrimitive(Long.toUnsignedString((Long) value));
      case FIXED32, UINT32 -> new JsonPrimitive(Integer.toUnsignedLong((Integer) value));
      case SFIXED64, STRING, ENUM -> new JsonPrimitive(value.toString());
      default ->
          Double.isFinite(((Number) value).doubleValue())
              ? new JsonPrimitive((Number) value)
              : new JsonPrimitive(value.toString());
    };
  }
}
