"""A crossing controller behind a pymodbus server. It shares nothing with the bench's simulator.

It takes one train, in the direction of rising km. Every output is a formula of the clock and of
the instants at which axles were counted, so its times are exact however late a request is served.

Coils 0 to 7 are the two systems of four wheel sensors, in the order of their km. The discrete
inputs are OUTPUTS, in that order.
"""

import argparse
import asyncio
import math
import time

from pymodbus.server import ModbusTcpServer
from pymodbus.simulator import DataType, SimData, SimDevice

OUTPUTS = (
    *(
        f"{head}.{lamp}"
        for head in ("north", "south")
        for lamp in ("red1", "red2", "white")
    ),
    *("bell1", "bell2", "left.up", "left.down", "right.up", "right.down"),
)
SETTINGS = {
    "reaction": 0.2,
    "pre_ring": 1.5,
    "lowering": 1.4,
    "bell_stop": 0.6,
    "release": 0.7,
    "raising": 1.45,
    "warning_end": 0.55,
    "white_return": 0.8,
    "red_rate": 28.0,
    "white_rate": 26.0,
    "duty": 50.0,
    # The part of a cycle by which the second red follows the first.
    "red_shift": 0.5,
}
# The states of a sensor under a wheel, with the lower-km system as bit 0.
WHEEL = [1, 3, 2, 0]
READ_DISCRETE_INPUTS, WRITE_COILS = 2, (5, 15)
# A glitch is counted in reads, so that no stall of the host can hide it.
GLITCH_READS = 4


class Controller:
    def __init__(
        self,
        settings: dict[str, float],
        flips: list[list[str]],
        glitch: list[str] | None,
    ) -> None:
        self.settings = settings
        self.flips = flips
        self.glitch = glitch
        self.glitch_reads = 0
        self.coils = 0
        self.states: list[list[int]] = [[], [], [], []]
        self.axles = [0, 0, 0, 0]
        # The train enters the approach, clears the road's section, and leaves the last one.
        self.events = dict.fromkeys(("enters", "clears", "leaves"), math.inf)

    def set_coil(self, coil: int, on: bool, now: float) -> None:
        before, point = self.coils, coil // 2
        self.coils = before & ~(1 << coil) | on << coil
        if self.coils == before:
            return
        self.states[point].append(self.coils >> 2 * point & 3)
        if self.states[point][-4:] != WHEEL:
            return
        self.axles[point] += 1
        for event, happens in (
            ("enters", point == 0),
            ("clears", point == 2 and self.axles[2] == self.axles[0]),
            ("leaves", point == 3 and self.axles[3] == self.axles[1]),
        ):
            if happens:
                self.events[event] = min(self.events[event], now)

    def flashes(self, rate: str, since: float, shift: float = 0.0) -> bool:
        cycles = since * self.settings[rate] / 60 - shift
        return cycles >= 0 and cycles % 1 < self.settings["duty"] / 100

    def outputs(self, now: float) -> int:
        after = self.settings
        start = self.events["enters"] + after["reaction"]
        leaves_top = start + after["pre_ring"]
        down = leaves_top + after["lowering"]
        leaves_bottom = self.events["clears"] + after["release"]
        up = leaves_bottom + after["raising"]
        end = up + after["warning_end"]
        white_back = max(end, self.events["leaves"]) + after["white_return"]
        warns = start <= now < end
        head = [
            warns and self.flashes("red_rate", now - start),
            warns and self.flashes("red_rate", now - start, after["red_shift"]),
            self.flashes("white_rate", now if now < start else now - white_back),
        ]
        bell = start <= now < down + after["bell_stop"]
        boom = [not leaves_top <= now < up, down <= now < leaves_bottom]
        values = dict(
            zip(OUTPUTS, [*head, *head, bell, bell, *boom, *boom], strict=True)
        )
        for output, event, delay, length in self.flips:
            if 0 <= now - self.events[event] - float(delay) < float(length):
                values[output] = not values[output]
        if self.glitch and self.glitch_reads < GLITCH_READS:
            output, event, delay = self.glitch
            if now >= self.events[event] + float(delay):
                values[output] = not values[output]
                self.glitch_reads += 1
        return sum(value << bit for bit, value in enumerate(values.values()))

    async def access(
        self,
        function: int,
        _start: int,
        address: int,
        _count: int,
        registers: list[int],
        values: list[int] | list[bool] | None,
    ) -> None:
        if function in WRITE_COILS:
            for coil, value in enumerate(values or [], address):
                self.set_coil(coil, bool(value), time.monotonic())
        elif function == READ_DISCRETE_INPUTS:
            registers[0] = self.outputs(time.monotonic())


async def serve(port: int, controller: Controller) -> None:
    def table(kind: DataType) -> list[SimData]:
        if kind == DataType.BITS:
            return [SimData(0, count=16, values=False, datatype=kind)]
        return [SimData(0, count=1, values=0, datatype=kind)]

    bits, words = DataType.BITS, DataType.REGISTERS
    tables = (table(bits), table(bits), table(words), table(words))
    device = SimDevice(1, tables, action=controller.access)
    server = ModbusTcpServer(device, address=("127.0.0.1", port))
    await server.serve_forever(background=True)
    print("serving", flush=True)
    await asyncio.Event().wait()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("port", type=int)
    for name, default in SETTINGS.items():
        parser.add_argument(f"--{name}", type=float, default=default)
    parser.add_argument(
        "--flip",
        nargs=4,
        action="append",
        default=[],
        metavar=("OUTPUT", "EVENT", "DELAY", "LENGTH"),
        help="invert an output for LENGTH seconds, from DELAY seconds after an event",
    )
    parser.add_argument(
        "--glitch",
        nargs=3,
        metavar=("OUTPUT", "EVENT", "DELAY"),
        help=f"invert an output for {GLITCH_READS} reads, from DELAY seconds after an event",
    )
    given = parser.parse_args()
    settings = {name: getattr(given, name) for name in SETTINGS}
    asyncio.run(serve(given.port, Controller(settings, given.flip, given.glitch)))


if __name__ == "__main__":
    main()
