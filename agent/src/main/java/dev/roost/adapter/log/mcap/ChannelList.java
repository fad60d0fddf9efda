package dev.roost.adapter.log.mcap;

import com.google.protobuf.ByteString;
import com.google.protobuf.DescriptorProtos.FileDescriptorSet;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FileDescriptor;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The channels of a file, with their schemas. Immutable, so files can share it. */
public final class ChannelList {
  /** Ids have 16 bits. */
  public static final int MAX_CHANNELS = 1 << 16;

  /** A type of message, and the topics that carry it. */
  public record Schema(
      String name, String encoding, ByteString data, String messageEncoding, List<String> topics) {}

  private final RecordBuffer schemas = new RecordBuffer();
  private final RecordBuffer channels = new RecordBuffer();
  private int schemaCount;
  private int size;

  /** A channel's id is its topic's place among all the topics, counted from 0. */
  public ChannelList(List<Schema> all) {
    for (Schema schema : all) {
      schemas.begin(Mcap.SCHEMA).u16(++schemaCount).string(schema.name()).string(schema.encoding());
      schemas.sized(schema.data().asReadOnlyByteBuffer()).end();
      for (String topic : schema.topics()) {
        channels.begin(Mcap.CHANNEL).u16(size++).u16(schemaCount).string(topic);
        channels.string(schema.messageEncoding()).u32(/* bytes of metadata */ 0).end();
      }
    }
  }

  public static ChannelList ofProtobuf(Descriptor type, List<String> topics) {
    return new ChannelList(
        List.of(
            new Schema(type.getFullName(), "protobuf", descriptorSet(type), "protobuf", topics)));
  }

  int schemaCount() {
    return schemaCount;
  }

  RecordBuffer schemas() {
    return schemas;
  }

  RecordBuffer channels() {
    return channels;
  }

  int size() {
    return size;
  }

  private static ByteString descriptorSet(Descriptor type) {
    Set<FileDescriptor> files = new LinkedHashSet<>();
    addAfterImports(type.getFile(), files);
    return FileDescriptorSet.newBuilder()
        .addAllFile(files.stream().map(FileDescriptor::toProto).toList())
        .build()
        .toByteString();
  }

  private static void addAfterImports(FileDescriptor file, Set<FileDescriptor> files) {
    file.getDependencies().forEach(imported -> addAfterImports(imported, files));
    files.add(file);
  }
}
