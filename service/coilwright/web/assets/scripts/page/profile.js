// Says whose profile is in use.

import { profile } from "../api/profile.js";
import { byId, element, fill } from "./dom.js";

export function showProfile() {
  const { name, revision } = profile;
  byId("profile").hidden = !name;
  fill(byId("profile"), "Profile: ", element("b", {}, name), revision && `, ${revision}`);
}
