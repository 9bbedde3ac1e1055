// Calls to the service. Addresses are relative to the page, so it works under a path prefix.

import { heldKey } from "./key.js";

const PATIENCE_MS = 60_000;

/** A request that failed. `status` is 0 if no answer came; `faults` are the `errors` of a 422. */
export class ApiError extends Error {
  constructor(message, status = 0, faults = []) {
    super(message);
    this.status = status;
    this.faults = faults;
  }
}

/** Fires `unauthorized` when the service refuses the key that is held now, or wants one. */
export const service = new EventTarget();

export const addressOf = (path) => new URL(path, document.baseURI).href;

export const getJson = (path) => call(path, {}, (response) => response.json());

export const postForJson = (path, body, signal) => call(path, { body, signal }, (response) => response.json());

export const postForFile = (path, body, signal) =>
  call(path, { body, signal }, async (response) => ({
    blob: await response.blob(),
    name: /filename="?([^";]+)/.exec(response.headers.get("Content-Disposition"))?.[1],
  }));

async function call(path, { body, signal }, read) {
  const key = heldKey();
  const timeout = AbortSignal.timeout(PATIENCE_MS);
  let response;
  try {
    response = await fetch(addressOf(path), {
      method: body ? "POST" : "GET",
      headers: { ...(body && { "Content-Type": "application/json" }), ...(key && { "X-API-Key": key }) },
      body: JSON.stringify(body),
      signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
    });
    if (response.ok) return await read(response);
  } catch {
    if (timeout.aborted) throw new ApiError("The service took too long to answer.");
    throw new ApiError(response ? "The service's answer could not be read." : "The service could not be reached.");
  }
  if (response.status === 401 && key === heldKey()) service.dispatchEvent(new Event("unauthorized"));
  // A proxy's error page need not be a problem document.
  const problem = await response.json().catch(() => null);
  const detail = response.status === 401 ? "Enter an API key at the top of the page." : problem?.detail;
  throw new ApiError(
    detail ?? `The service answered with status ${response.status}.`,
    response.status,
    problem?.errors,
  );
}
