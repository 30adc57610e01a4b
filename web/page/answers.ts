/** What the C code of web/describe answers, by topic. A figure is a string, already set out for people. */
import type { TreeJson } from "./tree";

export interface Catalogue {
  models: { name: string; title: string }[];
  roles: { name: string; hasSubject: boolean }[];
  methods: string[];
  formats: string[];
}

export interface Correction {
  option: "set" | "negate" | "move";
  argument: string;
  row: string;
  column: string;
  before?: string; // not of one that the user typed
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
  rivals: string[];
  doubt: string;
  given: boolean;
  matters: boolean;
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
  least: string;
  most: string;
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
}

export interface Answers {
  catalogue: Catalogue;
  parts: { parts: { name: string; summary: string; option: "sheet" | "symbol" }[] };
  reading: { regions: { sheet: string; range: string; numbers: string; reason: string; used: boolean }[] };
  corner: { accounts: number; cells: string; total: string; gap: string; rows: { name: string; cells: string[] }[] };
  findings: { likelyMistake: boolean; accounts: string[]; findings: Finding[] };
  roles: { transposed: boolean; accounts: Account[] };
  moves: { count: number; largest: Move[] };
  model: { inputs: Input[]; options: ClosureOption[]; reach: Reach[] };
  loss: { secondEntries: number };
  study: { isStudy: boolean; sam: string; accounts: string; parameters: string; scenarios: string; model: string };
  scenarios: { tree: TreeJson };
}
