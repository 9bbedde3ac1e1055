// The fields of a request or an answer. A record within one is laid out only when it is opened.

import { element } from "../page/dom.js";

const BOUNDS = { minimum: "from", exclusiveMinimum: "above", maximum: "up to", exclusiveMaximum: "below" };

/** A paragraph in which `this` is code. */
export const prose = (text = "") =>
  element(
    "p",
    {},
    text.split("`").map((part, index) => (index % 2 ? element("code", {}, part) : part)),
  );

/** A <details> whose contents are built when it is first opened. */
export function fold(selector, summary, contentOf) {
  const ontoggle = () => root.children.length === 1 && root.append(element("div", {}, contentOf()));
  const root = element(`details${selector}`, { ontoggle }, element("summary", {}, summary));
  return root;
}

/** Folds for a route's request, its options and its answer. `document` is the whole OpenAPI document. */
export function fieldsOfRoute({ requestBody, parameters = [], responses }, document) {
  const target = ({ $ref }) =>
    $ref
      .split("/")
      .slice(1)
      .reduce((holder, name) => holder[name], document);
  /** A schema, and each one that it refers to or is made of. */
  const formsOf = (schema) => {
    const inner = [schema.$ref && target(schema), schema.items, schema.anyOf, schema.oneOf, schema.allOf];
    return [schema, ...inner.flat().filter(Boolean).flatMap(formsOf)];
  };
  const recordFold = (title, schema, leading = []) => {
    const records = schema ? formsOf(schema).filter(({ properties }) => properties) : [];
    const properties = Object.assign({}, ...records.map((record) => record.properties));
    const required = records.flatMap((record) => record.required ?? []);
    const items = () =>
      [...new Set([...leading, ...Object.keys(properties)])]
        .filter((name) => name in properties)
        .map((name) => item(name, properties[name], required.includes(name)));
    return Object.keys(properties).length > 0 && fold(".fields", title, () => element("dl", {}, items()));
  };
  const item = (name, schema, isRequired) => {
    const forms = formsOf(schema);
    const description = forms.find((form) => form.description)?.description;
    return [
      element("dt", {}, element("code", {}, name), isRequired && element("small", {}, " required")),
      element("dd", {}, prose(description), element("small", {}, factsOf(forms)), recordFold("Its fields", schema)),
    ];
  };

  const options = parameters.map((each) => (each.$ref ? target(each) : each)).filter((each) => each.in !== "header");
  const properties = Object.fromEntries(
    options.map(({ name, description, schema }) => [name, { description, ...schema }]),
  );
  const { schema, example, examples = {} } = requestBody?.content["application/json"] ?? {};
  // The fields that the examples use are those that most callers need.
  const usual = [example, ...Object.values(examples).map(({ value }) => value)].flatMap((each) =>
    Object.keys(each ?? {}),
  );
  return [
    recordFold("Fields of the request", schema, usual),
    recordFold("Options in the address", { properties }),
    recordFold("Fields of the answer", responses[200].content?.["application/json"]?.schema),
  ];
}

/** As in "number or string; above 0; 1.1 by default". */
function factsOf(forms) {
  const all = Object.assign({}, ...forms);
  const types = new Set(forms.flatMap((form) => form.enum ?? form.type ?? []));
  const isList = types.delete("array");
  const usual = all["x-default"] ?? all.default;
  return [
    [isList && "a list", [...types].join(" | ")].filter(Boolean).join(" of "),
    ...Object.entries(BOUNDS).map(([name, words]) => name in all && `${words} ${all[name]}`),
    usual !== undefined && `${usual} by default`,
  ]
    .filter(Boolean)
    .join("; ");
}
