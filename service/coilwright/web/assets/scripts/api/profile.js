// The company profile that the service applies to every request.

import { getJson } from "./client.js";

/** Empty if the service has none, and until it has loaded, which may take a key. */
export const profile = {};

let isLoaded = false;

export async function loadProfile() {
  if (isLoaded) return;
  Object.assign(profile, await getJson("v1/profile"));
  isLoaded = true;
}

export const mayAccept = (code) => !profile.never_accept?.includes(code);
