# language: cs
# en: The state of rest
@rest
Požadavek: Základní stav

  # en: With no train, the crossing is open
  @id:rest @req:rest @req:white-flash
  Scénář: Bez vlaku je přejezd otevřen
    Pokud přejezd je v základním stavu
    Pak přejezd zůstane otevřen
    A každé bílé světlo kmitá předepsaným kmitočtem
    A každé bílé světlo dodržuje střídu
    A přejezdníky návěstí otevřený přejezd
    A krycí návěstidla jsou uvolněna
    A signál pro nevidomé nezní
