// Which keys the page asks for, as [key, label, kind]. A kind is a unit's name or a list of choices.

/** What a bare number is taken to be in: [US, SI]. The unit is then written into the field, to be seen. */
export const UNITS = {
  length: ["in", "mm"],
  position: ["in", "mm"],
  weight: ["lb", "kg"],
  force: ["lbf", "N"],
  speed: ["rpm", "rpm"],
  hertz: ["Hz", "Hz"],
  percent: ["%", "%"],
  temperature: ["°F", "°C"],
  velocity: ["ft/s", "m/s"],
  tremor: ["in/s", "mm/s"],
  faint: ["µin/s", "µm/s"],
  g: ["g", "g"],
  energy: ["ft lbf", "J"],
  stress: ["psi", "MPa"],
  stiffness: ["lbf/in", "kN/mm"],
  unbalance: ["oz in", "kg mm"],
  years: ["years", "years"],
  seconds: ["s", "s"],
  hardness: ["Shore A", "Shore A"],
};

const ISOLATORS = {
  ...{ "": "Not specified", pad: "Pad", mount: "Mount", spring: "Spring" },
  ...{ "restrained-spring": "Restrained spring", hanger: "Hanger", any: "Any that serves", none: "None" },
};

export const JOB = [
  ["name", "Name", "wide"],
  ["machine.weight", "Weight", "weight"],
  ["units", "Units", { "": "Automatic", us: "US", si: "SI" }],
  ["machine.centre_of_gravity.x", "Centre of gravity x", "length"],
  ["machine.centre_of_gravity.y", "Centre of gravity y", "length"],
  ["machine.centre_of_gravity.z", "Centre of gravity z", "length"],
  ["mounting", "Mounting", { "": "Floor", wall: "Wall", bumper: "Bumper" }],
  ["isolator", "Isolator", ISOLATORS],
];

export const BODY = [
  ["machine.size.length", "Machine length", "length"],
  ["machine.size.width", "Machine width", "length"],
  ["machine.size.height", "Machine height", "length"],
  ["quantity", "Machines to price", "number"],
  ["machine.inertia_block.length", "Block length", "length"],
  ["machine.inertia_block.width", "Block width", "length"],
  ["machine.inertia_block.height", "Block height", "length"],
  ["machine.inertia_block.weight_ratio", "or weight ratio", "number"],
];

export const PATTERN = [
  ["feet", "Feet", "text"],
  ["span_x", "Span along x", "length"],
  ["span_y", "Span along y", "length"],
  ["hole", "Bolt hole", "length"],
  ["length", "Foot length", "length"],
  ["width", "Foot width", "length"],
  ["diameter", "or foot diameter", "length"],
];

/** What may be known of feet that are otherwise assumed. */
export const KNOWN_OF_FEET = [
  ["feet", "Feet", "text"],
  ["span", "Span, like 60 x 36 in", "text"],
  ["foot_size", "Foot size, like 4 in", "text"],
];

export const RAILS = "Rails and slabs";

/** The table's columns. Those with a fourth entry show when it is ticked, or when a support uses them. */
export const SUPPORT = [
  ["name", "Name", "text"],
  ["x", "x", "position"],
  ["y", "y", "position"],
  ["length", "Length", "length"],
  ["width", "Width", "length"],
  ["z", "z", "length", "Heights"],
  ["diameter", "Diameter", "length", "Round feet"],
  ["hole", "Hole", "length", "Bolt holes"],
  ["load", "Load", "weight", "Stated loads"],
  ["room.length", "Room x", "length", "Room for plates"],
  ["room.width", "Room y", "length", "Room for plates"],
  ["pads", "Pads", { "": "By its size", point: "At one point", spaced: "Spaced", strip: "One strip" }, RAILS],
  ["max_spacing", "Most spacing", "length", RAILS],
  ["max_overhang", "Most overhang", "length", RAILS],
];

export const VIBRATION = [
  ["frequency", "Speed", "speed"],
  ["isolation", "Isolation", "percent"],
  ["up_to", "Up to speed", "speed"],
  ["force", "Shaking force", "force"],
  ["variable_speed", "Drive", { "": "Fixed speed", true: "Variable speed" }],
];

const DIRECTIONS = {
  "": "Not given",
  ...{ x: "Along x", y: "Along y", z: "Along z" },
  ...{ "about-x": "About x", "about-y": "About y", "about-z": "About z" },
};

export const FORCE = [
  ["at.x", "Force at x", "length"],
  ["at.y", "Force at y", "length"],
  ["at.z", "Force at z", "length"],
  ["direction", "Direction", DIRECTIONS],
  ["unbalance", "Unbalance", "unbalance"],
  ["balance_grade", "or balance grade", "text"],
  ["rotor_mass", "Rotor mass", "weight"],
];

export const VIBRATION_LIMITS = [
  ["max_floor_force", "Most force on the floor", "force"],
  ["max_amplitude", "Most amplitude, peak", "length"],
  ["max_velocity_peak", "Most velocity, peak", "tremor"],
  ["max_velocity_rms", "or most velocity, RMS", "tremor"],
  ["transmissibility", "Transmissibility", "number"],
];

export const FLOOR_MOTION = [
  ["floor_amplitude", "Floor amplitude", "length"],
  ["floor_velocity", "Floor velocity, peak", "tremor"],
  ["floor_velocity_rms", "Floor velocity, RMS", "tremor"],
  ["floor_acceleration", "Floor acceleration", "g"],
  ["sensitivity_class", "Sensitivity class", { "": "None", I: "I", II: "II", III: "III", IV: "IV" }],
  ["max_kb", "Highest KB", "number"],
];

export const SHOCK = [
  ["drop_height", "Drop height", "length"],
  ["velocity", "or velocity", "velocity"],
  ["energy", "or energy", "energy"],
  ["repeats", "Repeats", { rare: "Rare", "": "Frequent", continuous: "Continuous" }],
];

export const MORE_SHOCK = [
  ["weight", "Moving weight", "weight"],
  ["max_force", "Highest force", "force"],
  ["max_acceleration", "Highest acceleration", "g"],
  ["max_stress", "Highest stress", "stress"],
  ["floor_stiffness", "Floor stiffness", "stiffness"],
  ["on_one_support", "Falls on", { "": "All supports", true: "One support" }],
];

export const HAMMER = [
  ["ram_mass", "Ram mass", "weight"],
  ["restitution", "Restitution, 0 to 1", "number"],
  ["strokes_per_minute", "Strokes a minute", "number"],
  ["max_residual", "Most left at next blow", "percent"],
];

export const FLOOR = [
  ["floor.stiffness", "Floor's stiffness", "stiffness"],
  ["floor.mass", "Floor's mass", "weight"],
  ["floor.natural_frequency", "Floor's natural freq.", "hertz"],
  ["floor.damping", "Floor's damping", "percent"],
  ["floor.friction", "Friction", "number"],
];

const CRITERIA = {
  ...{ "": "None", workshop: "Workshop", office: "Office", residential: "Residential", "operating-theatre": "Operating theatre" },
  ...Object.fromEntries([..."ABCDE"].map((letter) => [`VC-${letter}`, `VC-${letter}`])),
};
export const CRITERION = [["floor.criterion", "Criterion", CRITERIA]];

export const BAND = [
  ["frequency", "Frequency", "hertz"],
  ["velocity_rms", "Velocity, RMS", "faint"],
];

export const PLACE = [
  ["x", "x", "length"],
  ["y", "y", "length"],
];

export const ENVIRONMENT = [
  ["environment.min_temperature", "Coldest", "temperature"],
  ["environment.max_temperature", "Hottest", "temperature"],
  ["environment.service_life", "Service life", "years"],
  ["environment.promise", "Promise holds", { "": "Down to the coldest", "room-temperature": "At room temperature" }],
];

export const BASIS = [
  ["basis", "Basis", { "": "As built", nominal: "Nominal only" }],
  ["limits.load_margin", "Weight ±", "percent"],
  ["tolerances.hardness", "Hardness ±", "hardness"],
  ["tolerances.stiffness", "or stiffness ±", "percent"],
  ["tolerances.centre_of_gravity", "Centre of gravity ±", "text"],
  ["tolerances.cut", "Cut side ±", "length"],
  ["tolerances.unevenness", "Load from uneven feet ±", "percent"],
];

export const SPECIFICATION = [
  ["limits.min_height", "Thinnest pad", "length"],
  ["limits.max_height", "Tallest pad", "length"],
  ["limits.min_deflection", "Least deflection", "length"],
  ["limits.max_deflection", "Most deflection", "length"],
  ["limits.min_strain", "Least strain", "percent"],
  ["limits.max_strain", "Most strain", "percent"],
  ["limits.min_hardness", "Softest", "hardness"],
  ["limits.max_hardness", "Hardest", "hardness"],
  ["limits.min_layers", "Fewest layers", "number"],
  ["limits.max_natural_frequency", "Highest natural freq.", "hertz"],
  ["limits.max_stress", "Most static stress", "stress"],
];

export const INSTALLING = [
  ["limits.min_side", "Shortest side", "length"],
  ["limits.max_aspect", "Most length ÷ width", "number"],
  ["limits.min_web", "Web beside a hole", "length"],
  ["limits.max_spacing", "Most spacing on a rail", "length"],
  ["limits.max_overhang", "Most overhang", "length"],
  ["limits.allow_lift_off", "Lift-off", { "": "As the basis says", false: "Not allowed", true: "Allowed" }],
];

export const LIMITS = [
  ["limits.level", "Level", "percent"],
  ["limits.same_pad", "Parts", { "": "As cheapest", true: "One throughout" }],
  ["limits.max_tilt", "Most tilt, like 1 in 500", "text"],
  ["search.min_saving", "Least saving for odd sizes", "percent"],
  ["limits.balance", "Balance", "percent"],
  ["limits.resonance_margin", "Resonance margin", "percent"],
  ["limits.stability_ratio", "Stability ratio", "number"],
  ["search.max_pads", "Most pads a support", "number"],
  ["search.cut_step", "Step of sizes", "length"],
  ["search.trim_step", "Step of trimming", "length"],
  ["search.refine", "Trimming", { "": "Allowed", false: "Not allowed" }],
  ["search.time_limit", "Time limit", "seconds"],
  ["search.allow_estimated", "Estimated data", { "": "Allowed", false: "Not allowed" }],
];

export const LAYOUT = [
  ["support", "Support", "text"],
  ["grade", "Grade", "grade"],
  ["part", "or stock part", "text"],
  ["layers", "Layers", "number"],
  ["sheet", "Each layer", "length"],
  ["thickness", "or thickness", "length"],
  ["length", "Length", "length"],
  ["width", "Width", "length"],
  ["diameter", "or diameter", "length"],
  ["count", "Pads", "number"],
  ["x", "x", "length"],
  ["y", "y", "length"],
];

export const QUOTE = [
  ["company", "Your company", "wide"],
  ["customer", "Customer", "wide"],
  ["reference", "Reference", "wide"],
  ["date", "Date, if not today", "text"],
  ["mark_up", "Mark-up", "percent"],
];

export const PRICING = [
  ["discount", "Discount", "percent"],
  ["minimum_order", "Minimum order", "text"],
  ["currency", "Currency, like EUR", "text"],
  ["exchange_rate", "Exchange rate", "number"],
  ["show_set_up", "Set-ups", { "": "In the unit prices", true: "As their own lines" }],
];

export const EXTRA_LINE = [
  ["description", "Description", "text"],
  ["quantity", "Quantity", "number"],
  ["price", "Price", "text"],
];

export const TERMS = [
  ["company_address", "Your address", "lines"],
  ["customer_address", "Customer's address", "lines"],
  ["project", "Project name", "wide"],
  ["validity", "Valid for, or until", "text"],
  ["lead_time", "Lead time", "text"],
  ["tax", "Tax", "percent"],
  ["tax_name", "Name of the tax", "text"],
  ["delivery", "Delivery", "text"],
  ["kerf", "Kerf", "length"],
  ["terms", "Terms, one a line", "lines"],
];

/** What messages call the groups of keys, and the keys that have no field of the usual kind. */
export const OTHER_NAMES = Object.entries({
  ...{ machine: "Machine", supports: "Supports", vibration: "Vibration", shock: "Shock", floor: "The floor", limits: "Limits" },
  ...{ materials: "Search only", "environment.exposure": "Exposed to", logo: "The logo", pads: "The layout", lines: "Extra lines" },
  ...{ "machine.centre_of_gravity": "Centre of gravity", "machine.size": "The machine's size", "machine.inertia_block": "The inertia block" },
  ...{ "machine.inertia_block.density": "Block density", "machine.inertia_block.x": "Block x", "machine.inertia_block.y": "Block y" },
  ...{ "machine.inertia": "Inertia", "machine.inertia.xx": "Inertia about x", "machine.inertia.yy": "Inertia about y", "machine.inertia.zz": "Inertia about z" },
  ...{ "machine.parts": "The machine's parts", "machine.parts.name": "Name", "machine.parts.weight": "Weight" },
  ...{ "machine.parts.x": "x", "machine.parts.y": "y", "machine.parts.z": "z" },
  ...Object.fromEntries([..."xyz"].map((axis) => [`machine.parts.inertia.${axis}${axis}`, `Inertia about ${axis}`])),
  ...{ "machine.parts.size.length": "Length", "machine.parts.size.width": "Width", "machine.parts.size.height": "Height" },
  ...{ "machine.parts.inertia.xx": "Inertia about x", "machine.parts.inertia.yy": "Inertia about y", "machine.parts.inertia.zz": "Inertia about z" },
  ...{ "supports.room": "Room", "supports.places": "Places", "supports.loads": "Loads", "vibration.at": "The force's place", "floor.spectrum": "The spectrum" },
  ...{ "supports.span_x": "Span along x", "supports.span_y": "Span along y" },
}).map(([key, label]) => [key, label, "group"]);
