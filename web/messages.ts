/** What the page and its worker say to each other. */

export interface LogLine {
  kind: "note" | "warning" | "error";
  text: string;
}

export interface Job {
  kind: "job";
  words: string[]; // the command's name, then its arguments
  inputs: [name: string, bytes: Uint8Array][];
  output: string;
}

export interface Done {
  kind: "done";
  log: LogLine[];
  bytes: Uint8Array | null; // of the output, if the command wrote it
}

export type Request = { kind: "start"; wasm: Uint8Array } | Job;
export type Reply = Done | { kind: "progress"; text: string } | { kind: "crash"; text: string };
