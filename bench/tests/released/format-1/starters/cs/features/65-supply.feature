# language: cs
# en: Supply
@supply @with:supply
Požadavek: Napájení

  # en: The mains is lost and returns
  @id:supply/mains @without:mains-loss-fails @req:mains @req:degraded
  Scénář: Výpadek sítě a její obnovení
    Pokud přejezd je v základním stavu
    Když síť vypadne
    Pak indikace včas hlásí výpadek sítě
    A indikace včas hlásí nouzový stav
    A zpráva včas ohlásí nouzový stav
    A indikace nehlásí poruchový stav
    A bílé světlo kmitá
    Když motorový vůz jede ve směru kilometráže traťovou rychlostí
    Pak výstraha začne v reakční době
    A každé břevno je sklopeno včas před vlakem
    A přejezd je otevřen
    Když síť se obnoví
    Pak přejezd se vrátí do základního stavu

  # en: Lost mains is a failure
  @id:supply/mains-fails @with:mains-loss-fails @req:mains @req:failed
  Scénář: Výpadek sítě je poruchou
    Pokud přejezd je v základním stavu
    Když síť vypadne
    Pak indikace včas hlásí poruchový stav
    A bílé světlo nesvítí
    A krycí návěstidla jsou blokována
    Když síť se obnoví
    Pak přejezd se vrátí do základního stavu

  # en: The mains is lost in mid-warning
  @id:supply/mains-in-warning @req:mains
  Scénář: Výpadek sítě za výstrahy
    Pokud přejezd je v základním stavu
    Když motorový vůz jede ve směru kilometráže traťovou rychlostí a zastaví v přibližovacím úseku
    Pak přejezd se uzavře
    Když síť vypadne
    Pak přejezd zůstane uzavřen
    A každé červené světlo kmitá předepsaným kmitočtem
    Když síť se obnoví
    Pak přejezd zůstane uzavřen
    A každé červené světlo kmitá předepsaným kmitočtem
    Když vlak pokračuje traťovou rychlostí
    Pak přejezd se začne otevírat v limitu pro uvolnění
    A přejezd se vrátí do základního stavu

  # en: A low battery
  @id:supply/low-battery @req:low-battery @req:failed
  Scénář: Nízké napětí baterie
    Pokud přejezd je v základním stavu
    Když napětí baterie klesne pod dolní mez
    Pak indikace včas hlásí poruchový stav
    A bílé světlo nesvítí
    A krycí návěstidla jsou blokována
    Když napětí baterie se obnoví
    Pak přejezd se vrátí do základního stavu

  # en: A restart after a total loss, with a train in the approach
  @id:supply/restart @with:reset @each:direction @req:restart
  Scénář: Restart po úplném výpadku s vlakem v přibližovacím úseku
    Pokud přejezd je v základním stavu
    Když motorový vůz jede <direction> traťovou rychlostí a zastaví v přibližovacím úseku
    Pak přejezd se uzavře
    Když veškeré napájení vypadne
    A uplyne 20 s
    A napájení se obnoví
    Pak výstraha začne v limitu pro restart
    A přejezd se uzavře
    Když vlak pokračuje traťovou rychlostí
    A vlak odjel
    A obsluha resetuje počítače náprav
    Pak přejezd se vrátí do základního stavu
