# Two units behind a gateway that passes RTU frames through TCP.
#   pzs-bench simulate --rig rigs/modbus-rtu-over-tcp.yaml
#   pzs-bench run --rig rigs/modbus-rtu-over-tcp.yaml --tags @smoke
format: 1
name: RTU over TCP
use: simulation
site: sites/short.yaml
devices:
  track:
    profile: waveshare-rtu-io-8ch
    modbus_rtu_over_tcp: { address: "127.0.0.1:5022", unit: 1, poll: 5 ms, timeout: 500 ms }
  road:
    profile: waveshare-rtu-io-8ch
    modbus_rtu_over_tcp: { address: "127.0.0.1:5022", unit: 2, poll: 5 ms, timeout: 500 ms }
stimuli:
  sensor.PB1.a: { device: track, channel: DO1 }
  sensor.PB1.b: { device: track, channel: DO2 }
  sensor.PB2.a: { device: track, channel: DO3 }
  sensor.PB2.b: { device: track, channel: DO4 }
  sensor.PB3.a: { device: track, channel: DO5 }
  sensor.PB3.b: { device: track, channel: DO6 }
  sensor.PB4.a: { device: track, channel: DO7 }
  sensor.PB4.b: { device: track, channel: DO8 }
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
