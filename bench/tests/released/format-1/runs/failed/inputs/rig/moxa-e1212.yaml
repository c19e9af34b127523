# Addresses are from excerpts of the maker's manual and from other drivers; not tried on the device.
# DIO0 to DIO7 are outputs, or further inputs, as their jumpers are set: DO0..7 or DI8..15.
# Set its communication watchdog and safe values on its web page.
format: 1
name: Moxa ioLogik E1212
speaks: modbus
channels:
  DI0..15: { discrete_input: 0 }
  DO0..7: { coil: 0 }
