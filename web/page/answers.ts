/** What the C code of web/describe answers, by topic. A figure is a string, already set out for people. */
import type { Value } from "../messages";
import type { TreeJson } from "./tree";

export interface Setting {
  name: string;
  type: "switch" | "text" | "number" | "integer" | "file" | "model";
  form: string; // of its value, such as ROW,COLUMN
  help: string;
  choices: string[];
  fallback: string;
  repeats: boolean;
  steps: string[]; // that read it
}

export interface Catalogue {
  settings: Setting[];
  steps: string[];
  models: { name: string; title: string }[];
  roles: { name: string; hasSubject: boolean }[];
  formats: string[];
}

export interface Correction {
  option: "set" | "negate" | "move";
  argument: string;
  row: string;
  column: string;
  before: string;
  after: string;
  toRow?: string;
  toColumn?: string;
}

export interface Finding {
  code: string;
  severity: "error" | "warning" | "note";
  message: string;
  fix: string;
  corrections: Correction[];
}

export interface Account {
  name: string;
  description: string;
  receipts: string;
  role: string;
  subject: string;
  given: boolean;
}

export interface RoleQuestion {
  weight: "open" | "harmless" | "lesser";
  isOffered: boolean; // the first answer is sure enough to be called the likeliest
  accounts: number[]; // the largest first
  evidence: string; // about the first
  answers: { role: string; result: string }[];
}

export interface Move {
  row: string;
  column: string;
  before: string;
  after: string;
  change: string;
  percent: string;
}

export interface Index {
  accounts: string[];
  roles: string[]; // that pick several of those
}

interface ModelSymbol {
  name: string;
  description: string;
  indices: Index[];
}

export interface Input extends ModelSymbol {
  fallback: string;
  given: string[];
}

export interface Target extends ModelSymbol {
  least?: string; // not of a group
  most?: string;
}

export interface ClosureOption {
  family: string;
  name: string;
  description: string;
  byAccount: boolean;
  arguments: string[];
  defaultFor: string[];
}

/** What can be shocked under one closure. */
export interface Reach {
  fault: string;
  variables: Target[];
  parameters: Target[];
  inputs: Target[];
  groups: Target[];
  outcomes: Target[]; // that cannot be shocked, but can be a baseline's targets
}

export interface Answers {
  catalogue: Catalogue;
  parts: { parts: { name: string; summary: string; option: "sheet" | "symbol" }[] };
  reading: { regions: { sheet: string; range: string; numbers: string; reason: string; used: boolean }[] };
  corner: {
    isBuilt: boolean; accounts: number; cells: string; total: string; gap: string;
    rows: { name: string; cells: string[] }[];
  };
  accounts: { names: string[] };
  findings: { likelyMistake: boolean; findings: Finding[] };
  roles: { accounts: Account[]; questions: RoleQuestion[]; example: string }; // the shock, if there is no scenario
  moves: { count: number; largest: Move[] };
  model: { inputs: Input[]; options: ClosureOption[]; reach: Reach[] };
  opening: { isWorkbook: boolean; model: string; settings: Value[] };
  scenarios: { tree: TreeJson };
}
