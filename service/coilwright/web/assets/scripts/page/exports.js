// Taking the spring away: as a PDF, a DXF, a curl command or a link.

import { postForFile } from "../api/client.js";
import { curlCommand } from "../api/curl.js";
import { fragmentOf } from "../model/link.js";
import { needsKey } from "./access.js";
import { byId, element } from "./dom.js";
import { copy, toast } from "./feedback.js";
import { readable } from "./words.js";

const KEEP_FILE_MS = 60_000;

let isPaperChosen = false;

/** The paper follows the units until the user picks one. */
export function suggestPaper(system) {
  if (!isPaperChosen) byId("paper").value = system === "us" ? "letter" : "a4";
}

/** `current()` gives the sheet on show and the unit system. */
export function offerExports(current) {
  const onClick = (id, act) => byId(id).addEventListener("click", () => act(current()));
  byId("paper").addEventListener("change", () => (isPaperChosen = true));
  onClick("share", ({ sheet, system }) => copy("Link", new URL(fragmentOf(sheet, system), location.href).href));
  onClick("curl", ({ sheet, system }) => copy("Command", curlCommand(sheet.route, sheet.request(system), needsKey())));
  onClick("download-dxf", (shown) => download(shown, "drawing?format=dxf", "dxf"));
  onClick("download-pdf", (shown) => download(shown, `datasheet?paper=${byId("paper").value}`, "pdf"));
}

async function download({ sheet, system }, route, extension) {
  const format = extension.toUpperCase();
  toast(`Preparing the ${format}…`);
  try {
    const { blob, name } = await postForFile(`v1/${sheet.family}/${route}`, sheet.request(system));
    const href = URL.createObjectURL(blob);
    element("a", { href, download: name ?? `${sheet.family}-spring.${extension}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), KEEP_FILE_MS);
    toast(`${format} downloaded.`);
  } catch (error) {
    toast(`No ${format} was made. ${readable(error.faults?.[0]?.detail ?? error.message)}`);
  }
}
