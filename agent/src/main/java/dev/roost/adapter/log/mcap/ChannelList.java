package dev.roost.adapter.log.mcap;

import com.google.protobuf.ByteString;
import com.google.protobuf.DescriptorProtos.FileDescriptorSet;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FileDescriptor;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The channels of a file, which all carry one protobuf type. Immutable, so files can share it. */
public final class ChannelList {
  private static final int SCHEMA_ID = 1;

  private final RecordBuffer schema = new RecordBuffer();
  private final RecordBuffer channels = new RecordBuffer();
  private final int size;

  /** A channel's id is its topic's index in the list. */
  public ChannelList(Descriptor type, List<String> topics) {
    schema.begin(Mcap.SCHEMA).u16(SCHEMA_ID).string(type.getFullName()).string("protobuf");
    schema.sized(descriptorSet(type).asReadOnlyByteBuffer()).end();
    size = topics.size();
    for (int id = 0; id < size; id++) {
      channels.begin(Mcap.CHANNEL).u16(id).u16(SCHEMA_ID).string(topics.get(id));
      channels.string("protobuf").u32(/* bytes of metadata */ 0).end();
    }
  }

  RecordBuffer schema() {
    return schema;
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
