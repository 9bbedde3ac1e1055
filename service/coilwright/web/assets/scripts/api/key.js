// The API key. It lasts as long as the browser tab, and goes nowhere but into the X-API-Key header.

const NAME = "coilwright-api-key";

let key = withStorage((storage) => storage.getItem(NAME)) ?? "";

export const heldKey = () => key;

export function holdKey(value) {
  key = value;
  withStorage((storage) => (value ? storage.setItem(NAME, value) : storage.removeItem(NAME)));
}

/** Where the browser forbids storage, the key lasts until the page is left. */
function withStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return null;
  }
}
