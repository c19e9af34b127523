# Every signal of P5082 and of its neighbour P5083 on one Modbus TCP device.
#   pzs-bench simulate --rig rigs/p5082-modbus.yaml
#   pzs-bench run --rig rigs/p5082-modbus.yaml --tags @smoke
format: 1
name: P5082 over Modbus TCP
use: simulation
site: P5082
devices:
  io:
    modbus_tcp: { address: "127.0.0.1:5020", unit: 1, poll: 2 ms, timeout: 500 ms }
    min_pulse: 2 ms
stimuli:
  sensor.PB1.a: { device: io, coil: 0 }
  sensor.PB1.b: { device: io, coil: 1 }
  sensor.PB2.a: { device: io, coil: 2 }
  sensor.PB2.b: { device: io, coil: 3 }
  sensor.PB3.a: { device: io, coil: 4 }
  sensor.PB3.b: { device: io, coil: 5 }
  sensor.PB4.a: { device: io, coil: 6 }
  sensor.PB4.b: { device: io, coil: 7 }
  sensor.PB5.a: { device: io, coil: 8 }
  sensor.PB5.b: { device: io, coil: 9 }
  sensor.PB6.a: { device: io, coil: 10 }
  sensor.PB6.b: { device: io, coil: 11 }
  command.local_close: { device: io, coil: 12 }
  command.local_open: { device: io, coil: 13 }
  command.emergency_open: { device: io, coil: 14 }
  command.exclusion: { device: io, coil: 15 }
  command.traffic_silence: { device: io, coil: 16 }
  command.reset: { device: io, coil: 17 }
  fault.lamp.A.red1: { device: io, coil: 18 }
  fault.lamp.A.red2: { device: io, coil: 19 }
  fault.lamp.A.white: { device: io, coil: 20 }
  fault.lamp.B1.red1: { device: io, coil: 21 }
  fault.lamp.B1.red2: { device: io, coil: 22 }
  fault.lamp.B1.white: { device: io, coil: 23 }
  fault.lamp.B2.red1: { device: io, coil: 24 }
  fault.lamp.B2.red2: { device: io, coil: 25 }
  fault.lamp.B2.white: { device: io, coil: 26 }
  fault.barrier.A.jammed: { device: io, coil: 27 }
  fault.barrier.B.jammed: { device: io, coil: 28 }
  door.open: { device: io, coil: 29 }
  supply.mains: { device: io, coil: 30 }
  P5083.command.local_close: { device: io, coil: 31 }
  P5083.command.local_open: { device: io, coil: 32 }
  P5083.command.emergency_open: { device: io, coil: 33 }
  P5083.command.exclusion: { device: io, coil: 34 }
  P5083.fault.lamp.A.red1: { device: io, coil: 35 }
  P5083.fault.lamp.A.red2: { device: io, coil: 36 }
  P5083.fault.lamp.A.white: { device: io, coil: 37 }
  P5083.fault.lamp.B.red1: { device: io, coil: 38 }
  P5083.fault.lamp.B.red2: { device: io, coil: 39 }
  P5083.fault.lamp.B.white: { device: io, coil: 40 }
  P5083.door.open: { device: io, coil: 41 }
  P5083.supply.mains: { device: io, coil: 42 }
  supply.battery: { device: io, holding_register: 0, scale: 0.01 }
  P5083.supply.battery: { device: io, holding_register: 1, scale: 0.01 }
observations:
  lamp.A.red1: { device: io, discrete_input: 0 }
  lamp.A.red2: { device: io, discrete_input: 1 }
  lamp.A.white: { device: io, discrete_input: 2 }
  lamp.B1.red1: { device: io, discrete_input: 3 }
  lamp.B1.red2: { device: io, discrete_input: 4 }
  lamp.B1.white: { device: io, discrete_input: 5 }
  lamp.B2.red1: { device: io, discrete_input: 6 }
  lamp.B2.red2: { device: io, discrete_input: 7 }
  lamp.B2.white: { device: io, discrete_input: 8 }
  bell.A: { device: io, discrete_input: 9 }
  bell.B: { device: io, discrete_input: 10 }
  barrier.A.lower: { device: io, discrete_input: 11 }
  barrier.A.up: { device: io, discrete_input: 12 }
  barrier.A.down: { device: io, discrete_input: 13 }
  barrier.B.lower: { device: io, discrete_input: 14 }
  barrier.B.up: { device: io, discrete_input: 15 }
  barrier.B.down: { device: io, discrete_input: 16 }
  indication.warning: { device: io, discrete_input: 17 }
  indication.closed: { device: io, discrete_input: 18 }
  indication.annulment: { device: io, discrete_input: 19 }
  indication.degraded: { device: io, discrete_input: 20 }
  indication.failed: { device: io, discrete_input: 21 }
  indication.exclusion: { device: io, discrete_input: 22 }
  indication.traffic_silence: { device: io, discrete_input: 23 }
  indication.emergency_open: { device: io, discrete_input: 24 }
  indication.mains_lost: { device: io, discrete_input: 25 }
  indication.door_open: { device: io, discrete_input: 26 }
  indication.T1: { device: io, discrete_input: 27 }
  indication.T2+T3: { device: io, discrete_input: 28 }
  release.Bolehošť: { device: io, discrete_input: 29 }
  P5083.lamp.A.red1: { device: io, discrete_input: 30 }
  P5083.lamp.A.red2: { device: io, discrete_input: 31 }
  P5083.lamp.A.white: { device: io, discrete_input: 32 }
  P5083.lamp.B.red1: { device: io, discrete_input: 33 }
  P5083.lamp.B.red2: { device: io, discrete_input: 34 }
  P5083.lamp.B.white: { device: io, discrete_input: 35 }
  P5083.bell.A: { device: io, discrete_input: 36 }
  P5083.bell.B: { device: io, discrete_input: 37 }
  P5083.indication.warning: { device: io, discrete_input: 38 }
  P5083.indication.annulment: { device: io, discrete_input: 39 }
  P5083.indication.degraded: { device: io, discrete_input: 40 }
  P5083.indication.failed: { device: io, discrete_input: 41 }
  P5083.indication.exclusion: { device: io, discrete_input: 42 }
  P5083.indication.traffic_silence: { device: io, discrete_input: 43 }
  P5083.indication.emergency_open: { device: io, discrete_input: 44 }
  P5083.indication.mains_lost: { device: io, discrete_input: 45 }
  P5083.indication.door_open: { device: io, discrete_input: 46 }
  P5083.indication.T2+T3: { device: io, discrete_input: 47 }
