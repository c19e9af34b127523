# Korad supplies have words of their own and no line end. The words and 9600 8N1 were checked against
# several other drivers, not against a manual; the pause and the tolerance are assumed. Not tried on
# a device. The KWR models are reported to leave out the channel's `1`.
format: 1
name: Korad power supply
speaks: lines
link: { line_end: none, pause: 60 ms, timeout: 1 s }
channels:
  voltage: { set: "VSET1:{value}\nOUT1", ask: "VOUT1?", reply: "{value}", tolerance: 0.3 }
