# Text lines: a USB GPIO board plays the wheels, and the controller's diagnostic port shows the rest.
#   pzs-bench simulate --rig rigs/lines.yaml
#   pzs-bench run --rig rigs/lines.yaml --tags @smoke
format: 1
name: Text lines
use: simulation
site: sites/short.yaml
devices:
  gpio:
    profile: numato-gpio
    lines: { port: /tmp/pzs-bench-gpio, baud: 115200, timeout: 500 ms }
  diagnostics:
    lines: { address: "127.0.0.1:5023", poll: 5 ms, timeout: 500 ms }
stimuli:
  sensor.PB1.a: { device: gpio, channel: IO0 }
  sensor.PB1.b: { device: gpio, channel: IO1 }
  sensor.PB2.a: { device: gpio, channel: IO2 }
  sensor.PB2.b: { device: gpio, channel: IO3 }
  sensor.PB3.a: { device: gpio, channel: IO4 }
  sensor.PB3.b: { device: gpio, channel: IO5 }
  sensor.PB4.a: { device: gpio, channel: IO6 }
  sensor.PB4.b: { device: gpio, channel: IO7 }
observations:
  lamp.A.red1: { device: diagnostics, ask: "STATE?", reply: "lamps={hex}", bit: 0 }
  lamp.A.red2: { device: diagnostics, ask: "STATE?", reply: "lamps={hex}", bit: 1 }
  lamp.A.white: { device: diagnostics, ask: "STATE?", reply: "lamps={hex}", bit: 2 }
  lamp.B.red1: { device: diagnostics, ask: "STATE?", reply: "lamps={hex}", bit: 3 }
  lamp.B.red2: { device: diagnostics, ask: "STATE?", reply: "lamps={hex}", bit: 4 }
  lamp.B.white: { device: diagnostics, ask: "STATE?", reply: "lamps={hex}", bit: 5 }
  bell.A: { device: diagnostics, ask: "STATE?", reply: "lamps={hex}", bit: 6 }
  barrier.A.up: { device: diagnostics, ask: "STATE?", reply: "booms={hex}", bit: 0 }
  barrier.A.down: { device: diagnostics, ask: "STATE?", reply: "booms={hex}", bit: 1 }
  barrier.B.up: { device: diagnostics, ask: "STATE?", reply: "booms={hex}", bit: 2 }
  barrier.B.down: { device: diagnostics, ask: "STATE?", reply: "booms={hex}", bit: 3 }
