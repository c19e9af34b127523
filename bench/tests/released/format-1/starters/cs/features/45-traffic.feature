# language: cs
# en: More than one train
@traffic
Požadavek: Více vlaků

  # en: A following train
  @id:traffic/following @each:direction @req:second-train
  Scénář: Následný vlak
    Pokud přejezd je v základním stavu
    Když motorový vůz jede <direction> traťovou rychlostí a zastaví ve vzdalovacím úseku
    Pak přejezd je otevřen
    Když motorový vůz jede <direction> traťovou rychlostí a zastaví v přibližovacím úseku
    Pak výstraha začne v reakční době
    A přejezd se uzavře
    Když první vlak pokračuje traťovou rychlostí
    Pak přejezd zůstane uzavřen
    Když druhý vlak pokračuje traťovou rychlostí
    Pak přejezd se začne otevírat v limitu pro uvolnění
    A přejezd se vrátí do základního stavu

  # en: An opposing train right after the first
  @id:traffic/opposing @each:direction @req:second-train
  Scénář: Protijedoucí vlak hned po prvním
    Pokud přejezd je v základním stavu
    Když motorový vůz jede <direction> traťovou rychlostí
    Pak přejezd je otevřen
    Když motorový vůz jede <opposite> traťovou rychlostí
    Pak výstraha začne v reakční době
    A výstraha předchází vlak o předepsanou dobu
    A přejezd se začne otevírat v limitu pro uvolnění
    A přejezd se vrátí do základního stavu

  # en: A train enters while the booms rise
  @id:traffic/while-rising @with:barriers @each:direction @req:second-train @req:reclosing
  Scénář: Vlak vjede při zvedání břeven
    Pokud přejezd je v základním stavu
    Když motorový vůz jede <direction> traťovou rychlostí
    Pak přejezd se začne otevírat v limitu pro uvolnění
    Když motorový vůz jede <direction> traťovou rychlostí a zastaví v přibližovacím úseku
    Pak zvonce zazní v reakční době
    A přejezd se uzavře
    Když druhý vlak pokračuje traťovou rychlostí
    Pak přejezd se začne otevírat v limitu pro uvolnění
    A přejezd se vrátí do základního stavu

  # en: Three trains in a row get the same warning
  @id:traffic/three-trains @req:second-train @req:pre-ring @req:bell
  Scénář: Tři vlaky po sobě dostanou stejnou výstrahu
    Pokud přejezd je v základním stavu
    Když motorový vůz jede ve směru kilometráže traťovou rychlostí
    Pak přejezd se vrátí do základního stavu
    Když lokomotiva jede ve směru kilometráže traťovou rychlostí
    Pak výstraha začne v reakční době
    A zvonce zazní v reakční době
    A každé břevno vyčká předzváněcí dobu
    A přejezd se vrátí do základního stavu
    Když motorový vůz jede proti směru kilometráže traťovou rychlostí
    Pak výstraha začne v reakční době
    A zvonce zazní v reakční době
    A každé břevno vyčká předzváněcí dobu
    A přejezd se vrátí do základního stavu
