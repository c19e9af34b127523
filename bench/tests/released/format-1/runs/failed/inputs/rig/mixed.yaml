# Four links on one timeline. The bench stands in for the barrier drives.
#   pzs-bench simulate --rig rigs/mixed.yaml
#   pzs-bench run --rig rigs/mixed.yaml --tags @smoke
format: 1
name: Mixed
use: simulation
site: sites/short.yaml
devices:
  wheels:
    profile: moxa-e1212
    modbus_tcp: { address: "127.0.0.1:5024", timeout: 500 ms }
  lamps:
    profile: canopen-401
    canopen: { slcan: /tmp/pzs-bench-mixed-can, node: 5, timeout: 500 ms }
  drives:
    profile: waveshare-rtu-io-8ch
    modbus_rtu: { port: /tmp/pzs-bench-mixed-rtu, baud: 38400, poll: 10 ms, timeout: 500 ms }
  bell:
    profile: numato-gpio
    lines: { port: /tmp/pzs-bench-mixed-gpio, baud: 115200, timeout: 500 ms }
stimuli:
  sensor.PB1.a: { device: wheels, channel: DO0 }
  sensor.PB1.b: { device: wheels, channel: DO1 }
  sensor.PB2.a: { device: wheels, channel: DO2 }
  sensor.PB2.b: { device: wheels, channel: DO3 }
  sensor.PB3.a: { device: wheels, channel: DO4 }
  sensor.PB3.b: { device: wheels, channel: DO5 }
  sensor.PB4.a: { device: wheels, channel: DO6 }
  sensor.PB4.b: { device: wheels, channel: DO7 }
  barrier.A.up: { device: drives, channel: DO1 }
  barrier.A.down: { device: drives, channel: DO2 }
  barrier.B.up: { device: drives, channel: DO3 }
  barrier.B.down: { device: drives, channel: DO4 }
observations:
  lamp.A.red1: { device: lamps, channel: DI0 }
  lamp.A.red2: { device: lamps, channel: DI1 }
  lamp.A.white: { device: lamps, channel: DI2 }
  lamp.B.red1: { device: lamps, channel: DI3 }
  lamp.B.red2: { device: lamps, channel: DI4 }
  lamp.B.white: { device: lamps, channel: DI5 }
  bell.A: { device: bell, channel: IO0 }
  barrier.A.lower: { device: drives, channel: DI1 }
  barrier.B.lower: { device: drives, channel: DI2 }
