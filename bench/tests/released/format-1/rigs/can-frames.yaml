# Plain CAN frames: the lamps by a DBC file, the rest by id and bit.
#   pzs-bench simulate --rig rigs/can-frames.yaml
#   pzs-bench run --rig rigs/can-frames.yaml --tags @smoke
format: 1
name: CAN frames
use: simulation
site: sites/short.yaml
devices:
  io:
    can_frames: { slcan: /tmp/pzs-bench-frames, baud: 1000000, dbc: crossing.dbc, cycle: 50 ms, on_change: true }
    output_delay: 3 ms
stimuli:
  sensor.PB1.a: { device: io, frame: 0x200, frame_bytes: 1, bit: 0 }
  sensor.PB1.b: { device: io, frame: 0x200, frame_bytes: 1, bit: 1 }
  sensor.PB2.a: { device: io, frame: 0x200, frame_bytes: 1, bit: 2 }
  sensor.PB2.b: { device: io, frame: 0x200, frame_bytes: 1, bit: 3 }
  sensor.PB3.a: { device: io, frame: 0x200, frame_bytes: 1, bit: 4 }
  sensor.PB3.b: { device: io, frame: 0x200, frame_bytes: 1, bit: 5 }
  sensor.PB4.a: { device: io, frame: 0x200, frame_bytes: 1, bit: 6 }
  sensor.PB4.b: { device: io, frame: 0x200, frame_bytes: 1, bit: 7 }
observations:
  lamp.A.red1: { device: io, channel: Lamps.A_Red1 }
  lamp.A.red2: { device: io, channel: Lamps.A_Red2 }
  lamp.A.white: { device: io, channel: Lamps.A_White }
  lamp.B.red1: { device: io, channel: Currents.B_Red1, threshold: 0.3 }
  lamp.B.red2: { device: io, channel: Currents.B_Red2, threshold: 0.3 }
  lamp.B.white: { device: io, channel: Currents.B_White, threshold: 0.3 }
  bell.A: { device: io, channel: Lamps.Bell }
  barrier.A.up: { device: io, frame: 0x182, frame_bytes: 1, bit: 0 }
  barrier.A.down: { device: io, frame: 0x182, frame_bytes: 1, bit: 1 }
  barrier.B.up: { device: io, frame: 0x182, frame_bytes: 1, bit: 2 }
  barrier.B.down: { device: io, frame: 0x182, frame_bytes: 1, bit: 3 }
