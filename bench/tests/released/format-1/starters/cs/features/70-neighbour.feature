# language: cs
# en: Neighbouring crossings
@neighbour @with:neighbour
Požadavek: Sousední přejezdy

  # en: One train works both crossings
  @id:neighbour/passage @each:direction @req:neighbour
  Scénář: Jeden vlak ovládá oba přejezdy
    Pokud oba přejezdy jsou v základním stavu
    Když nejdelší vlak jede <direction> traťovou rychlostí
    Pak výstraha začne v reakční době
    A výstraha předchází vlak o předepsanou dobu
    A přejezd se začne otevírat v limitu pro uvolnění
    A u sousedního přejezdu výstraha začne v reakční době
    A u sousedního přejezdu výstraha předchází vlak o předepsanou dobu
    A u sousedního přejezdu přejezd se začne otevírat v limitu pro uvolnění
    A indikace každého úseku sleduje vlak
    A přejezd se vrátí do základního stavu
    A u sousedního přejezdu přejezd se vrátí do základního stavu

  # en: Traffic silence holds for both
  @id:neighbour/traffic-silence @with:shared-silence @req:neighbour @req:traffic-silence
  Scénář: Dopravní klid platí pro oba přejezdy
    Pokud oba přejezdy jsou v základním stavu
    Když obsluha zavede dopravní klid
    Pak bílé světlo nesvítí
    A u sousedního přejezdu bílé světlo nesvítí
    Když motorový vůz jede ve směru kilometráže traťovou rychlostí
    Pak přejezd zůstane otevřen
    A u sousedního přejezdu přejezd zůstane otevřen
    Když obsluha zruší dopravní klid
    Pak oba přejezdy jsou v základním stavu

  # en: Each has its own emergency opening
  @id:neighbour/emergency-opening @with:emergency-opening @req:neighbour @req:emergency-opening
  Scénář: Nouzové otevření má každý přejezd své
    Pokud oba přejezdy jsou v základním stavu
    Když obsluha zavede nouzové otevření
    A motorový vůz jede ve směru kilometráže traťovou rychlostí
    Pak přejezd zůstane otevřen
    A u sousedního přejezdu výstraha začne v reakční době
    A u sousedního přejezdu přejezd se vrátí do základního stavu
    Když obsluha zruší nouzové otevření
    Pak oba přejezdy jsou v základním stavu
