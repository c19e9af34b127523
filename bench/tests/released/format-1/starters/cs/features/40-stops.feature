# language: cs
# en: Trains that stop or turn back
@stops
Požadavek: Zastavení a návrat vlaku

  # en: A stop in the approach
  @id:stops/approach @each:direction @req:warning-held @req:release
  Scénář: Zastavení v přibližovacím úseku
    Pokud přejezd je v základním stavu
    Když motorový vůz jede <direction> traťovou rychlostí a zastaví v přibližovacím úseku
    Pak výstraha začne v reakční době
    A přejezd se uzavře
    Když uplyne 30 s
    Pak přejezd zůstane uzavřen
    Když vlak pokračuje traťovou rychlostí
    Pak přejezd se začne otevírat v limitu pro uvolnění
    A přejezd se vrátí do základního stavu

  # en: A stop on the road
  @id:stops/road @each:direction @req:warning-held @req:release
  Scénář: Zastavení na přejezdu
    Pokud přejezd je v základním stavu
    Když motorový vůz jede <direction> traťovou rychlostí a zastaví na přejezdu
    Pak přejezd se uzavře
    Když uplyne 60 s
    Pak přejezd zůstane uzavřen
    Když vlak pokračuje traťovou rychlostí
    Pak přejezd se začne otevírat v limitu pro uvolnění
    A přejezd se vrátí do základního stavu

  # en: A stop in the departure section
  @id:stops/departure @each:direction @req:annulment @req:release @req:covering-signals
  Scénář: Zastavení ve vzdalovacím úseku
    Pokud přejezd je v základním stavu
    Když nejdelší vlak jede <direction> traťovou rychlostí a zastaví ve vzdalovacím úseku
    Pak přejezd se začne otevírat v limitu pro uvolnění
    A indikace včas hlásí anulaci
    A krycí návěstidla jsou blokována
    A bílé světlo během anulace nesvítí
    A přejezd je otevřen
    Když vlak pokračuje traťovou rychlostí
    Pak přejezd zůstane otevřen
    A přejezd se vrátí do základního stavu

  # en: A train backs out of the approach
  @id:stops/backing-out @each:direction @req:backing-out
  Scénář: Vlak z přibližovacího úseku vycouvá
    Pokud přejezd je v základním stavu
    Když motorový vůz jede <direction> traťovou rychlostí a zastaví v přibližovacím úseku
    Pak přejezd se uzavře
    Když vlak se vrací traťovou rychlostí
    Pak přejezd se začne otevírat v limitu pro uvolnění
    A přejezd se vrátí do základního stavu
    Když motorový vůz jede <direction> traťovou rychlostí
    Pak výstraha začne v reakční době
    A přejezd se vrátí do základního stavu

  # en: A train reverses on the road
  @id:stops/reversal-on-road @each:direction @req:reversal
  Scénář: Vlak se vrací z přejezdu
    Pokud přejezd je v základním stavu
    Když motorový vůz jede <direction> traťovou rychlostí a zastaví na přejezdu
    Pak přejezd se uzavře
    Když vlak se vrací traťovou rychlostí
    Pak přejezd se začne otevírat v limitu pro uvolnění
    A přejezd se vrátí do základního stavu

  # en: A train comes back from the departure section
  @id:stops/reversal-in-departure @each:direction @req:reversal
  Scénář: Vlak se vrací ze vzdalovacího úseku
    Pokud přejezd je v základním stavu
    Když motorový vůz jede <direction> traťovou rychlostí a zastaví ve vzdalovacím úseku
    Pak přejezd je otevřen
    Když vlak se vrací nejnižší rychlostí a zastaví v překryvu úseků
    Pak výstraha začne v reakční době
    A přejezd se uzavře
    Když vlak pokračuje traťovou rychlostí
    Pak přejezd se začne otevírat v limitu pro uvolnění
    A přejezd se vrátí do základního stavu
