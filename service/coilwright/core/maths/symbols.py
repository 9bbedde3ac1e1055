"""The symbol and kind of every quantity that a formula takes or gives, by its name in the code."""

from coilwright.core import units
from coilwright.core.units import Kind


def _symbols(kind: Kind, **symbols: str) -> dict[str, tuple[str, Kind]]:
    return {name: (symbol, kind) for name, symbol in symbols.items()}


SYMBOLS = (
    _symbols(
        units.LENGTH,
        wire_diameter="d",
        radial_side="t",
        axial_side="b",
        long_side="b",
        short_side="c",
        wire_height="d",
        lower_size="d_1",
        upper_size="d_2",
        unit_size="d_A",
        mean_diameter="D",
        trial_diameter="D_1",
        inner_diameter="ID",
        loaded_diameter="D_loaded",
        inner_diameter_estimate="ID_estimate",
        diameter_growth="delta_OD",
        free_length="L0",
        solid_length="Ls",
        body_length="Lb",
        length="L",
        shortest_working_length="Ln",
        minimum_gap_sum="Sa",
        pitch="p",
        contact_height="h",
        radial_step="u",
        end_height="H_ends",
        closed_travel="y_closed",
        drop_height="h",
        deflection="y",
        travel="y_solid",
        max_safe_deflection="y_safe",
        buckling_deflection="y_cr",
        hook_height="LH",
        hook_radius="r1",
        bend_radius="r2",
        inside_radius="r",
        leg_lengths="l",
        end_wire="l_ends",
        coil_gap="gap",
        moment_arm="a",
        wire_length="L_wire",
    )
    | _symbols(units.AREA, area="A")
    | _symbols(
        units.FORCE, force="F", initial_tension="Fi", safe_force="F_safe", closing_force="Fc", preload="F0", weight="W"
    )
    | _symbols(units.VELOCITY, velocity="v")
    | _symbols(units.TORQUE, torque="M", max_safe_torque="M_safe")
    | _symbols(units.ANGLE, angle="theta")
    | _symbols(units.RATE, rate="k", trial_rate="k_1", transverse_rate="R_Q")
    | _symbols(units.TORSION_RATE, torsion_rate="k", trial_torsion_rate="k_1")
    | _symbols(units.RATE_PER_TURN, rate_per_turn="k_turn")
    | _symbols(units.RATE_PER_RADIAN, rate_per_radian="k_rad")
    | _symbols(
        units.STRESS,
        shear_modulus="G",
        elastic_modulus="E",
        room_modulus="modulus_room",
        tensile_strength="Sut",
        listed_strength="S_listed",
        lower_strength="S_1",
        upper_strength="S_2",
        strength_coefficient="A",
        allowable_stress="S_allow",
        uncorrected_stress="S0",
        stress="S",
        initial_stress="tau_i",
        initial_stress_spread="delta_tau_i",
        hook_bending_stress="sigma_A",
        minimum_stress="S_min",
        maximum_stress="S_max",
        alternating_stress="S_a",
        mean_stress="S_m",
        equivalent_stress="S_eq",
        ultimate_strength="Su",
        fatigue_strength="Sr",
        endurance_limit="Se",
        tested_alternating="Ssa",
        tested_mean="Ssm",
        chart_start="tau_O0",
        chart_top="tau_Omax",
        chart_knee="tau_Uknee",
    )
    | _symbols(units.STRESS_PER_FORCE, stress_per_force="S_per_F")
    | _symbols(units.STRESS_PER_TORQUE, stress_per_torque="S_per_M")
    | _symbols(units.ENERGY, energy="U")
    | _symbols(units.MASS, mass="m")
    | _symbols(units.DENSITY, density="rho")
    | _symbols(units.TEMPERATURE, temperature="T")
    | _symbols(units.PER_DEGREE, softening="c")
    | _symbols(units.FREQUENCY, natural_frequency="f")
    | _symbols(
        units.COILS,
        active_coils="Na",
        total_coils="Nt",
        body_coils="Nb",
        coils="N",
        end_coils="Ne",
        wind_up="T",
    )
    | _symbols(units.CYCLES, cycles="N", life_cycles="N_life", lower_cycles="N_1", upper_cycles="N_2")
    | _symbols(
        units.NUMBER,
        spring_index="C",
        bend_index="C_bend",
        stress_correction_factor="K",
        safety_factor="n",
        gerber="n_Gerber",
        goodman="n_Goodman",
        sines="n_Sines",
        fraction="fraction",
        modulus_share="share",
        strength_exponent="m",
        alpha="alpha",
        beta="beta",
        ring_factor="K_r",
        damage="D_M",
        strength_share="r_S",
        extra_heights="e",
        pitched_ends="Np",
        slenderness="slenderness",
        seating="nu",
        buckling_term="Q",
        relative_deflection="xi",
        transverse_term="z",
        wave_fraction="wave",
        rate_constant="c",
        gap_factor="duty_factor",
        intercept="a",
        slope="b",
    )
)
