# language: cs
# en: Axle counting
@axles
Požadavek: Počítání náprav

  # en: A wheel rocks on a sensor
  @id:axles/rocking @each:direction @req:rocking-wheel
  Scénář: Kolo se zhoupne na snímači
    Pokud přejezd je v základním stavu
    Když kolo se zhoupne na počítacím bodu „<entry>“
    Pak přejezd se vrátí do základního stavu
    Když kolo se zhoupne na počítacím bodu „<exit>“
    Pak přejezd se vrátí do základního stavu

  # en: An extra axle
  @id:axles/extra @with:reset @each:section @req:miscount @req:reset
  Scénář: Náprava navíc
    Pokud přejezd je v základním stavu
    Když počítací bod „<point>“ započítá nápravu navíc <direction>
    Pak přejezd se uzavře
    A bílé světlo nesvítí
    Když obsluha resetuje počítače náprav
    Pak přejezd se začne otevírat v limitu pro uvolnění
    A přejezd se vrátí do základního stavu

  # en: An axle leaves a clear section
  @id:axles/negative @with:reset @each:direction @req:miscount @req:reset
  Scénář: Náprava vyjede z volného úseku
    Pokud přejezd je v základním stavu
    Když počítací bod „<entry>“ započítá nápravu navíc <opposite>
    Pak přejezd se uzavře
    Když obsluha resetuje počítače náprav
    Pak přejezd se vrátí do základního stavu

  # en: A reset is refused while a wheel is on the sensor
  @id:axles/reset-refused @with:reset @each:direction @req:reset
  Scénář: Reset s kolem na snímači se odmítne
    Pokud přejezd je v základním stavu
    Když počítací bod „<entry>“ započítá nápravu navíc <direction>
    Pak přejezd se uzavře
    Když kolo stojí na počítacím bodu „<entry>“
    A obsluha resetuje počítače náprav
    Pak přejezd zůstane uzavřen
    Když kolo sjede zpět z počítacího bodu „<entry>“
    Pak přejezd zůstane uzavřen
    Když obsluha resetuje počítače náprav
    Pak přejezd se vrátí do základního stavu

  # en: A lost axle
  @id:axles/lost @with:reset @each:direction @req:miscount @req:reset
  Scénář: Ztracená náprava
    Pokud přejezd je v základním stavu
    Když počítací bod „<exit>“ nezapočítá příští nápravu
    A motorový vůz jede <direction> traťovou rychlostí a zastaví v přibližovacím úseku
    Pak přejezd se uzavře
    Když vlak pokračuje traťovou rychlostí
    Pak přejezd zůstane uzavřen
    Když obsluha resetuje počítače náprav
    Pak přejezd se začne otevírat v limitu pro uvolnění
    A přejezd se vrátí do základního stavu

  # en: A sensor system fails at the start of the approach
  @id:axles/dead-at-entry @with:reset @each:direction @each:system @req:sensor-fault
  Scénář: Selže systém snímače na začátku přibližovacího úseku
    Pokud přejezd je v základním stavu
    Když systém <system> počítacího bodu „<entry>“ selže
    A lokomotiva jede <direction> traťovou rychlostí a zastaví v přibližovacím úseku
    Pak přejezd se uzavře
    Když vlak pokračuje traťovou rychlostí
    Pak přejezd zůstane uzavřen
    Když systém <system> počítacího bodu „<entry>“ je opraven
    A obsluha resetuje počítače náprav
    Pak přejezd se vrátí do základního stavu

  # en: A sensor system fails beyond the road
  @id:axles/dead-at-road @with:reset @each:direction @each:system @req:sensor-fault
  Scénář: Selže systém snímače za přejezdem
    Pokud přejezd je v základním stavu
    Když systém <system> počítacího bodu „<exit>“ selže
    A lokomotiva jede <direction> traťovou rychlostí a zastaví v přibližovacím úseku
    Pak přejezd se uzavře
    Když vlak pokračuje traťovou rychlostí
    Pak přejezd zůstane uzavřen
    Když systém <system> počítacího bodu „<exit>“ je opraven
    A obsluha resetuje počítače náprav
    Pak přejezd se vrátí do základního stavu
