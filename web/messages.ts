/** What the page and its worker say to each other. */

/** A setting and its value, which is "yes" for a switch. */
export type Value = [name: string, value: string];

export interface Message {
  level: "note" | "warning" | "error";
  code: string;
  text: string;
  place: string;
  step: string; // of the runner
  remedies: Value[][]; // any one of them will do
}

export interface Question {
  operands: string[];
  early: Value[]; // the settings on which the reading of the operands depends
  later: Value[];
  until: string; // the runner's step to reach first, or "" to run nothing
  topic: string; // "report", one of web/describe's, or "" only to run
  argument: string;
}

export interface Job {
  kind: "job";
  question: Question;
  isFresh: boolean; // the worker must forget the files that it has
  files: [name: string, bytes: Uint8Array][]; // that it lacks
}

export interface Done {
  kind: "done";
  bytes: Uint8Array;
  failure: Message | null;
  refused: string; // the setting whose value failed, or ""
  own: Message[]; // of the last call
  log: Message[]; // of the steps that are done
}

export type Request = { kind: "start"; wasm: Uint8Array } | Job;
export type Reply = Done | { kind: "progress"; text: string } | { kind: "crash"; text: string };
