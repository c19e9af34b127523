# language: cs
# en: Lamp faults
@lamps
Požadavek: Poruchy světel

  # en: A white fails
  @id:lamps/white-out @with:white @each:head @req:degraded
  Scénář: Selže bílé světlo
    Pokud přejezd je v základním stavu
    Když bílé světlo výstražníku „<head>“ selže
    Pak indikace včas hlásí nouzový stav
    A indikace nehlásí poruchový stav
    A blokována jsou jen krycí návěstidla vyžadující bezporuchový přejezd
    A bílé světlo kmitá
    A přejezd zůstane otevřen
    Když bílé světlo výstražníku „<head>“ je opraveno
    Pak přejezd se vrátí do základního stavu

  # en: One red fails
  @id:lamps/red-out @without:one-red-fails @each:head @each:red @req:degraded @req:covering-signals
  Scénář: Selže jedno červené světlo
    Pokud přejezd je v základním stavu
    Když <lamp> výstražníku „<head>“ selže
    Pak indikace včas hlásí nouzový stav
    A indikace nehlásí poruchový stav
    A blokována jsou jen krycí návěstidla vyžadující bezporuchový přejezd
    A bílé světlo kmitá
    Když motorový vůz jede ve směru kilometráže traťovou rychlostí
    Pak červená světla kmitají po celou dobu výstrahy
    A každé červené světlo kmitá předepsaným kmitočtem
    A přejezd je otevřen
    Když <lamp> výstražníku „<head>“ je opraveno
    Pak přejezd se vrátí do základního stavu

  # en: One red out is a failure
  @id:lamps/red-out-fails @with:one-red-fails @each:head @each:red @req:failed
  Scénář: Selhání jednoho červeného světla je poruchou
    Pokud přejezd je v základním stavu
    Když <lamp> výstražníku „<head>“ selže
    Pak indikace včas hlásí poruchový stav
    A krycí návěstidla jsou blokována
    A bílé světlo nesvítí
    Když motorový vůz jede ve směru kilometráže traťovou rychlostí
    Pak červená světla kmitají po celou dobu výstrahy
    A přejezd je otevřen
    Když <lamp> výstražníku „<head>“ je opraveno
    Pak přejezd se vrátí do základního stavu

  # en: One red fails on each of two heads
  @id:lamps/two-heads @without:one-red-fails @each:head-pair @req:degraded
  Scénář: Selže po jednom červeném světle dvou výstražníků
    Pokud přejezd je v základním stavu
    Když první červené světlo výstražníku „<head>“ selže
    Pak indikace včas hlásí nouzový stav
    Když druhé červené světlo výstražníku „<other>“ selže
    Pak indikace nehlásí poruchový stav
    A bílé světlo kmitá
    A přejezd zůstane otevřen
    Když první červené světlo výstražníku „<head>“ je opraveno
    A druhé červené světlo výstražníku „<other>“ je opraveno
    Pak přejezd se vrátí do základního stavu

  # en: Both reds of a head fail
  @id:lamps/dark-head @each:head @req:failed @req:white-barred @req:covering-signals @req:crossing-signals
  Scénář: Selžou obě červená světla výstražníku
    Pokud přejezd je v základním stavu
    Když první červené světlo výstražníku „<head>“ selže
    A druhé červené světlo výstražníku „<head>“ selže
    Pak indikace včas hlásí poruchový stav
    A bílé světlo nesvítí
    A krycí návěstidla jsou blokována
    Když motorový vůz jede ve směru kilometráže traťovou rychlostí
    Pak přejezd se uzavře
    A přejezdníky vůbec nenávěstí uzavřený přejezd
    A přejezd je otevřen
    Když první červené světlo výstražníku „<head>“ je opraveno
    A druhé červené světlo výstražníku „<head>“ je opraveno
    Pak přejezd se vrátí do základního stavu

  # en: A head goes dark in mid-warning
  @id:lamps/dark-head-in-warning @each:first-head @req:failed @req:crossing-signals
  Scénář: Výstražník zhasne za výstrahy
    Pokud přejezd je v základním stavu
    Když motorový vůz jede ve směru kilometráže traťovou rychlostí a zastaví v přibližovacím úseku
    Pak přejezd se uzavře
    Když první červené světlo výstražníku „<head>“ selže
    A druhé červené světlo výstražníku „<head>“ selže
    Pak indikace včas hlásí poruchový stav
    A přejezdníky návěstí otevřený přejezd
    A přejezd zůstane uzavřen
    Když první červené světlo výstražníku „<head>“ je opraveno
    A druhé červené světlo výstražníku „<head>“ je opraveno
    Pak přejezd se uzavře
    Když vlak pokračuje traťovou rychlostí
    Pak přejezd se vrátí do základního stavu
