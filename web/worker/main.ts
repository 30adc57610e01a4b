/** The worker: it holds one study of the library, brings it up to date with each question, and answers that. */
import type { Done, Job, Message, Question, Reply, Request, Value } from "../messages";
import { type Module, call, callForBytes } from "./module";

const PROGRESS_MILLISECONDS = 50;
let lastProgress = -Infinity;

function reply(message: Reply): void {
  self.postMessage(message);
}

function showProgress(text: string): void {
  if (performance.now() - lastProgress < PROGRESS_MILLISECONDS) return;
  lastProgress = performance.now();
  reply({ kind: "progress", text });
}

class Session {
  private study = 0;
  private reading = ""; // what the operands were last read with
  private later: Value[] = [];
  /** Warnings that the run does not keep, from reading and from the steps after it. */
  private heard = { early: [] as Message[], later: [] as Message[] };

  constructor(private readonly module: Module) {}

  perform({ isFresh, files, question }: Job): Done {
    if (isFresh || !this.study) {
      call(this.module, "samkit_free", this.study);
      this.study = call(this.module, "page_new");
      this.reading = "";
    }
    for (const [name, bytes] of files) {
      if (call(this.module, "samkit_give_file", this.study, name, bytes, bytes.length))
        throw new Error("out of memory");
      this.heard.later = [];
    }
    const refused = question.until && this.update(question);
    const bytes = refused || (question.until && !this.run(question.until)) ? null : this.answer(question);
    const { said, kept } = this.messages();
    if (question.topic === "report") this.heard.later.push(...said.filter((each) => each.level === "warning"));
    const failure = bytes ? null : said.pop() ?? null;
    const log = [...kept, ...this.heard.early, ...this.heard.later];
    return { kind: "done", bytes: bytes ?? new Uint8Array(), failure, refused, own: said, log };
  }

  /** Returns the name of a setting whose value is refused, or "". */
  private update({ operands, early, later }: Question): string {
    const reading = JSON.stringify([operands, early]);
    const readsAgain = reading !== this.reading;
    if (!readsAgain && JSON.stringify(later) === JSON.stringify(this.later)) return "";
    this.heard = { early: readsAgain ? [] : this.heard.early, later: [] };
    if (readsAgain) {
      call(this.module, "samkit_unset", this.study, 0);
      operands.forEach((name, i) => call(this.module, i ? "samkit_open_too" : "samkit_open", this.study, name));
    }
    // A doubt is weighed by the model and the scenarios, so any change starts again from the roles.
    for (const name of ["role", ...this.later.map(([name]) => name)])
      call(this.module, "samkit_unset", this.study, name);
    const values = readsAgain ? [...early, ...later] : later;
    const refused = values.find((value) => call(this.module, "samkit_set", this.study, ...value));
    this.reading = refused ? "" : reading;
    this.later = later;
    return refused?.[0] ?? "";
  }

  private run(until: string): boolean {
    const reach = (step: string, heard: Message[]) => {
      if (call(this.module, "samkit_run", this.study, step)) return false;
      heard.push(...this.messages().said.filter((each) => each.level === "warning"));
      return true;
    };
    if (!reach("read", this.heard.early)) return false;
    call(this.module, "page_take_over_sheets", this.study);
    return reach(until, this.heard.later);
  }

  private answer({ topic, until, argument }: Question): Uint8Array | null {
    if (topic === "report") return callForBytes(this.module, "samkit_report", this.study, argument);
    return topic ? callForBytes(this.module, "page_describe", this.study, topic, until, argument) : new Uint8Array();
  }

  private messages(): { said: Message[]; kept: Message[] } {
    const bytes = callForBytes(this.module, "page_messages", this.study);
    if (!bytes) throw new Error("out of memory");
    return JSON.parse(new TextDecoder().decode(bytes)) as { said: Message[]; kept: Message[] };
  }
}

let started: Promise<Session> | undefined;

self.onmessage = async ({ data }: MessageEvent<Request>) => {
  try {
    if (data.kind === "start")
      started = createModule({ wasmBinary: data.wasm, printErr: showProgress }).then((module) => new Session(module));
    else if (started) reply((await started).perform(data));
  } catch (error) {
    reply({ kind: "crash", text: String(error) });
  }
};
