# An Ethernet coupler. Its channels count through the digital modules from left to right.
# Registers 0x1008 and 0x100A were checked against the manual of the 750-880, version 1.0.1. The
# step of 100 ms in 0x1000 is assumed. Not tried on the device. 0x1000 and 0x100A outlast a loss of
# power. A PFC200 has its watchdog elsewhere, from 0x1100: give it `watchdog: false`.
format: 1
name: WAGO 750 coupler
speaks: modbus
link: { read_back: 0x200 }
watchdog:
  arm:
    - { holding_register: 0x1008, value: 0xAA55 }    # stop it, and clear an old timeout
    - { holding_register: 0x1000, value: 10 }        # 1 s
    - { holding_register: 0x100A, value: 1 }         # any request feeds it; it switches all outputs off
  feed_every: 250 ms
  disarm:
    - { holding_register: 0x100A, value: 0 }
    - { holding_register: 0x1008, value: 0xAA55 }
channels:
  DI0..511: { discrete_input: 0 }
  DO0..511: { coil: 0 }
