// Copies of the last few lists that were chosen. A browser refuses to read a file again once it has changed on disk.

import { newId } from "./storage.js";

const TABLE = "files";
const MOST = 5;

const files = new Map();

export const heldFile = (id) => files.get(id);

/** Gives the id of the copy. */
export async function holdFile(original) {
  const id = newId();
  files.set(id, new File([await original.arrayBuffer()], original.name, { type: original.type }));
  await withTable(async (table) => {
    table.put(files.get(id), id);
    // Ids sort by age.
    for (const old of (await resultOf(table.getAllKeys())).slice(0, -MOST)) table.delete(old);
  });
  return id;
}

export const restoreFiles = () =>
  withTable(async (table) => {
    const [ids, stored] = await Promise.all([table.getAllKeys(), table.getAll()].map(resultOf));
    ids.forEach((id, index) => files.set(id, stored[index]));
  });

export const forgetFiles = () => withTable((table) => resultOf(table.clear()));

const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

async function withTable(use) {
  try {
    const opening = indexedDB.open("coilwright");
    opening.onupgradeneeded = () => opening.result.createObjectStore(TABLE);
    const database = await resultOf(opening);
    await use(database.transaction(TABLE, "readwrite").objectStore(TABLE));
    database.close();
  } catch {
    // Where storage is forbidden or full, a file lasts until the page is left.
  }
}
