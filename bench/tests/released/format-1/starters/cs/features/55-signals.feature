# language: cs
# en: Crossing signals
@signals
Požadavek: Přejezdníky

  # en: A crossing signal shows closed
  @id:signals/closed @each:signal @req:crossing-signals
  Scénář: Přejezdník návěstí uzavřený přejezd
    Pokud přejezd je v základním stavu
    Když motorový vůz jede <direction> traťovou rychlostí
    Pak přejezdník „<signal>“ včas návěstí uzavřený přejezd
    A přejezd se vrátí do základního stavu

  # en: Its white flashes in the degraded state
  @id:signals/degraded @without:one-red-fails @each:signal @each:first-head @req:signal-degraded
  Scénář: V nouzovém stavu bílé světlo přejezdníku kmitá
    Pokud přejezd je v základním stavu
    Když druhé červené světlo výstražníku „<head>“ selže
    A motorový vůz jede <direction> traťovou rychlostí
    Pak přejezdník „<signal>“ návěstí uzavřený přejezd kmitavým bílým světlem
    A přejezd je otevřen
    Když druhé červené světlo výstražníku „<head>“ je opraveno
    Pak přejezd se vrátí do základního stavu

  # en: The limit times tm1 and tm2
  @id:signals/limit-times @each:signal @req:signal-limits
  Scénář: Mezní doby tm1 a tm2
    Pokud přejezd je v základním stavu
    Když motorový vůz jede <direction> traťovou rychlostí a zastaví před přejezdníkem „<signal>“
    Pak přejezdník „<signal>“ po uplynutí tm1 návěstí otevřený přejezd
    A výstraha trvá po dobu tm2 přejezdníku „<signal>“
    Když vlak pokračuje traťovou rychlostí
    Pak přejezd se vrátí do základního stavu
