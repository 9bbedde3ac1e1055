// The documents that the service makes of a form.

const RECORDS = { datasheet: "DatasheetRequest", quote: "QuoteRequest" };

/** An item of a workspace's `files`. `operation` may have a query, as in "drawing?format=dxf". */
export function documentOf(workspace, title, format, operation) {
  const [name, query] = operation.split("?");
  const call = (paper) => {
    const { sheet, system } = workspace.form;
    const options = new URLSearchParams(query);
    if (format === "PDF") options.set("paper", paper);
    return { route: sheet.route(`${name}?${options}`), body: sheet.request(system, RECORDS[name]) };
  };
  return { title, format, operation, call };
}
