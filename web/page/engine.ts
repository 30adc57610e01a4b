/** Runs commands in the worker, in turn. A result is remembered, so asking again for a step costs nothing. */
import type { Done, Job, LogLine, Reply, Request } from "../messages";
import { cargo, wasmBytes } from "./cargo";
import { type DataFile, dataFile } from "./files";
import { showProgress } from "./progress";

export interface Command {
  words: (string | DataFile)[];
  output: string;
  outputOption?: string; // if not -o
}

export interface Run {
  command: Command;
  log: LogLine[];
  file: DataFile | null; // null if the command failed
}

export class Cancelled extends Error {}

interface Waiting {
  job: Job;
  activity: string;
  resolve: (done: Done) => void;
  reject: (error: Error) => void;
}

const MOST_REMEMBERED = 60;
const remembered = new Map<string, Promise<Run>>();
const queue: Waiting[] = [];
const script = URL.createObjectURL(new Blob([cargo.worker], { type: "text/javascript" }));
let worker: Worker | undefined;
let sentAt = 0;

function send(request: Request): void {
  worker?.postMessage(request);
}

function startWorker(): void {
  worker = new Worker(script);
  worker.onmessage = ({ data }: MessageEvent<Reply>) => receive(data);
  worker.onerror = (event) => receive({ kind: "crash", text: event.message });
  send({ kind: "start", wasm: wasmBytes() });
}

function sendNext(): void {
  const next = queue[0];
  showProgress(next?.activity ?? null);
  if (!next) return;
  sentAt = performance.now();
  if (!worker) startWorker();
  send(next.job);
}

/** Ending the worker is the only way to stop a command. The next job starts another. */
function abandon(reason: Error): void {
  if (worker) {
    worker.onmessage = null;
    worker.terminate();
  }
  worker = undefined;
  for (const waiting of queue.splice(0)) waiting.reject(reason);
  showProgress(null);
}

function receive(reply: Reply): void {
  const current = queue[0];
  if (reply.kind === "crash") {
    abandon(new Error(`The browser stopped the computation (${reply.text}). If the SAM is very large, ` +
      "use the commands, which can take more memory."));
  } else if (current && reply.kind === "progress") {
    showProgress(current.activity, reply.text);
  } else if (current && reply.kind === "done") {
    performance.measure(`samkit: ${current.job.words.join(" ")}`, { start: sentAt }); // for bench/browser.py
    queue.shift();
    current.resolve(reply);
    sendNext();
  }
}

export function cancel(): void {
  abandon(new Cancelled());
}

export function inputsOf(command: Command): DataFile[] {
  return command.words.filter((word): word is DataFile => typeof word !== "string");
}

export function wordsOf(command: Command): string[] {
  const words = command.words.map((word) => (typeof word === "string" ? word : word.name));
  return [...words, command.outputOption ?? "-o", command.output];
}

/** The guesser sends its reader to a command, for which the page has a step. */
function inPageTerms(line: LogLine): LogLine {
  return { ...line, text: line.text.replace("review them with sam-read --guess-accounts", "review them in step 3") };
}

async function perform(command: Command, activity: string): Promise<Run> {
  const inputs = inputsOf(command);
  const twin = inputs.find((a) => inputs.some((b) => a.name === b.name && a.identity !== b.identity));
  if (twin)
    return { command, file: null, log: [{ kind: "error", text: `two files are named ${twin.name}; rename one` }] };
  const job: Job = {
    kind: "job",
    words: wordsOf(command),
    inputs: inputs.map((file) => [file.name, file.bytes]),
    output: command.output,
  };
  const done = await new Promise<Done>((resolve, reject) => {
    if (queue.push({ job, activity, resolve, reject }) === 1) sendNext();
  });
  return { command, log: done.log.map(inPageTerms), file: done.bytes && dataFile(command.output, done.bytes) };
}

/** `activity` says what the user is waiting for. */
export function run(command: Command, activity: string): Promise<Run> {
  const key = JSON.stringify([wordsOf(command), inputsOf(command).map((file) => file.identity)]);
  const result = remembered.get(key) ?? perform(command, activity);
  result.catch(() => remembered.delete(key));
  remembered.delete(key); // a Map keeps its order, so the first key is the one longest unused
  remembered.set(key, result);
  for (const oldest of [...remembered.keys()].slice(0, -MOST_REMEMBERED)) remembered.delete(oldest);
  return result;
}
