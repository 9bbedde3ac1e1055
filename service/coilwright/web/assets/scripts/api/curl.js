// A request as a command for a POSIX shell.

import { addressOf } from "./client.js";

const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/** `body` is a request, JSON text, a FormData, or nothing for a GET. `output` names a file for the answer. */
export function curlCommand(path, body, needsKey, output) {
  const key = needsKey ? ['-H "X-API-Key: $COILWRIGHT_API_KEY"'] : [];
  return [
    `curl -sS ${quoted(addressOf(path))}`,
    ...key,
    ...(output ? [`-o ${quoted(output)}`] : []),
    ...argumentsFor(body),
  ].join(" \\\n  ");
}

function argumentsFor(body) {
  if (body instanceof FormData) return [...body].map(formArgument);
  if (!body) return [];
  const text = typeof body === "string" ? body : JSON.stringify(body, null, 2);
  return ["-H 'Content-Type: application/json'", `-d ${quoted(text)}`];
}

/** With -F, curl would read a text that starts with @ as a file's name, and a semicolon as the end of one. */
function formArgument([name, value]) {
  if (typeof value === "string") return `--form-string ${quoted(`${name}=${value}`)}`;
  return `-F ${quoted(`${name}=@"${value.name.replace(/["\\]/g, "\\$&")}"`)}`;
}
