// Starts Swagger UI.
/* global SwaggerUIBundle */

const ROOT = new URL("../../", import.meta.url).href;

/** The document's paths start at the host's root, which is not the service's root under a path prefix. */
function underRoot(request) {
  if (!request.loadSpec) request.url = request.url.replace(`${location.origin}/`, () => ROOT);
  return request;
}

SwaggerUIBundle({
  url: `${ROOT}openapi.json`,
  dom_id: "#swagger-ui",
  deepLinking: true,
  defaultModelsExpandDepth: -1, // Each route shows its own schemas, and listing them all takes seconds.
  requestInterceptor: underRoot,
  validatorUrl: null, // Otherwise the document's address is sent to an outside validator.
});
