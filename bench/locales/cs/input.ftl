## Vstupní soubory


## Čísla a veličiny

two-decimal-marks = `{ $words }` má více než jednu desetinnou značku
write-one-decimal-mark = napište jednu čárku nebo tečku, např. `1 107,5`
not-a-number = `{ $words }` není číslo
write-a-number = napište je jako `44,26` nebo `44.26`
not-a-quantity = `{ $words }` není { $quantity }
write-it-like = napište např. `{ $example }`
write-it-like-with-units = napište např. `{ $example }` (známé jednotky: { $units })
has-no-unit = `{ $words }` nemá jednotku
is-negative = hodnota `{ $words }` je záporná
write-quantity-like = { $quantity } se píše např. `{ $example }`
more-than-bench-takes = `{ $words }` je více, než program přijme
most-is = nejvýše lze { $most } { $unit }
km-looks-like-metres = `{ $words }` vypadá jako metry, ne jako kilometrická poloha
not-a-km = `{ $words }` není kilometrická poloha
write-a-km = napište ji v kilometrech, např. `33,342` nebo `km 33,342`
quantity-time = doba
quantity-length = délka
quantity-speed = rychlost
quantity-voltage = napětí
quantity-current = proud
quantity-charge = náboj
quantity-angle = úhel
quantity-percentage = údaj v procentech
quantity-rate = kmitočet
quantity-sound-level = hladina zvuku
quantity-resistance = odpor
impossible-angle = žádná komunikace nekříží kolej pod úhlem `{ $words }`
give-an-angle = zadejte 5° až 175°
not-a-reserve-factor = `{ $words }` není součinitel rezervy
give-a-reserve-factor = zadejte 0.1 až 1, např. `[0.75]` (YAML by `[0,75]` v čárce rozdělil)
