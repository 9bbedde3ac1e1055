// Building elements. Strings become text nodes and never markup, which is what keeps users' text as text.

/** `element("td.number", { title: "Rate" }, "3.4")`. Attributes and children that are false or nullish are left out. */
export function element(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const node = document.createElement(tag);
  if (classes.length) node.className = classes.join(" ");
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name.slice("on".length), value);
    else if (isPresent(value)) node.setAttribute(name, value);
  }
  fill(node, ...children);
  return node;
}

export function fill(node, ...children) {
  node.replaceChildren(...children.flat(Infinity).filter(isPresent));
}

/** Makes `nodes` the children of `parent`, without moving those that are there, which would lose the focus. */
export function arrange(parent, nodes) {
  for (const child of [...parent.children]) if (!nodes.includes(child)) child.remove();
  nodes.forEach(
    (node, index) => parent.children[index] === node || parent.insertBefore(node, parent.children[index] ?? null),
  );
}

/** Puts a value in a control as if the user had typed it. */
export function enter(control, value) {
  control.value = value;
  control.dispatchEvent(new Event("input", { bubbles: true }));
}

export const card = (title, ...content) => element("section.card", {}, element("h2", {}, title), content);

export const button = (selector, onclick, ...content) =>
  element(`button${selector}`, { type: "button", onclick }, content);

export const byId = (id) => document.getElementById(id);

/** Text for screen readers alone. */
export const unseen = (text) => element("span.unseen", {}, text);

/** Leaves unchanged text alone, so that a live region does not repeat itself. */
export function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

const isPresent = (value) => value !== false && value !== null && value !== undefined;
