## Sestava

manual = ruční obsluha
modbus-unit = Modbus { $framing }, jednotka { $number }
canopen-node = CANopen, uzel { $number }
can-frames = rámce CAN
text-lines = textové řádky
device-at = { $model }{ $protocol } na { $endpoint }{ $line }
signal-is-not-output = signál není výstupem svého spojení
read-from-same-input = `{ $first }` a `{ $second }` se čtou z téhož vstupu, takže je nelze rozlišit
