// What the lines of words above a pasted series say of it: its unit, and whether its numbers can be taken as they stand.

const FORCE = "(?:[kmc]|da)?N|lb[fs]?|ozf?|kgf?|gf|kp|kips?|newtons?|pounds?";
const LENGTH = "[mcµμu]?m|in|inch(?:es)?|ft";
const ANGLE = "°|deg|degrees?|rad|turns?";
const UNIT = `(?:${FORCE})(?:[ ·*._-]?(?:${LENGTH}))?|(?:${LENGTH})(?:[·*.-]?(?:${FORCE}))?|${ANGLE}`;
const UNIT_AS_A_WORD = new RegExp(`(?<!\\p{L})(?:${UNIT})(?!\\p{L})`, "giu");
const UNIT_AS_LAST_WORD = new RegExp(`(?<!\\p{L})(${UNIT})[.:]?$`, "iu");
const UNIT_IN_BRACKETS = /[([] *([^()[\]]+?) *[)\]][^()[\]]*$/;

const MULTIPLIER =
  /(?<!\p{L})[x×*/] ?[\d.]|\d ?[x×*](?!\p{L})|\b10 ?[\^³²⁻]|\b1e[+-]?\d|\b(scale|factor|faktor|gain)/iu;
const WORDS_FOR = {
  force: /force|load|kraft|\blast/i,
  torque: /torque|moment|load|couple/i,
  length: /length|height|länge|laenge|longueur/i,
  deflection: /deflection|travel|displacement|stroke|weg\b|flèche/i,
  angle: /angle|winkel|deflection|rotation|travel/i,
};

const asUnit = (text) => text.replace("_", " ");

/** The units that the values may be in. Undefined stands for the unit of the form. */
export function unitsIn(headings) {
  const stated = headings.flatMap((each) => (UNIT_IN_BRACKETS.exec(each) ?? UNIT_AS_LAST_WORD.exec(each))?.[1] ?? []);
  const mentioned = headings.flatMap((each) => each.match(UNIT_AS_A_WORD) ?? []);
  // Beside a stated unit, "in" is only a word.
  const others = mentioned.filter((word) => !stated.length || word.toLowerCase() !== "in");
  const rivals = others.filter((word) => !stated.some((unit) => unit.includes(word)));
  const units = [...new Set([...stated, ...rivals].map(asUnit))];
  return stated.length ? units : [...units, undefined];
}

/** Why the values may not be those of `quantity`, as a sentence. Undefined if there is no such reason. */
export function doubtAbout(headings = [], quantity = undefined) {
  const text = headings.join(" ");
  const named = Object.keys(WORDS_FOR).filter((name) => WORDS_FOR[name].test(text));
  if (quantity && named.length && !named.includes(quantity)) {
    return `The heading speaks of ${named[0]}, but the measured quantity is set to ${quantity}.`;
  }
  return MULTIPLIER.test(text) ? "The heading seems to give a multiplier, which is not applied." : undefined;
}
