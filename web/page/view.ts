/** What a step is, and what it may ask of the page around it. */
import type { Catalogue } from "./answers";
import type { Child } from "./dom";
import type { StepName } from "./pipeline";
import type { Study } from "./study";

export interface View {
  study: Study;
  catalogue: Catalogue;
  /** Changes the study and draws the step again. A failure is shown above the step. */
  change: (edit: () => unknown) => void;
  go: (step: StepName) => void;
  open: (file: File | "example") => void;
  /** Returns to the study that was open before this one, if there was one. */
  undoOpen: (() => void) | null;
}

export interface Step {
  name: StepName;
  label: string;
  title: string;
  lead: string;
  draw: (view: View) => Promise<Child>;
}
