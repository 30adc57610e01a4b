/** What the library offers, and the step of the page in which each of its settings belongs. */
import type { Catalogue, Setting } from "./answers";

export type StepName = "open" | "check" | "roles" | "balance" | "portrait" | "multipliers" | "scenarios" | "results"
  | "download";

/** It is filled in as the page starts. */
export const catalogue: Catalogue = { settings: [], steps: [], models: [], roles: [], formats: [] };

/** Where the user meets each step of the runner. Any other is met with the results. */
const HOMES: Record<string, StepName | undefined> = {
  build: "open", read: "open", correct: "check", check: "check", roles: "roles", guess: "roles", balance: "balance",
  split: "balance", merge: "balance", clean: "balance", multipliers: "multipliers", calibrate: "scenarios",
  solve: "scenarios",
};

export function homeOfStep(step: string): StepName {
  return HOMES[step] ?? "results";
}

export function settingNamed(name: string): Setting {
  const found = catalogue.settings.find((setting) => setting.name === name);
  if (!found) throw new Error(`there is no setting ${name}`);
  return found;
}

/** That of the last step which reads it. */
export function homeOfSetting(name: string): StepName {
  return homeOfStep(settingNamed(name).steps.slice(-1)[0] ?? "");
}

/** How many of the runner's steps lie from this one to the first that reads the setting. It is negative if that is
 * earlier. */
export function stepsFrom(step: string, name: string): number {
  return catalogue.steps.indexOf(settingNamed(name).steps[0] ?? "") - catalogue.steps.indexOf(step);
}
