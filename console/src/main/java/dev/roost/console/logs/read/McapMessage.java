package dev.roost.console.logs.read;

import static dev.roost.adapter.log.mcap.Mcap.RECORD_PREFIX_BYTES;

import java.nio.ByteBuffer;

/** The content of a message record, whose payload has not been parsed. */
record McapMessage(ByteBuffer content) {
  private static final int SEQUENCE_AT = 2;
  private static final int LOG_TIME_AT = 6;
  private static final int PUBLISH_TIME_AT = 14;
  static final int DATA_AT = 22;

  /** Whether a record that begins so could be an entry's, whose two times are always the same. */
  static boolean seemsToBegin(ByteBuffer record, long bytesLeft) {
    return record.limit() == RECORD_PREFIX_BYTES + DATA_AT
        && record.getLong(1) > DATA_AT
        && record.getLong(1) <= bytesLeft - RECORD_PREFIX_BYTES
        && record.getLong(RECORD_PREFIX_BYTES + LOG_TIME_AT)
            == record.getLong(RECORD_PREFIX_BYTES + PUBLISH_TIME_AT);
  }

  int channel() {
    return Short.toUnsignedInt(content.getShort(0));
  }

  int sequence() {
    return content.getInt(SEQUENCE_AT);
  }

  long nanos() {
    return content.getLong(LOG_TIME_AT);
  }

  ByteBuffer data() {
    return content.slice(DATA_AT, content.limit() - DATA_AT);
  }
}
