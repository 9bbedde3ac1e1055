// Where each request field stands in the forms. A field that a family lacks is left out of its form.

export const under = (parent, names) => names.map((name) => `${parent}.${name}`);

const SIZES = ["outer_diameter", "mean_diameter", "inner_diameter"];
export const DIAMETERS = [...SIZES, "spring_index"];
export const LARGE_DIAMETERS = SIZES.map((name) => `large_${name}`);
export const SMALL_DIAMETERS = SIZES.map((name) => `small_${name}`);
export const COIL_COUNTS = ["body_coils", "active_coils", "total_coils"];

/** The lists that are laid out as rows. The `more` of a row is folded away. */
export const ROWS = {
  points: { noun: "point", names: ["torque", "angle", "force", "length", "deflection", "moment_arm", "tolerance"] },
  segments: {
    noun: "segment",
    names: ["active_coils", "pitch", "mean_diameter", "end_mean_diameter", "wire_diameter"],
  },
  members: {
    noun: "member",
    names: [
      ...under("spring", ["material", "wire_diameter", "outer_diameter", LARGE_DIAMETERS[0], SMALL_DIAMETERS[0]]),
      ...under("spring", ["active_coils", "free_length", "hand"]),
      ...["rate", "free_length", "solid_length", "count"],
    ],
    more: [
      ...["known_by", "seat_height", "stop_deflection", "reference"],
      ...under("spring", ["shape", "pitch_law", "mean_diameter", "inner_diameter", "total_coils", "ends"]),
      ...under("spring", ["shot_peened", "preset"]),
    ],
  },
};

const LEGS = ["leg_length_1", "leg_length_2"];
export const MATERIAL = [
  "material",
  ...under("material", ["base", "name", "group", "shear_modulus", "elastic_modulus", "tensile_strength"]),
  ...under("material", ["density", "max_temperature", "min_temperature", "relative_cost"]),
  "method",
];
export const FIT = ["max_outer_diameter", "shaft_diameter", "bore_diameter"];
export const SPACE = [
  ...[...FIT, "min_inner_diameter"],
  ...["max_free_length", "max_solid_length", "max_body_length", "max_angle"],
];
export const MARGINS = [
  ...["min_safety_factor", "min_lot_yield", "allowable_fraction", "max_travel_fraction", "min_clash_fraction"],
  ...["min_shaft_clearance_fraction", "min_spring_index", "max_spring_index", "accept"],
];
export const SERVICE = [
  ...["cycles", "duty", "operating_frequency", "temperature", "service_hours", "max_load_loss", "environment"],
  ...["shot_peened", "preset", "end_support"],
];
export const IMPACT = under("impact", ["mass", "velocity", "drop_height", "preload", "direction"]);
export const LID = under("counterbalance", ["weight", "arm", "open_angle", "share", "open_torque", "spring_count"]);
export const CONSTRUCTION = [
  ...["wire_shape", "wire_width", "wire_thickness", "wound_on", "hook_radius", "bend_radius", "coiling"],
  ...["leg_bend_radius", "leg_contact_1", "leg_contact_2", "shaft_contact_angle", "coil_gap", "free_angle"],
  ...["load_direction", "rate_model", "both_counts", "sections"],
  ...under("second_section", ["wire_diameter", "wire_width", "wire_thickness", ...DIAMETERS, ...COIL_COUNTS]),
  ...under("second_section", [...LEGS, "coil_gap"]),
];
export const TOLERANCES = ["wire", "outer_diameter", "inner_diameter", "free_length", "free_angle", "rate"].map(
  (of) => `${of}_tolerance`,
);
export const TITLE_BLOCK = [
  ...["reference", "revision", "company", "author", "date", "checked_by", "approved_by"],
  ...["hand", "finish", "application", "notes"],
];
export const STANDARD = ["standard", "grade"];
export const ORDER = [
  "quantities",
  ...under("prices", ["wire_per_kg", "wire_per_lb", "setup", "per_piece", "margin", "currency"]),
];
const OPERATIONS = [
  ...["coiling", "stress_relief", "grinding", "end_forming", "peening", "presetting"],
  ...["finish", "age_hardening", "hydrogen_bake", "hardening"],
];
export const FINER_PRICES = [
  ...["scrap_fraction", "prices.markup", "prices.decimals"],
  ...OPERATIONS.flatMap((name) => under(`prices.operations.${name}`, ["setup", "per_piece"])),
];
export const READING = ["sheet", "encoding", "delimiter", "decimal_mark", "map_column", "map_value"];
