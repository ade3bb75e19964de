"""SI values as text in a job's own units."""

import math
from fractions import Fraction
from typing import NamedTuple

from selector.units.constants import INCH, MM, MPA, POUND_FORCE, PSI, ZERO_CELSIUS

UP, DOWN = 1, -1


def figure(value: float, digits: int = 3, way: int = 0) -> str:
    """A number to so many significant digits, never in exponent form. It is the nearest, or that one `way`.

    >>> figure(2880.2), figure(0.012345), figure(2.0), figure(0.012345, way=UP)
    ('2,880', '0.0123', '2', '0.0124')
    """
    if abs(value) < 1e-9:
        return "0"
    places = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    if way:
        value = way * math.ceil(way * value * 10**places - 1e-6) / 10**places
    text = f"{value:,.{places}f}"
    return text.rstrip("0").rstrip(".") if places else text


def percent(ratio: float, digits: int = 3, way: int = 0) -> str:
    return f"{figure(ratio * 100, digits, way)} %"


def hertz(frequency: float, way: int = 0) -> str:
    return f"{figure(frequency, way=way)} Hz"


def money(amount: float, currency: str) -> str:
    return f"{amount:,.2f} {currency}"


def isolation(transmissibility: float) -> str:
    """Isolation in per cent, rounded down so that it never promises more, or else the amplification.

    >>> isolation(0.3218), isolation(1.5)
    ('67.8 %', 'none (×1.5)')
    """
    if transmissibility > 1:
        return f"none (×{figure(transmissibility)})"
    return f"{math.floor((1 - transmissibility) * 1000 + 1e-6) / 10:g} %"


class Display(NamedTuple):
    """Formats for one unit system, `us` or `si`."""

    units: str
    way: int = 0

    @property
    def up(self) -> "Display":
        """For the most that is promised, or the least that is needed."""
        return Display(self.units, UP)

    @property
    def down(self) -> "Display":
        """For the most that is allowed."""
        return Display(self.units, DOWN)

    def _figure(self, value: float) -> str:
        return figure(value, way=self.way)

    @property
    def length_unit(self) -> tuple[float, str]:
        return (INCH, "in") if self.units == "us" else (MM, "mm")

    def side(self, metres: float) -> str:
        """A length without its unit, as a workshop reads it.

        >>> Display("us").side(0.03175), Display("si").side(0.03175)
        ('1 1/4', '31.75')
        """
        amount = metres / self.length_unit[0]
        if self.units == "si" or abs(amount * 64 - round(amount * 64)) > 1e-4:
            return f"{round(amount, 3 if self.units == 'us' else 2) + 0.0:.10g}"
        whole, part = divmod(Fraction(abs(round(amount * 64)), 64), 1)
        return ("-" if amount < -1e-3 else "") + (
            " ".join(str(piece) for piece in (whole, part) if piece) or "0"
        )

    def length(self, metres: float) -> str:
        return f"{self.side(metres)} {self.length_unit[1]}"

    def as_sold(self, *sizes: float) -> "Display":
        """For the sizes of one stock item. A metric one is ordered in millimetres, in a US job too."""
        inches, metric = (
            all(abs(size / step - round(size / step)) < 1e-4 for size in sizes)
            for step in (INCH / 64, MM / 10)
        )
        return Display("si") if metric and not inches else self

    def sheet(self, metres: float) -> str:
        """A stock thickness.

        >>> Display("us").sheet(0.02), Display("us").sheet(0.0125), Display("us").sheet(0.0079375)
        ('20 mm', '12.5 mm', '5/16 in')
        """
        return self.as_sold(metres).length(metres)

    def exact_length(self, metres: float) -> str:
        """A length for a file that will be read back: in the other system's unit if only that is exact."""
        other = Display("si" if self.units == "us" else "us")
        scale, unit = self.length_unit
        if abs(metres / scale - round(metres / scale, 6)) >= 1e-9:
            scale, unit = other.length_unit
        return f"{round(metres / scale, 9) + 0.0:.12g} {unit}"

    def plan(self, length: float, width: float) -> str:
        return f"{self.side(length)} × {self.length(width)}"

    def movement(self, metres: float) -> str:
        scale, unit = self.length_unit
        return f"{self._figure(metres / scale)} {unit}"

    def velocity(self, speed: float) -> str:
        return f"{self.movement(speed)}/s"

    @property
    def slow_velocity_unit(self) -> tuple[float, str]:
        return (INCH * 1e-6, "µin/s") if self.units == "us" else (1e-6, "µm/s")

    def slow_velocity(self, speed: float) -> str:
        """As the criteria for sensitive equipment are written."""
        scale, unit = self.slow_velocity_unit
        return f"{self._figure(speed / scale)} {unit}"

    def energy(self, joules: float) -> str:
        if self.units == "us":
            return f"{self._figure(joules / (12 * INCH * POUND_FORCE))} ft·lb"
        return f"{self._figure(joules / 1e3)} kJ" if joules >= 1e3 else f"{self._figure(joules)} J"

    def area(self, square_metres: float) -> str:
        if self.units == "us":
            return f"{self._figure(square_metres / INCH**2)} in²"
        return f"{self._figure(square_metres * 1e4)} cm²"

    def force(self, newtons: float) -> str:
        if self.units == "us":
            return f"{self._figure(newtons / POUND_FORCE)} lb"
        return f"{self._figure(newtons / 1e3)} kN" if abs(newtons) >= 1e3 else f"{self._figure(newtons)} N"

    def stress(self, pascals: float) -> str:
        return (
            f"{self._figure(pascals / PSI)} psi"
            if self.units == "us"
            else f"{self._figure(pascals / MPA)} MPa"
        )

    def rate(self, stiffness: float) -> str:
        if self.units == "us":
            return f"{self._figure(stiffness * INCH / POUND_FORCE)} lbf/in"
        return f"{self._figure(stiffness * MM)} N/mm"

    def thermal_resistance(self, m2k_w: float) -> str:
        return (
            f"{self._figure(m2k_w * 5.678263)} h·ft²·°F/Btu"
            if self.units == "us"
            else f"{self._figure(m2k_w)} m²·K/W"
        )

    def temperature(self, kelvin: float) -> str:
        celsius = kelvin - ZERO_CELSIUS
        return f"{celsius * 1.8 + 32:.0f} °F" if self.units == "us" else f"{celsius:.0f} °C"

    def measure(self, value: float, unit: str) -> str:
        """A value in one of the units that a result's checks use."""
        match unit:
            case "mm":
                whole = abs(value * MM / INCH * 64 - round(value * MM / INCH * 64)) < 1e-4
                return self.length(value * MM) if whole and self.units == "us" else self.movement(value * MM)
            case "mm/s":
                return self.velocity(value * MM)
            case "MPa":
                return self.stress(value * MPA)
            case "N":
                return self.force(value)
            case "°C":
                return self.temperature(value + ZERO_CELSIUS)
            case "fraction":
                return f"{self._figure(value * 100)} %"
        return f"{self._figure(value)} {unit}".strip()
