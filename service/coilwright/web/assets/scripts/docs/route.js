// One route, with its first example as a request that can be changed, run, and copied for curl.

import { addressOf } from "../api/client.js";
import { curlCommand } from "../api/curl.js";
import { heldKey } from "../api/key.js";
import { button, element, fill } from "../page/dom.js";
import { fieldsOfRoute, fold, prose } from "./fields.js";

const LINE = 100;
const LONG_TEXT = 20_000;

export function routeEntry(route, document) {
  const heading = [element("b", {}, route.method.toUpperCase()), element("code", {}, route.path), route.summary];
  return fold(".route", heading, () => [example(route), fieldsOfRoute(route, document)]);
}

function example({ path, description, parameters = [], requestBody }) {
  const filled = path.replace(/\{(\w+)\}/g, (_, name) => parameters.find((each) => each.name === name).example);
  const content = requestBody?.content["application/json"];
  const text = content && compact(content.example ?? Object.values(content.examples)[0].value);
  const address = element("input.path", { value: filled, "aria-label": "Path and query", spellcheck: "false" });
  const body =
    text &&
    element("textarea", { rows: text.split("\n").length + 1, "aria-label": "Request", spellcheck: "false" }, text);
  const result = element("div", { role: "status" });
  // It starts with "./", so that whatever is typed, the key goes to this service alone.
  const target = () => `./${address.value.trim().replace(/^\/+/, "")}`;
  const onsubmit = async (event) => {
    event.preventDefault();
    fill(result, "Running…");
    fill(result, await run(target(), body?.value).catch(() => "The request could not be sent."));
  };
  const showCurl = () => fill(result, block(curlCommand(target(), body?.value, heldKey() !== "")));
  const buttons = element(
    "div.buttons",
    {},
    element("button.primary", {}, "Run"),
    button("", showCurl, "Show as curl"),
  );
  return element("form", { onsubmit }, prose(description), address, body, buttons, result);
}

const block = (text) => element("pre", { tabindex: 0 }, text);

/** A long answer is shown by its fields, with the long ones folded, so that a short one at its end is not missed. */
function jsonBlocks(answer) {
  const textOf = (value) => JSON.stringify(value, null, 2);
  if (textOf(answer).length <= LONG_TEXT) return block(textOf(answer));
  const { long = [], short = [] } = Object.groupBy(Object.entries(answer), ([, value]) =>
    textOf(value).length > LONG_TEXT / 4 ? "long" : "short",
  );
  const folded = ([name, value]) =>
    fold(".fields", [element("code", {}, name), Array.isArray(value) && ` (${value.length})`], () =>
      block(textOf(value)),
    );
  return [long.map(folded), short.length > 0 && block(textOf(Object.fromEntries(short)))];
}

async function run(path, body) {
  const headers = { ...(body && { "Content-Type": "application/json" }), ...(heldKey() && { "X-API-Key": heldKey() }) };
  const response = await fetch(addressOf(path), { method: body === undefined ? "GET" : "POST", headers, body });
  return [element("small", {}, `Status ${response.status}`), await contentsOf(response)];
}

async function contentsOf(response) {
  const type = response.headers.get("Content-Type") ?? "";
  if (type.includes("json")) return jsonBlocks(await response.json());
  if (type.startsWith("text/")) return block(await response.text());
  const href = URL.createObjectURL(await response.blob());
  if (type.startsWith("image/svg")) return element("p", {}, element("img", { src: href, alt: "The answer" }));
  const name = /filename="?([^";]+)/.exec(response.headers.get("Content-Disposition"))?.[1] ?? "answer";
  return element("p", {}, element("a", { href, download: name }, `Download ${name}`));
}

/** JSON in few lines: the members of a record or a list share a line while they fit. */
function compact(value, indent = "") {
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  const inner = `${indent}  `;
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  const lines = [];
  for (const [name, each] of Object.entries(value)) {
    const part = (open === "{" ? `"${name}": ` : "") + compact(each, inner);
    if (lines.length && (inner + lines.at(-1) + part).length < LINE) lines.push(`${lines.pop()}, ${part}`);
    else lines.push(part);
  }
  return lines.length > 1
    ? `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}`
    : `${open}${lines}${close}`;
}
