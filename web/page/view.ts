/** What a step is, and what it may ask of the page around it. */
import type { StepName } from "./catalogue";
import type { Child } from "./dom";
import type { Study } from "./study";

export interface View {
  study: Study;
  /** Changes the study and draws the step again. A failure is shown above the step. */
  change: (edit: () => unknown) => void;
  /** Says why work stopped, with a way to the step that settles it. */
  explain: (error: unknown) => Child;
  go: (step: StepName) => void;
  open: (files: File[] | "example") => void;
  /** Returns to the study that was open before this one, if there was one. */
  undoOpen: (() => void) | null;
}

export interface Step {
  name: StepName;
  label: string;
  title: string;
  lead: string;
  /** The settings that it has its own controls for. The page offers the rest of its settings after it. */
  common?: string[];
  draw: (view: View) => Promise<Child>;
  commands?: (study: Study) => Promise<Child>;
}
