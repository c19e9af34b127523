# A CANopen I/O node on SocketCAN. It needs the interface: `ip link add vcan0 up type vcan`.
#   pzs-bench simulate --rig rigs/canopen-socketcan.yaml
#   pzs-bench run --rig rigs/canopen-socketcan.yaml --tags @smoke
format: 1
name: CANopen over SocketCAN
use: simulation
site: sites/short.yaml
devices:
  io:
    profile: canopen-401
    canopen: { socketcan: vcan0, node: 5, timeout: 500 ms }
stimuli:
  sensor.PB1.a: { device: io, channel: DO0 }
  sensor.PB1.b: { device: io, channel: DO1 }
  sensor.PB2.a: { device: io, channel: DO2 }
  sensor.PB2.b: { device: io, channel: DO3 }
  sensor.PB3.a: { device: io, channel: DO4 }
  sensor.PB3.b: { device: io, channel: DO5 }
  sensor.PB4.a: { device: io, channel: DO6 }
  sensor.PB4.b: { device: io, channel: DO7 }
observations:
  lamp.A.red1: { device: io, channel: DI0 }
  lamp.A.red2: { device: io, channel: DI1 }
  lamp.A.white: { device: io, channel: DI2 }
  lamp.B.red1: { device: io, channel: DI3 }
  lamp.B.red2: { device: io, channel: DI4 }
  lamp.B.white: { device: io, channel: DI5 }
  bell.A: { device: io, channel: DI6 }
  barrier.A.up: { device: io, channel: DI7 }
  barrier.A.down: { device: io, channel: DI8 }
  barrier.B.up: { device: io, channel: DI9 }
  barrier.B.down: { device: io, channel: DI10 }
