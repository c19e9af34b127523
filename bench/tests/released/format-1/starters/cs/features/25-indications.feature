# language: cs
# en: Indications and the signal for the blind
@indications
Požadavek: Indikace a signál pro nevidomé

  # en: The indications follow a passage
  @id:indications/passage @with:indications @each:direction @req:indications
  Scénář: Indikace sledují průjezd vlaku
    Pokud přejezd je v základním stavu
    Když motorový vůz jede <direction> traťovou rychlostí
    Pak každá indikace sleduje svůj stav
    A indikace každého úseku sleduje vlak
    A přejezd se vrátí do základního stavu

  # en: The door contact
  @id:indications/door @with:door-contact @req:door
  Scénář: Dveřní kontakt
    Pokud přejezd je v základním stavu
    Když dveře se otevřou
    Pak indikace včas hlásí otevřené dveře
    A zpráva včas ohlásí otevřené dveře
    A přejezd zůstane otevřen
    Když dveře se zavřou
    Pak přejezd se vrátí do základního stavu

  # en: Each fault sends a message, a repeated one too
  @id:indications/messages @with:messages @without:one-red-fails @each:first-head @req:messages
  Scénář: Každá porucha se ohlásí zprávou, i opakovaná
    Pokud přejezd je v základním stavu
    Když první červené světlo výstražníku „<head>“ selže
    Pak zpráva včas ohlásí nouzový stav
    Když první červené světlo výstražníku „<head>“ je opraveno
    Pak přejezd se vrátí do základního stavu
    Když druhé červené světlo výstražníku „<head>“ selže
    Pak zpráva včas ohlásí nouzový stav
    Když první červené světlo výstražníku „<head>“ selže
    Pak zpráva včas ohlásí poruchový stav
    Když první červené světlo výstražníku „<head>“ je opraveno
    A druhé červené světlo výstražníku „<head>“ je opraveno
    Pak přejezd se vrátí do základního stavu

  # en: The signal for the blind
  @id:indications/blind-signal @with:blind-signal @req:blind-signal
  Scénář: Signál pro nevidomé
    Pokud přejezd je v základním stavu
    Když nevidomý si vyžádá signál
    Pak signál pro nevidomé návěstí volno
    Když motorový vůz jede ve směru kilometráže traťovou rychlostí a zastaví v přibližovacím úseku
    Pak signál pro nevidomé návěstí stůj
    A přejezd se uzavře
    Když požadavek nevidomého skončí
    Pak signál pro nevidomé nezní
    Když vlak pokračuje traťovou rychlostí
    Pak přejezd se vrátí do základního stavu
