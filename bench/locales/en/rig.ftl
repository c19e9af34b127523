## The rig

manual = manual
modbus-unit = Modbus { $framing } unit { $number }
canopen-node = CANopen node { $number }
can-frames = CAN frames
text-lines = text lines
device-at = { $model }{ $protocol } at { $endpoint }{ $line }
signal-is-not-output = the signal is not an output of its link
read-from-same-input = `{ $first }` and `{ $second }` are read from the same input, so they are not told apart
