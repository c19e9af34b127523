# language: cs
# en: Working on the battery
@supply @long @with:supply
Požadavek: Provoz na baterii

  # en: Eight hours of warning on the battery
  @id:supply/endurance @req:battery-endurance
  Scénář: Osm hodin výstrahy na baterii
    Pokud přejezd je v základním stavu
    Když motorový vůz jede ve směru kilometráže traťovou rychlostí a zastaví na přejezdu
    Pak přejezd se uzavře
    Když síť vypadne
    Pak výstraha trvá po předepsanou dobu provozu na baterii
    A přejezd zůstane uzavřen
    A každé červené světlo kmitá předepsaným kmitočtem
    Když síť se obnoví
    A vlak pokračuje traťovou rychlostí
    Pak přejezd se vrátí do základního stavu
