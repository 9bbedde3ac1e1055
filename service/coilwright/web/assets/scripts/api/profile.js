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

/** What the profile gives for a field that is left blank, if one control can show it. */
export function profileDefault(routeName, path) {
  const value = path.split(".").reduce((holder, name) => holder?.[name], profile.defaults?.[routeName]);
  return typeof value === "object" ? undefined : value;
}

export const mayAccept = (code) => !profile.never_accept?.includes(code);
