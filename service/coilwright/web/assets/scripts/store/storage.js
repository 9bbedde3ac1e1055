// The browser's storage. It may be forbidden, as in a frame, or full; the page then works from memory.

function area(nameOfArea) {
  return {
    read(name) {
      try {
        return JSON.parse(window[nameOfArea].getItem(`coilwright-${name}`)) ?? undefined;
      } catch {
        return undefined;
      }
    },
    /** Gives whether it was saved. */
    save(name, value) {
      try {
        window[nameOfArea].setItem(`coilwright-${name}`, JSON.stringify(value));
        return true;
      } catch {
        // The address still holds the form on show.
        return false;
      }
    },
  };
}

/** Lasts as long as the browser tab, so that two tabs do not overwrite each other's work. */
export const thisTab = area("sessionStorage");

export const thisBrowser = area("localStorage");

/** `crypto.randomUUID` is missing on plain HTTP. */
export const newId = () => Date.now().toString(36) + Math.random().toString(36).slice(2, 8);
