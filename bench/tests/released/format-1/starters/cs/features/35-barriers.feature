# language: cs
# en: Barriers
@barriers
Požadavek: Závory

  # en: The boom lamps
  @id:barriers/lamps @with:boom-lamps @req:boom-lamps
  Scénář: Břevnové svítilny
    Pokud přejezd je v základním stavu
    Když motorový vůz jede ve směru kilometráže traťovou rychlostí
    Pak svítilna každého břevna kmitá, dokud není zvednuto
    A přejezd se vrátí do základního stavu

  # en: A broken boom
  @id:barriers/broken @with:boom-proving @each:boom @req:boom-proving @req:failed
  Scénář: Zlomené břevno
    Pokud přejezd je v základním stavu
    Když břevno „<boom>“ se zlomí
    Pak indikace včas hlásí poruchový stav
    A zpráva včas ohlásí poruchový stav
    A bílé světlo nesvítí
    A krycí návěstidla jsou blokována
    A přejezd zůstane otevřen
    Když břevno „<boom>“ je opraveno
    Pak přejezd se vrátí do základního stavu

  # en: A boom does not come down
  @id:barriers/jammed-up @each:boom @req:boom-jam @req:failed
  Scénář: Břevno se nesklopí
    Pokud přejezd je v základním stavu
    Když břevno „<boom>“ se zasekne
    A motorový vůz jede ve směru kilometráže traťovou rychlostí a zastaví v přibližovacím úseku
    Pak přejezd se uzavře
    A indikace včas hlásí poruchový stav
    A zpráva včas ohlásí poruchový stav
    Když břevno „<boom>“ je uvolněno
    Pak přejezd se uzavře
    Když vlak pokračuje traťovou rychlostí
    Pak přejezd se začne otevírat v limitu pro uvolnění
    A přejezd se vrátí do základního stavu

  # en: A boom does not rise
  @id:barriers/jammed-down @with:reds-until-up @each:boom @req:boom-jam
  Scénář: Břevno se nezvedne
    Pokud přejezd je v základním stavu
    Když motorový vůz jede ve směru kilometráže traťovou rychlostí a zastaví na přejezdu
    Pak přejezd se uzavře
    Když břevno „<boom>“ se zasekne
    A vlak pokračuje traťovou rychlostí
    Pak výstraha trvá
    A bílé světlo nesvítí
    Když břevno „<boom>“ je uvolněno
    Pak přejezd se vrátí do základního stavu
