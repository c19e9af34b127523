# The commands are from excerpts of the maker's manual and from other drivers; not tried on the
# device. Reading a pin is assumed to make it an input, so outputs are not read back.
format: 1
name: Numato USB GPIO
speaks: lines
link: { line_end: cr, prompt: ">", read_back: false, poll: 5 ms }
channels:
  IO0..9:
    ask: "gpio read {n}"
    reply: "{value}"
    set_on: "gpio set {n}"
    set_off: "gpio clear {n}"
