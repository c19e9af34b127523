# The commands are common SCPI, from excerpts of manuals; not tried on a device. A setting counts
# once the measured voltage is within the tolerance, which is assumed, as is the timeout.
format: 1
name: SCPI power supply
speaks: lines
link: { line_end: lf, timeout: 1 s, hello: "*IDN?", hello_reply: "*,*,*" }
channels:
  voltage: { set: "VOLT {value}\nOUTP ON", ask: "MEAS:VOLT?", reply: "{value}", tolerance: 0.3 }
  output: { set_on: "OUTP ON", set_off: "OUTP OFF", ask: "OUTP?", reply: "{value}" }
