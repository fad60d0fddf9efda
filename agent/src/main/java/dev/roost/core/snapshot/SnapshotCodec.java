package dev.roost.core.snapshot;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.CodedOutputStream;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.MessageLite;
import dev.roost.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A snapshot being saved or loaded. A component lists its fields once, as {@code field =
 * state.sync(field)}, so the two directions cannot drift apart.
 */
public abstract sealed class SnapshotCodec {
  public static ByteString save(Consumer<SnapshotCodec> fields) {
    Saving saving = new Saving();
    fields.accept(saving);
    return saving.finish();
  }

  public static SnapshotCodec loading(ByteString snapshot) {
    return new Loading(snapshot.newCodedInput());
  }

  public abstract long sync(long value);

  public abstract ByteString sync(ByteString value);

  public int sync(int value) {
    return (int) sync((long) value);
  }

  public boolean sync(boolean value) {
    return sync(value ? 1 : 0) != 0;
  }

  public double sync(double value) {
    return Double.longBitsToDouble(sync(Double.doubleToRawLongBits(value)));
  }

  public String sync(String value) {
    return sync(ByteString.copyFromUtf8(value)).toStringUtf8();
  }

  @SuppressWarnings("unchecked") // A message's parser makes messages of its own class.
  public <M extends MessageLite> M sync(M value) {
    try {
      return (M) value.getParserForType().parseFrom(sync(value.toByteString()));
    } catch (InvalidProtocolBufferException e) {
      throw damaged(e);
    }
  }

  /** Fills the array when loading, if it has the saved length. Otherwise it returns a new one. */
  public int[] sync(int[] values) {
    int length = sync(values.length);
    int[] synced = length == values.length ? values : new int[length];
    Arrays.setAll(synced, i -> sync(synced[i]));
    return synced;
  }

  public List<String> sync(List<String> values) {
    return IntStream.range(0, sync(values.size()))
        .mapToObj(i -> sync(i < values.size() ? values.get(i) : ""))
        .toList();
  }

  /** Syncs a map that keeps its order, and is empty before loading. */
  public <V> void sync(
      Map<String, V> map, Function<String, V> blank, BiConsumer<V, SnapshotCodec> fields) {
    int size = sync(map.size());
    if (this instanceof Saving) {
      map.forEach(
          (key, value) -> {
            sync(key);
            fields.accept(value, this);
          });
    } else {
      for (int i = 0; i < size; i++) {
        fields.accept(map.computeIfAbsent(sync(""), blank), this);
      }
    }
  }

  private static InputException damaged(IOException cause) {
    return new InputException("the agent's snapshot is damaged", cause);
  }

  private static final class Saving extends SnapshotCodec {
    private final ByteString.Output bytes = ByteString.newOutput();
    private final CodedOutputStream out = CodedOutputStream.newInstance(bytes);

    @Override
    public long sync(long value) {
      write(() -> out.writeSInt64NoTag(value));
      return value;
    }

    @Override
    public ByteString sync(ByteString value) {
      write(() -> out.writeBytesNoTag(value));
      return value;
    }

    ByteString finish() {
      write(out::flush);
      return bytes.toByteString();
    }

    private static void write(Write write) {
      try {
        write.run();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private interface Write {
      void run() throws IOException;
    }
  }

  private static final class Loading extends SnapshotCodec {
    private final CodedInputStream in;

    Loading(CodedInputStream in) {
      this.in = in;
    }

    @Override
    public long sync(long value) {
      try {
        return in.readSInt64();
      } catch (IOException e) {
        throw damaged(e);
      }
    }

    @Override
    public ByteString sync(ByteString value) {
      try {
        return in.readBytes();
      } catch (IOException e) {
        throw damaged(e);
      }
    }
  }
}
