/** The parts of Emscripten's module that the worker uses. Its script comes before the worker's own. */

interface Stream {
  stream_ops: { write: (stream: Stream, heap: Int8Array, start: number, length: number) => number };
}

export interface Module {
  HEAPU8: Uint8Array;
  HEAPU32: Uint32Array;
  _malloc: (bytes: number) => number;
  _free: (address: number) => void;
  [main: `_main_${string}`]: ((argc: number, argv: number) => number) | undefined;
  FS: {
    mkdir: (path: string) => void;
    chdir: (path: string) => void;
    readdir: (path: string) => string[];
    readFile: (path: string) => Uint8Array;
    writeFile: (path: string, bytes: Uint8Array) => void;
    unlink: (path: string) => void;
    getStream: (descriptor: number) => Stream;
  };
}

declare global {
  function createModule(settings: { wasmBinary: Uint8Array }): Promise<Module>;
}
