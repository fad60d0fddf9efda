package dev.roost.robot;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.CodedOutputStream;
import dev.roost.core.step.RobotMemory;
import dev.roost.proto.Control;
import dev.roost.proto.Ledger;
import dev.roost.proto.Revision;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * What a state file holds.
 *
 * <p>Its bytes are {@code ROOSTMEM}, a varint version, then the swarm, given site, site, revision,
 * control and perhaps the ledger, each led by its length as a varint, and last the big-endian
 * CRC-32 of all that.
 *
 * @param givenSite the site in the robot's settings at the time; empty if there was none
 */
record SavedState(String swarm, String givenSite, RobotMemory memory) {
  private static final byte[] MAGIC = "ROOSTMEM".getBytes(US_ASCII);
  private static final int VERSION = 1;

  byte[] encode() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CodedOutputStream out = CodedOutputStream.newInstance(bytes);
    out.writeRawBytes(MAGIC);
    out.writeUInt32NoTag(VERSION);
    out.writeStringNoTag(swarm);
    out.writeStringNoTag(givenSite);
    out.writeStringNoTag(memory.site());
    // The mission file holds revision 0, and a memory card is spared writing it after each move.
    Revision revision = memory.revision();
    out.writeMessageNoTag(revision.getNumber() == 0 ? Revision.getDefaultInstance() : revision);
    out.writeMessageNoTag(memory.control());
    if (!memory.ledger().equals(Ledger.getDefaultInstance())) {
      out.writeMessageNoTag(memory.ledger());
    }
    out.flush();
    int checksum = checksum(bytes.toByteArray(), bytes.size());
    bytes.write(ByteBuffer.allocate(Integer.BYTES).putInt(checksum).array());
    return bytes.toByteArray();
  }

  /** The exception's message completes the sentence "The file ...". */
  static SavedState decode(byte[] bytes) throws IOException {
    int length = bytes.length - Integer.BYTES;
    if (length <= MAGIC.length
        || !Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length)
        || ByteBuffer.wrap(bytes).getInt(length) != checksum(bytes, length)) {
      throw new IOException("is damaged");
    }
    CodedInputStream in = CodedInputStream.newInstance(bytes, MAGIC.length, length - MAGIC.length);
    if (in.readUInt32() != VERSION) {
      throw new IOException("is from a newer Roost");
    }
    return new SavedState(
        in.readString(),
        in.readString(),
        new RobotMemory(
            in.readString(),
            Revision.parseFrom(in.readBytes()),
            Control.parseFrom(in.readBytes()),
            in.getTotalBytesRead() < length - MAGIC.length
                ? Ledger.parseFrom(in.readBytes())
                : Ledger.getDefaultInstance()));
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
