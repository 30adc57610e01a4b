/** Files in memory: those that the user gives, those that the page writes, and those that it hands back. */

export interface DataFile {
  name: string;
  bytes: Uint8Array;
  identity: string; // equal only where the contents are
  text?: string; // if the page wrote it
}

const DOWNLOAD_MILLISECONDS = 60_000;
let count = 0;

export function dataFile(name: string, bytes: Uint8Array): DataFile {
  return { name, bytes, identity: String(++count) };
}

export function writtenFile(name: string, text: string): DataFile {
  return { name, bytes: new TextEncoder().encode(text), identity: `text:${text}`, text };
}

/** A name that starts with a dash would be taken for an option in the commands that are shown. */
export async function givenFile(file: File): Promise<DataFile> {
  return dataFile(file.name.replace(/^-/, "_"), new Uint8Array(await file.arrayBuffer()));
}

export function textOf(file: { bytes: Uint8Array }): string {
  return new TextDecoder().decode(file.bytes);
}

export function save(file: { name: string; bytes: Uint8Array }): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([file.bytes], { type: "application/octet-stream" }));
  link.download = file.name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MILLISECONDS);
}
