// Rewrites MCAP files with @mcap/core, as the mcap tool's merge, filter and compress commands do.
// Takes a JSON list of jobs, each with its inputs, its output and the options below.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { McapStreamReader, McapWriter } from "@mcap/core";

const COMPRESSORS = { zstd: ["zstd", "-c"], lz4: ["lz4", "-cq", "-BD", "-B4"], brotli: ["cat"] };

/** @param {string} path */
function messagesOf(path) {
  const reader = new McapStreamReader();
  reader.append(readFileSync(path));
  const schemas = new Map();
  const channels = new Map();
  const messages = [];
  for (let record; (record = reader.nextRecord()); ) {
    if (record.type === "Schema") {
      schemas.set(record.id, record);
    } else if (record.type === "Channel") {
      channels.set(record.id, { ...record, path, schema: schemas.get(record.schemaId) });
    } else if (record.type === "Message") {
      messages.push({ ...record, channel: channels.get(record.channelId) });
    }
  }
  return messages;
}

function selected({ inputs, order = "time", fromNanos = 0, topics }) {
  const messages = inputs
    .flatMap(messagesOf)
    .filter((message) => message.logTime >= fromNanos)
    .filter((message) => topics?.includes(message.channel.topic) ?? true);
  const comparisons = {
    time: (a, b) => Number(a.logTime - b.logTime),
    topic: (a, b) => a.channelId - b.channelId,
    file: () => 0,
  };
  return messages.sort(comparisons[order]);
}

/** @param {Buffer} file */
function clearChunkCrcs(file) {
  for (let at = 8; at < file.length - 8; at += 9 + Number(file.readBigUInt64LE(at + 1))) {
    if (file[at] === 6) {
      file.writeUInt32LE(0, at + 33);
    }
  }
}

async function rewrite(job) {
  const { compression, chunks = true, crcs = true, coalesce = true, numbers = true } = job;
  const parts = [];
  let position = 0n;
  const write = async (bytes) => {
    parts.push(Buffer.from(bytes));
    position += BigInt(bytes.length);
  };
  const [program, ...flags] = COMPRESSORS[compression] ?? [];
  const writer = new McapWriter({
    writable: { write, position: () => position },
    useChunks: chunks,
    chunkSize: 200_000,
    compressChunk:
      program &&
      ((input) => ({ compression, compressedData: execFileSync(program, flags, { input }) })),
  });
  await writer.start({ profile: "", library: "roost" });
  const ids = new Map();
  const idOf = async (key, register) => ids.get(key) ?? ids.set(key, await register()).get(key);
  for (const { channel, ...message } of selected(job)) {
    const schemaId = await idOf(channel.schema.name, () => writer.registerSchema(channel.schema));
    const channelId = await idOf((coalesce ? "" : channel.path) + channel.topic, () =>
      writer.registerChannel({ ...channel, schemaId }),
    );
    await writer.addMessage({ ...message, channelId, sequence: numbers ? message.sequence : 0 });
  }
  await writer.end();
  const file = Buffer.concat(parts);
  if (!crcs) {
    clearChunkCrcs(file);
  }
  writeFileSync(job.output, file);
}

for (const job of JSON.parse(process.argv[2])) {
  await rewrite(job);
}
