/** Puts questions to the worker, in turn. An answer is remembered, so asking again costs nothing. */
import type { Done, Question, Reply, Request } from "../messages";
import { cargo, wasmBytes } from "./cargo";
import type { DataFile } from "./files";
import { showProgress } from "./progress";

export class Cancelled extends Error {}

interface Waiting {
  question: Question;
  files: DataFile[];
  activity: string;
  resolve: (done: Done) => void;
  reject: (error: Error) => void;
}

const MOST_REMEMBERED = 60;
const remembered = new Map<string, Promise<Done>>();
const inWorker = new Map<string, DataFile>();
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
  inWorker.clear();
  send({ kind: "start", wasm: wasmBytes() });
}

function sendNext(): void {
  const next = queue[0];
  showProgress(next?.activity ?? null);
  if (!next) return;
  sentAt = performance.now();
  if (!worker) startWorker();
  // A file of another study must not stand in for one that this study names and lacks.
  const isStale = (file: DataFile) => file.text === undefined && !next.files.some(({ name }) => name === file.name);
  const isFresh = next.question.until !== "" && [...inWorker.values()].some(isStale);
  if (isFresh) inWorker.clear();
  const lacking = next.files.filter((file) => inWorker.get(file.name)?.identity !== file.identity);
  for (const file of lacking) inWorker.set(file.name, file);
  send({ kind: "job", question: next.question, isFresh, files: lacking.map((file) => [file.name, file.bytes]) });
}

/** Ending the worker is the only way to stop its work. The next job starts another. */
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
    const { topic, until } = current.question;
    performance.measure(`samkit: ${topic || until}`, { start: sentAt }); // for bench/browser.py
    queue.shift();
    current.resolve(reply);
    sendNext();
  }
}

export function cancel(): void {
  abandon(new Cancelled());
}

/** `activity` says what the user is waiting for. */
export function ask(question: Question, files: DataFile[], activity: string): Promise<Done> {
  const key = JSON.stringify([question, files.map((file) => [file.name, file.identity])]);
  const result = remembered.get(key) ?? new Promise<Done>((resolve, reject) => {
    if (queue.push({ question, files, activity, resolve, reject }) === 1) sendNext();
  });
  result.catch(() => remembered.delete(key));
  remembered.delete(key); // a Map keeps its order, so the first key is the one longest unused
  remembered.set(key, result);
  for (const oldest of [...remembered.keys()].slice(0, -MOST_REMEMBERED)) remembered.delete(oldest);
  return result;
}
