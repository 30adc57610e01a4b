/** What the build packed into the page beside its script. */
import { element } from "./dom";

interface Cargo {
  worker: string;
  wasm: string; // in base 64
  example: Record<"sam.csv" | "accounts.yaml" | "parameters.yaml" | "scenarios.yaml", string>;
}

export const cargo = JSON.parse(element("cargo").textContent ?? "") as Cargo;

export function wasmBytes(): Uint8Array {
  const text = atob(cargo.wasm);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
