# Addresses are taken over from the documents of sister models; not tried on the device.
format: 1
name: Advantech ADAM-6052
speaks: modbus
channels:
  DI0..7: { discrete_input: 0 }
  DO0..7: { coil: 16 }
