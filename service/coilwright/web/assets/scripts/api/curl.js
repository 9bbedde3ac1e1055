// A request as a command for a POSIX shell.

import { addressOf } from "./client.js";

const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

export function curlCommand(path, body, needsKey) {
  return [
    `curl -sS ${quoted(addressOf(path))}`,
    "-H 'Content-Type: application/json'",
    ...(needsKey ? ['-H "X-API-Key: $COILWRIGHT_API_KEY"'] : []),
    `-d ${quoted(JSON.stringify(body, null, 2))}`,
  ].join(" \\\n  ");
}
