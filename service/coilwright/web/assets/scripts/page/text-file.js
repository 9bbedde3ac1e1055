// Reading a file that the user chose.

/** Windows PowerShell saves text as UTF-16. Other text that is not UTF-8 is read as `fallback`, or else is undefined. */
export async function textOf(file, fallback) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  try {
    return new TextDecoder({ 255: "utf-16le", 254: "utf-16be" }[bytes[0]] ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return fallback && new TextDecoder(fallback).decode(bytes);
  }
}
