/** The worker: runs one command at a time on files in memory, and keeps nothing between them. */
import type { Done, Job, LogLine, Reply, Request } from "../messages";
import type { Module } from "./module";

const STANDARD_ERROR = 2;
const POINTER_BYTES = 4;
const PROGRESS_MILLISECONDS = 50;

let started: Promise<Module> | undefined;
let log: LogLine[] = [];
let lastProgress = -Infinity;

function reply(message: Reply): void {
  self.postMessage(message);
}

/** A command writes each message whole, as "name: [warning: ]text". Only progress lacks a final newline. */
function hear(message: string): void {
  const match = /^[\w-]+: (?:(warning|error): )?(.*?)(\n?)$/s.exec(message);
  if (!match) return; // spaces that erase the last progress
  const [, kind, text = "", newline] = match;
  if (newline) {
    log.push({ kind: kind === "warning" || kind === "error" ? kind : "note", text });
  } else if (performance.now() - lastProgress > PROGRESS_MILLISECONDS) {
    lastProgress = performance.now();
    reply({ kind: "progress", text });
  }
}

async function start(wasm: Uint8Array): Promise<Module> {
  const module = await createModule({ wasmBinary: wasm });
  module.FS.mkdir("/study");
  module.FS.chdir("/study");
  const stream = module.FS.getStream(STANDARD_ERROR);
  stream.stream_ops = {
    ...stream.stream_ops,
    write: (_stream, heap, first, length) => {
      hear(new TextDecoder().decode(heap.subarray(first, first + length)));
      return length;
    },
  };
  return module;
}

function allocate(module: Module, bytes: number): number {
  const address = module._malloc(bytes);
  if (!address) throw new Error("out of memory");
  return address;
}

function callMain(module: Module, words: string[]): void {
  const main = module[`_main_${(words[0] ?? "").replace("-", "_")}`];
  if (!main) throw new Error(`there is no command ${words.join(" ")}`);
  const addresses = words.map((word) => {
    const bytes = new TextEncoder().encode(`${word}\0`);
    const address = allocate(module, bytes.length);
    module.HEAPU8.set(bytes, address);
    return address;
  });
  const argv = allocate(module, (words.length + 1) * POINTER_BYTES);
  module.HEAPU32.set([...addresses, 0], argv / POINTER_BYTES);
  main(words.length, argv);
  for (const address of [...addresses, argv]) module._free(address);
}

function perform(module: Module, job: Job): Done {
  log = [];
  lastProgress = -Infinity;
  for (const [name, bytes] of job.inputs) module.FS.writeFile(name, bytes);
  callMain(module, job.words);
  const names = module.FS.readdir(".").filter((name) => name !== "." && name !== "..");
  const failed = log.some((line) => line.kind === "error");
  const bytes = !failed && names.includes(job.output) ? module.FS.readFile(job.output) : null;
  for (const name of names) module.FS.unlink(name);
  return { kind: "done", log, bytes };
}

self.onmessage = async ({ data }: MessageEvent<Request>) => {
  try {
    if (data.kind === "start") started = start(data.wasm);
    else if (started) reply(perform(await started, data));
  } catch (error) {
    reply({ kind: "crash", text: String(error) });
  }
};
