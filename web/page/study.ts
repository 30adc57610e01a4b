/** All that the user has given and chosen. Everything else is computed from it. */
import type { Correction } from "./answers";
import type { DataFile } from "./files";
import { type Scenarios, newScenario } from "./scenarios";

/** The options of sam-read, by name. An empty one is not given. */
export type Reading = Record<"sheet" | "symbol" | "range" | "where" | "decimal" | "encoding", string> & {
  transpose: boolean;
};

export interface Study {
  source: DataFile;
  kind: "sam" | "study workbook" | "example";
  reading: Reading;
  corrections: Correction[];
  overruled: boolean; // the user holds that the suspected cells are right
  acceptsLoss: boolean; // of large cells that no scaling can balance
  accountsFile: DataFile | null;
  roles: Map<string, string>; // by account, as --role takes them
  method: string;
  constraintsFile: DataFile | null;
  model: string | DataFile;
  parametersFile: DataFile | null;
  parameters: Map<string, Map<string, string>>; // by input, then by its first index
  scenarios: Scenarios;
}

export function newStudy(source: DataFile): Study {
  return {
    source,
    kind: "sam",
    reading: { sheet: "", symbol: "", range: "", where: "", decimal: "", encoding: "", transpose: false },
    corrections: [],
    overruled: false,
    acceptsLoss: false,
    accountsFile: null,
    roles: new Map(),
    method: "entropy",
    constraintsFile: null,
    model: "stage",
    parametersFile: null,
    parameters: new Map(),
    scenarios: { list: [newScenario([])], rest: new Map() },
  };
}

/** Another reading is another SAM, to which the corrections and roles do not belong. */
export function readAgain(study: Study, reading: Reading): void {
  if (JSON.stringify(reading) === JSON.stringify(study.reading)) return;
  study.reading = reading;
  study.roles = new Map();
  correct(study, []);
}

export function correct(study: Study, corrections: Correction[]): void {
  study.corrections = corrections;
  study.overruled = false;
  study.acceptsLoss = false;
}
