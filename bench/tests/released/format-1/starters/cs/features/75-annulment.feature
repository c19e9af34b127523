# language: cs
# en: The annulment limit
@annulment
Požadavek: Mezní doba anulace

  # en: The warning returns at tA, and no sooner
  @id:annulment/limit @with:annulment-limit @each:direction @req:annulment @req:annulment-limit
  Scénář: Výstraha se obnoví po uplynutí tA, a ne dříve
    Pokud přejezd je v základním stavu
    Když motorový vůz jede <direction> traťovou rychlostí a zastaví ve vzdalovacím úseku
    Pak přejezd se začne otevírat v limitu pro uvolnění
    A přejezd je otevřen
    Když mezní doba anulace téměř uplynula
    Pak přejezd zůstane otevřen
    A bílé světlo během anulace nesvítí
    Když mezní doba anulace uplyne
    Pak výstraha se obnoví v limitu anulace
    A přejezd se uzavře
    A indikace nehlásí anulaci
    Když vlak pokračuje traťovou rychlostí
    Pak přejezd se vrátí do základního stavu
