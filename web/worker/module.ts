/** Calls into Emscripten's module, whose script comes before the worker's own. */

/** Of api/samkit.h and web/describe/main.h. make/web.mk exports them. */
type Name = `samkit_${"free" | "give_file" | "open" | "open_too" | "set" | "unset" | "run" | "report"}`
  | `page_${"new" | "take_over_sheets" | "describe" | "messages"}`;

export type Module = Record<`_${Name | "malloc" | "free"}`, (...numbers: number[]) => number> & {
  HEAPU8: Uint8Array;
  HEAPU32: Uint32Array;
};

declare global {
  function createModule(settings: { wasmBinary: Uint8Array; printErr: (line: string) => void }): Promise<Module>;
}

type Argument = number | string | Uint8Array;
const POINTER_BYTES = 4;

function allocate(module: Module, bytes: number): number {
  const address = module._malloc(bytes);
  if (!address) throw new Error("out of memory");
  return address;
}

/** Texts and bytes are copied into the module's memory for as long as the call lasts. */
export function call(module: Module, name: Name, ...given: Argument[]): number {
  const copies: number[] = [];
  const result = module[`_${name}`](...given.map((argument) => {
    if (typeof argument === "number") return argument;
    const bytes = typeof argument === "string" ? new TextEncoder().encode(`${argument}\0`) : argument;
    const address = allocate(module, bytes.length + 1);
    module.HEAPU8.set(bytes, address);
    copies.push(address);
    return address;
  }));
  for (const address of copies) module._free(address);
  return result;
}

/** For a function whose last two arguments receive bytes and their size. Null if it fails. */
export function callForBytes(module: Module, name: Name, ...given: Argument[]): Uint8Array | null {
  const slots = allocate(module, 2 * POINTER_BYTES);
  const status = call(module, name, ...given, slots, slots + POINTER_BYTES);
  const [address = 0, size = 0] = module.HEAPU32.slice(slots / POINTER_BYTES, slots / POINTER_BYTES + 2);
  module._free(slots);
  return status ? null : module.HEAPU8.slice(address, address + size);
}
