/** The bar that says what is being computed, and for how long. It appears only if the wait can be felt. */
import { element } from "./dom";

const TICK_MILLISECONDS = 250;
let timer: number | undefined;

/** With null, the work has ended. */
export function showProgress(activity: string | null, detail = ""): void {
  const bar = element("progress");
  element("activity").textContent = activity;
  element("detail").textContent = detail;
  if (activity === null) {
    clearInterval(timer);
    timer = undefined;
    bar.hidden = true;
    return;
  }
  const start = performance.now();
  timer ??= setInterval(() => {
    bar.hidden = false;
    element("elapsed").textContent = `${Math.floor((performance.now() - start) / 1000)} s`;
  }, TICK_MILLISECONDS);
}
