# One Modbus TCP module. Head B is measured by the current of its lamps, in mA.
#   pzs-bench simulate --rig rigs/modbus-tcp.yaml
#   pzs-bench run --rig rigs/modbus-tcp.yaml --tags @smoke
format: 1
name: Modbus TCP
use: simulation
site: sites/short.yaml
devices:
  io:
    modbus_tcp: { address: "127.0.0.1:5021", unit: 1, poll: 2 ms, timeout: 500 ms }
stimuli:
  sensor.PB1.a: { device: io, coil: 0 }
  sensor.PB1.b: { device: io, coil: 1 }
  sensor.PB2.a: { device: io, coil: 2 }
  sensor.PB2.b: { device: io, coil: 3 }
  sensor.PB3.a: { device: io, coil: 4 }
  sensor.PB3.b: { device: io, coil: 5 }
  sensor.PB4.a: { device: io, coil: 6 }
  sensor.PB4.b: { device: io, coil: 7 }
observations:
  lamp.A.red1: { device: io, discrete_input: 0 }
  lamp.A.red2: { device: io, discrete_input: 1 }
  lamp.A.white: { device: io, discrete_input: 2 }
  bell.A: { device: io, discrete_input: 3 }
  lamp.B.red1: { device: io, input_register: 0, scale: 0.1, threshold: 300, hysteresis: 50 }
  lamp.B.red2: { device: io, input_register: 1, scale: 0.1, threshold: 300, hysteresis: 50 }
  lamp.B.white: { device: io, input_register: 2, scale: 0.1, threshold: 300, hysteresis: 50 }
  barrier.A.up: { device: io, input_register: 3, bit: 0, invert: true }
  barrier.A.down: { device: io, input_register: 3, bit: 1, invert: true }
  barrier.B.up: { device: io, input_register: 3, bit: 2, invert: true }
  barrier.B.down: { device: io, input_register: 3, bit: 3, invert: true }
