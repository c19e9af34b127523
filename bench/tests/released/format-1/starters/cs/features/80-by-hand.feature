# language: cs
# en: Readings and inspection by a person
@manual
Požadavek: Měření a prohlídka obsluhou

  # en: Inspection of a head
  @id:by-hand/head @each:head @req:inspection
  Scénář: Prohlídka výstražníku
    Pokud přejezd je v základním stavu
    Pak výstražník „<head>“ je nepoškozený a směřuje na komunikaci

  # en: Inspection of a boom
  @id:by-hand/boom @each:boom @req:inspection
  Scénář: Prohlídka břevna
    Pokud přejezd je v základním stavu
    Pak břevno „<boom>“ je nepoškozené a jeho značení je zřetelné

  # en: The signs
  @id:by-hand/signs @req:inspection
  Scénář: Značky
    Pokud přejezd je v základním stavu
    Pak značky a číslo přejezdu jsou na místě

  # en: Earthing
  @id:by-hand/earthing @req:earthing
  Scénář: Uzemnění
    Pokud přejezd je v základním stavu
    Pak odpor uzemnění je v limitu

  # en: Sound level
  @id:by-hand/sound-level @each:bell @req:sound-level
  Scénář: Hladina zvuku
    Pokud přejezd je v základním stavu
    Když motorový vůz jede ve směru kilometráže traťovou rychlostí
    Pak hladina zvuku zvonce „<bell>“ je v limitu
    A přejezd se vrátí do základního stavu
