// Saving a file.

import { postForFile } from "../api/client.js";
import { element } from "./dom.js";
import { toast } from "./feedback.js";
import { readable } from "./words.js";

const KEEP_FILE_MS = 60_000;

export function save(blob, name = "") {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_FILE_MS);
}

/** A file that the service makes. `what` is the file in a word, such as "PDF". */
export async function download(what, route, body) {
  toast(`Preparing the ${what}…`, { isWorking: true });
  try {
    const { blob, name } = await postForFile(route, body);
    save(blob, name);
    toast(`The ${what} is downloaded.`);
  } catch (error) {
    toast(`No ${what} was made. ${readable(error.faults?.[0]?.detail ?? error.message)}`);
  }
}
