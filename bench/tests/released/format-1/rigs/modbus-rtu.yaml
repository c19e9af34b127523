# Two units on one RS-485 line, wired behind the axle counter: no wheel pulses are needed.
#   pzs-bench simulate --rig rigs/modbus-rtu.yaml
#   pzs-bench run --rig rigs/modbus-rtu.yaml --tags @smoke
format: 1
name: Modbus RTU
use: simulation
site: sites/short.yaml
devices:
  track:
    profile: waveshare-rtu-io-8ch
    modbus_rtu: { port: /tmp/pzs-bench-rtu, baud: 38400, unit: 1, poll: 10 ms, timeout: 500 ms }
  road:
    profile: waveshare-rtu-io-8ch
    modbus_rtu: { port: /tmp/pzs-bench-rtu, baud: 38400, unit: 2, poll: 10 ms, timeout: 500 ms }
stimuli:
  section.T1.occupied: { device: track, channel: DO1 }
  section.T2.occupied: { device: track, channel: DO2 }
  direction.PB2.up: { device: track, channel: DO3 }
  direction.PB2.down: { device: track, channel: DO4 }
  direction.PB3.up: { device: track, channel: DO5 }
  direction.PB3.down: { device: track, channel: DO6 }
observations:
  barrier.A.up: { device: track, channel: DI1 }
  barrier.A.down: { device: track, channel: DI2 }
  barrier.B.up: { device: track, channel: DI3 }
  barrier.B.down: { device: track, channel: DI4 }
  lamp.A.red1: { device: road, channel: DI1 }
  lamp.A.red2: { device: road, channel: DI2 }
  lamp.A.white: { device: road, channel: DI3 }
  lamp.B.red1: { device: road, channel: DI4 }
  lamp.B.red2: { device: road, channel: DI5 }
  lamp.B.white: { device: road, channel: DI6 }
  bell.A: { device: road, channel: DI7 }
