## Input files


## Numbers and quantities

two-decimal-marks = `{ $words }` has more than one decimal mark
write-one-decimal-mark = write one comma or point, as in `1 107,5`
not-a-number = `{ $words }` is not a number
write-a-number = write it like `44.26` or `44,26`
not-a-quantity = `{ $words }` is not { $quantity }
write-it-like = write it like `{ $example }`
write-it-like-with-units = write it like `{ $example }` (known units: { $units })
has-no-unit = `{ $words }` has no unit
is-negative = `{ $words }` is negative
write-quantity-like = write { $quantity } like `{ $example }`
more-than-bench-takes = `{ $words }` is more than the bench takes
most-is = the limit is { $most } { $unit }
km-looks-like-metres = `{ $words }` looks like metres, not a km position
not-a-km = `{ $words }` is not a km position
write-a-km = write it in kilometres, like `33.342` or `km 33,342`
quantity-time = a time
quantity-length = a length
quantity-speed = a speed
quantity-voltage = a voltage
quantity-current = a current
quantity-charge = a charge
quantity-angle = an angle
quantity-percentage = a percentage
quantity-rate = a rate
quantity-sound-level = a sound level
quantity-resistance = a resistance
impossible-angle = no road crosses a track at `{ $words }`
give-an-angle = give 5° to 175°
not-a-reserve-factor = `{ $words }` is not a reserve factor
give-a-reserve-factor = give 0.1 to 1, as in `[0.75]` (YAML splits `[0,75]` at the comma)
