// Reads each MCAP file with both of @mcap/core's readers, which check its CRCs and must agree.
// Prints a JSON line for each message, decoded by the schema that the file itself carries.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { McapIndexedReader, McapStreamReader } from "@mcap/core";
import Ajv from "ajv";
import protobuf from "protobufjs";
import descriptor from "protobufjs/ext/descriptor/index.js";

/** @param {Uint8Array} bytes */
function streamed(bytes) {
  const reader = new McapStreamReader({ validateCrcs: true });
  reader.append(bytes);
  const messages = [];
  for (let record; (record = reader.nextRecord()); ) {
    if (record.type === "Message") {
      messages.push(record);
    }
  }
  assert.ok(reader.done(), "the file has no footer");
  return messages;
}

/** @param {{name: string, encoding: string, data: Uint8Array}} schema */
function decoderOf(schema) {
  if (schema.encoding === "jsonschema") {
    const parse = (bytes) => JSON.parse(Buffer.from(bytes).toString());
    const fits = new Ajv().compile({ ...parse(schema.data), additionalProperties: false });
    return (data) => {
      assert.ok(fits(parse(data)), "a message does not fit its schema");
      return parse(data);
    };
  }
  assert.equal(schema.encoding, "protobuf");
  const files = descriptor.FileDescriptorSet.decode(schema.data);
  const type = protobuf.Root.fromDescriptor(files).resolveAll().lookupType(schema.name);
  return (data) => type.toObject(type.decode(data), { longs: String, enums: String, bytes: String });
}

/** @param {string} path */
async function print(path) {
  const bytes = readFileSync(path);
  const reader = await McapIndexedReader.Initialize({
    readable: {
      size: async () => BigInt(bytes.length),
      read: async (offset, size) => bytes.subarray(Number(offset), Number(offset + size)),
    },
  });
  const indexed = [];
  for await (const message of reader.readMessages({ validateCrcs: true })) {
    indexed.push(message);
  }
  const inFileOrder = streamed(bytes);
  const flat = (message) => ({ ...message, data: Buffer.from(message.data).toString("hex") });
  assert.deepEqual(indexed.map(flat), inFileOrder.map(flat));
  assert.equal(reader.statistics.messageCount, BigInt(indexed.length));

  const decoders = new Map([...reader.schemasById].map(([id, each]) => [id, decoderOf(each)]));
  for (const message of indexed) {
    const channel = reader.channelsById.get(message.channelId);
    const entry = decoders.get(channel.schemaId)(message.data);
    console.log(JSON.stringify({ topic: channel.topic, number: message.sequence, entry }));
  }
}

for (const path of process.argv.slice(2)) {
  await print(path);
}
