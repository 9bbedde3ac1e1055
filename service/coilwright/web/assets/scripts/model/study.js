// A study of a spring: the fields that are varied, the figure on the map, and the request that is pinned.

import { schemaAt } from "../api/catalogue.js";
import { PAGE_FIELDS } from "./page-fields.js";
import { flattened, isSafePath } from "./request.js";
import { split } from "./rules.js";
import { SYSTEMS } from "./units.js";

const isText = (value) => ["string", "undefined"].includes(typeof value);

const isAxis = ({ path, from, to, steps, system }) =>
  typeof path === "string" && [from, to, steps].every(isText) && SYSTEMS.includes(system);

const isRequest = (request) => request.constructor === Object && flattened(request).every(([path]) => isSafePath(path));

/** Whether a study from a link has the form that the page writes. It may throw if not. */
export const isStudy = ({ axes = [], figure, pinned = {} }) =>
  axes.length <= 2 && axes.every(isAxis) && isText(figure) && isRequest(pinned);

/** Each family has its own study, which the store keeps with the tab's view. */
export const studyOf = ({ viewState }, { family }) => viewState.studies?.[family] ?? {};

export function noteStudy(workspace, sheet, changes) {
  const study = { ...studyOf(workspace, sheet), ...changes };
  workspace.noteView({ studies: { ...workspace.viewState.studies, [sheet.family]: study } });
}

/** Whether the analysis takes this field. */
export const isAnalysed = (sheet, path) =>
  !PAGE_FIELDS.has(split(path)[1]) && Boolean(schemaAt(sheet.family, "Request", path));
