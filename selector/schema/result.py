"""What `select` and `check` answer: SI whatever the job's units, with the unit in each key."""

from dataclasses import dataclass
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict

from selector.schema.kinds import Kind
from selector.schema.layout import Layout
from selector.units.constants import MM
from selector.units.display import Display

Status = Literal["optimal", "feasible", "infeasible", "unknown", "passed", "failed"]


class Output(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False, defer_build=True)


class Range(Output):
    """The least and the most across the tolerances."""

    low: float
    high: float


class GradeTolerance(Output):
    """A batch is up to `stiffness_factor` times stiffer or softer. `hardness` is its ± Shore A.

    At the lowest temperature of the promise, it is `cold_factor` times stiffer again.
    """

    grade: str
    stiffness_factor: float
    hardness: float | None
    cold_factor: float = 1.0


class Tolerances(Output):
    """Each is a band either way. A side is cut to the closer of `cut_mm` and `cut_share`.

    `unevenness` is the part of a support's load that uneven feet may move. The promise holds from room
    temperature down to `min_temperature_c`.
    """

    weight: float
    centre_x_mm: float
    centre_y_mm: float
    cut_mm: float | None
    cut_share: float | None
    grades: tuple[GradeTolerance, ...]
    unevenness: float = 0.0
    min_temperature_c: float | None = None


class SupportAsBuilt(Output):
    """`transmissibility` has a range for each vibration."""

    load_n: Range
    stress_mpa: Range
    deflection_mm: Range
    natural_frequency_hz: Range | None
    transmissibility: tuple[Range, ...]


class VibrationAsBuilt(Output):
    """`isolation.low` is what can be promised: a fraction, and negative where the pads amplify."""

    transmissibility: Range
    isolation: Range
    floor_force_n: Range | None
    amplitude_mm: Range | None


class ShockAsBuilt(Output):
    peak_force_n: Range
    peak_stress_mpa: Range
    peak_deflection_mm: Range
    peak_acceleration_g: Range


class Cost(Output):
    """For all the machines quoted. The bound and `before_refinement` speak of the sizes searched."""

    currency: str
    total: float | None = None
    lower_bound: float | None = None
    before_refinement: float | None = None


class Pad(Output):
    """`count` equal parts. `thickness_mm` is the free height with shims, and `length_mm` lies along x.

    A stock part has a `part_number`, a `shape` and its own `hole_mm`. `bolt_hole_mm` is the foot's. Any
    other `kind` than a pad is rated, in the direction that carries the weight. It has a plan only if its
    maker gives one, and its height may be an estimate. No maker sells an `illustrative` part.
    """

    grade: str
    title: str
    layers: int
    sheets_mm: tuple[float, ...]
    shims: int
    thickness_mm: float
    length_mm: float | None
    width_mm: float | None
    diameter_mm: float | None
    hole_mm: float | None
    count: int
    along_x: int
    unit_price: float
    part_number: str | None = None
    shape: Literal["disc", "ring", "washer", "rectangle", "dome", "modules"] | None = None
    bolt_hole_mm: float | None = None
    kind: Kind = "pad"
    rated_load_n: float | None = None
    rated_deflection_mm: float | None = None
    bolt_travel_mm: float | None = None
    height_estimated: bool = False
    illustrative: bool = False


class Plate(Output):
    """Steel between a foot and its pads: a spreader, or a packer that keeps the machine level with one."""

    kind: Literal["spreader", "packer"]
    length_mm: float
    width_mm: float
    thickness_mm: float
    unit_price: float


class SupportResult(Output):
    """One foot, or one pad's place `on` a rail or slab, at its settled load."""

    name: str
    x_mm: float
    y_mm: float
    share_n: float
    load_n: float
    stress_mpa: float
    deflection_mm: float
    natural_frequency_hz: float | None
    transmissibility: tuple[float, ...]
    pad: Pad
    plate: Plate | None
    creep_mm: float | None
    final_height_mm: float | None
    thermal_resistance_m2k_w: float | None
    precompression_n: float | None
    on: str | None = None
    as_built: SupportAsBuilt | None = None
    z_mm: float = 0.0
    # Of a rated part. Its bolt is wound up by the setting, beyond the lowest. With no bolt, packing makes up
    # for a part that is less high than the others.
    working_height_mm: float | None = None
    bolt_setting_mm: float | None = None
    packing_mm: float | None = None
    # For the installer: the pad's height under load, and the gap to leave between a bolt's nut and washer.
    loaded_height_mm: float | None = None
    nut_gap_mm: float | None = None


class MachineResult(Output):
    """All that the pads carry, the inertia block included."""

    weight_n: float
    centre_x_mm: float
    centre_y_mm: float
    centre_z_mm: float | None
    block_height_mm: float | None
    block_weight_n: float | None


class VibrationResult(Output):
    """The worst support, at the worst speed of a range."""

    frequency_hz: float
    up_to_hz: float | None
    transmissibility: float
    required_transmissibility: float | None
    run_up_amplification: float | None
    floor_force_n: float | None
    amplitude_mm: float | None
    velocity_mm_s: float | None
    acceleration_mm_s2: float | None
    kb: float | None
    target_assumed: bool = False
    as_built: VibrationAsBuilt | None = None
    # Forces and motions are peaks unless they say RMS. `pad_forces_n` has one for each support.
    velocity_rms_mm_s: float | None = None
    direction: str | None = None
    pad_forces_n: tuple[float, ...] = ()
    rigid_floor_transmissibility: float | None = None


class FloorResult(Output):
    """A floor that gives. `stiffness_ratio` is its own over the pads'; `coupled_hz` are of both as one."""

    stiffness_n_mm: float
    mass_kg: float
    natural_frequency_hz: float
    stiffness_ratio: float
    coupled_hz: tuple[float, float]


class BandResult(Output):
    """One band of the floor's spectrum, and the equipment's motion in it."""

    frequency_hz: float
    floor_rms_mm_s: float
    velocity_rms_mm_s: float
    limit_rms_mm_s: float
    as_built_rms_mm_s: Range | None = None


class ShockResult(Output):
    """The force is the whole machine's, static load included. Stress and strain are the worst pad's.

    Where the blow falls `on_one_support`, the force is that through the support which takes it hardest.
    """

    energy_j: float
    pad_energy_j: float
    peak_force_n: float
    peak_stress_mpa: float
    peak_deflection_mm: float
    peak_strain: float
    peak_acceleration_g: float
    life: str | None
    as_built: ShockAsBuilt | None = None
    # `energy_j` is what a ram passes on. `residual` is the motion left at the next blow.
    ram_energy_j: float | None = None
    strokes_per_minute: float | None = None
    residual: float | None = None
    on_one_support: bool = False


class Check(Output):
    """One limit, in the `case` that comes closest to it. `margin` is relative to the limit.

    `id` tells a rule's limits apart, like `stress.floor`, and stays when the words in `what` change.
    """

    rule: str
    support: str | None
    what: str
    value: float
    bound: Literal["max", "min"]
    limit: float
    unit: str
    margin: float
    passed: bool
    case: str | None = None
    id: str | None = None


class Notice(Output):
    code: str
    message: str


class Cause(Output):
    rule: str
    message: str


class Remedy(Output):
    """One change that has been solved. `job` is the whole changed job, or null for advice beyond pads."""

    message: str
    job: dict[str, Any] | None


class Line(Output):
    """One line of the parts list, for all the machines quoted."""

    kind: Literal["pad", "plate", "washer", "bushing", "set-up"]
    description: str
    supports: tuple[str, ...]
    quantity: int
    unit_price: float
    total: float


class Provenance(Output):
    """What produced a result, so that an old quote can be traced."""

    version: str
    catalog_digest: str
    prices_digest: str


class Result(Output):
    """The answer of `select` or `check`."""

    format: Literal[1] = 1
    name: str
    status: Status
    units: Literal["us", "si"]
    quantity: int
    cost: Cost
    machine: MachineResult
    supports: tuple[SupportResult, ...] = ()
    parts: tuple[Line, ...] = ()
    vibration: tuple[VibrationResult, ...] = ()
    shock: tuple[ShockResult, ...] = ()
    modes_hz: tuple[float, ...] | None = None
    mode_names: tuple[str, ...] | None = None
    checks: tuple[Check, ...] = ()
    warnings: tuple[Notice, ...] = ()
    causes: tuple[Cause, ...] = ()
    remedies: tuple[Remedy, ...] = ()
    provenance: Provenance
    # A result that states no basis is from a release that had only the nominal one.
    basis: Literal["as-built", "nominal"] = "nominal"
    tolerances: Tolerances | None = None
    modes_as_built_hz: tuple[Range, ...] | None = None
    floor: FloorResult | None = None
    criterion: str | None = None
    spectrum: tuple[BandResult, ...] = ()
    # What the status and the bound cover: standard sizes, every multiple of the trim step, or rated parts.
    searched_sizes: Literal["standard", "trim-step", "parts"] = "standard"
    # The promise holds if each foot is this near to the plane of the others. Null where that cannot matter.
    shimming_tolerance_mm: float | None = None

    @property
    def layout(self) -> Layout | None:
        """The pads, in the job's units, ready for `check`. None if there are none."""
        if not self.supports:
            return None
        show, entries = Display(self.units), []
        for support in self.supports:
            sizes = {
                key: getattr(support.pad, f"{key}_mm") for key in ("thickness", "length", "width", "diameter")
            }
            written = {key: show.exact_length(size * MM) for key, size in sizes.items() if size is not None}
            if (pad := support.pad).part_number:
                written = {"part": pad.part_number} | (written if pad.shape == "modules" else {})
            elif 0 < pad.shims == pad.layers - 1:
                written |= {"layers": str(pad.layers), "sheet": show.exact_length(pad.sheets_mm[0] * MM)}
            if support.on is not None:
                x, y = (show.exact_length(at * MM) for at in (support.x_mm, support.y_mm))
                written |= {"support": support.on, "x": x, "y": y}
            entries.append(
                {"support": support.name, "grade": support.pad.grade, **written, "count": support.pad.count}
            )
        return Layout.model_validate({"pads": entries})


@dataclass(frozen=True)
class Alternative:
    """Another layout that passes the same job, for a quote or the page. A `same_pad` one needs that key."""

    kind: Literal["family", "one_part", "same_pad", "more_isolation"]
    label: str
    result: Result
