# Addresses are taken over from the documents of sister models; not tried on the device.
format: 1
name: Advantech ADAM-6050
speaks: modbus
channels:
  DI0..11: { discrete_input: 0 }
  DO0..5: { coil: 16 }
