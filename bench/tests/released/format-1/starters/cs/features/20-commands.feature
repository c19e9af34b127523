# language: cs
# en: Commands
@commands
Požadavek: Povely obsluhy

  # en: Local closing and opening
  @id:commands/local @with:local-closing @req:local-commands
  Scénář: Místní uzavření a otevření
    Pokud přejezd je v základním stavu
    Když obsluha stiskne místní uzavření
    Pak výstraha začne v reakční době
    A zvonce zazní v reakční době
    A každé břevno vyčká předzváněcí dobu
    A přejezd se uzavře
    A bílé světlo nesvítí
    Když obsluha stiskne místní otevření
    Pak přejezd se začne otevírat v reakční době
    A přejezd se vrátí do základního stavu

  # en: Local opening does not end a train's warning
  @id:commands/local-opening-under-train @with:local-closing @each:direction @req:local-commands
  Scénář: Místní otevření neukončí výstrahu pro vlak
    Pokud přejezd je v základním stavu
    Když motorový vůz jede <direction> traťovou rychlostí a zastaví v přibližovacím úseku
    Pak přejezd se uzavře
    Když obsluha stiskne místní otevření
    Pak přejezd zůstane uzavřen
    Když vlak pokračuje traťovou rychlostí
    Pak přejezd se začne otevírat v limitu pro uvolnění
    A přejezd se vrátí do základního stavu

  # en: A train does not end a local closing
  @id:commands/train-under-local-closing @with:local-closing @each:direction @req:local-commands
  Scénář: Vlak neukončí místní uzavření
    Pokud přejezd je v základním stavu
    Když obsluha stiskne místní uzavření
    Pak přejezd se uzavře
    Když motorový vůz jede <direction> traťovou rychlostí
    Pak přejezd zůstane uzavřen
    Když obsluha stiskne místní otevření
    Pak přejezd se začne otevírat v reakční době
    A přejezd se vrátí do základního stavu

  # en: Emergency opening with no train
  @id:commands/emergency-opening-at-rest @with:emergency-opening @req:emergency-opening @req:white-barred
  Scénář: Nouzové otevření bez vlaku
    Pokud přejezd je v základním stavu
    Když obsluha zavede nouzové otevření
    Pak bílé světlo nesvítí
    A indikace včas hlásí nouzové otevření
    A přejezd zůstane otevřen
    Když obsluha zruší nouzové otevření
    Pak přejezd se vrátí do základního stavu

  # en: Emergency opening before a standing train
  @id:commands/emergency-opening @with:emergency-opening @each:direction @req:emergency-opening
  Scénář: Nouzové otevření před stojícím vlakem
    Pokud přejezd je v základním stavu
    Když motorový vůz jede <direction> traťovou rychlostí a zastaví v přibližovacím úseku
    Pak přejezd se uzavře
    Když obsluha zavede nouzové otevření
    Pak přejezd se začne otevírat v reakční době
    A přejezdníky návěstí otevřený přejezd
    A přejezd je otevřen
    A bílé světlo nesvítí
    Když obsluha zruší nouzové otevření
    Pak výstraha začne v reakční době
    A každé břevno vyčká předzváněcí dobu
    A přejezd se uzavře
    Když vlak pokračuje traťovou rychlostí
    Pak přejezd se vrátí do základního stavu

  # en: Traffic silence
  @id:commands/traffic-silence @with:traffic-silence @each:direction @req:traffic-silence @req:white-barred
  Scénář: Dopravní klid
    Pokud přejezd je v základním stavu
    Když obsluha zavede dopravní klid
    Pak bílé světlo nesvítí
    A indikace včas hlásí dopravní klid
    Když motorový vůz jede <direction> traťovou rychlostí
    Pak přejezd zůstane otevřen
    Když obsluha zruší dopravní klid
    Pak přejezd se vrátí do základního stavu
    Když motorový vůz jede <direction> traťovou rychlostí
    Pak výstraha začne v reakční době
    A přejezd se vrátí do základního stavu

  # en: Exclusion
  @id:commands/exclusion @with:exclusion @each:direction @req:exclusion @req:white-barred @req:covering-signals
  Scénář: Výluka
    Pokud přejezd je v základním stavu
    Když obsluha zavede výluku
    Pak bílé světlo nesvítí
    A indikace včas hlásí výluku
    A krycí návěstidla jsou blokována
    Když motorový vůz jede <direction> traťovou rychlostí a zastaví v přibližovacím úseku
    Pak přejezd zůstane otevřen
    A přejezdníky vůbec nenávěstí uzavřený přejezd
    Když obsluha zruší výluku
    Pak výstraha začne v reakční době
    A přejezd se uzavře
    Když vlak pokračuje traťovou rychlostí
    Pak přejezd se vrátí do základního stavu
