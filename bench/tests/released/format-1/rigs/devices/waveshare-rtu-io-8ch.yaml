# Addresses, line settings and the terminals' numbering from 1 are from excerpts of the maker's
# page "Modbus RTU IO 8CH"; not tried on the device. The Ethernet model
# speaks `modbus_rtu_over_tcp`.
format: 1
name: Waveshare Modbus RTU IO 8CH
speaks: modbus
link: { baud: 9600, parity: none, stop_bits: 1 }
channels:
  DI1..8: { discrete_input: 0 }
  DO1..8: { coil: 0 }
