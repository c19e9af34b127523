# language: cs
# en: A train passes
@passage
Požadavek: Průjezd vlaku

  # en: From rest to rest
  @id:passage @smoke @each:run @each:direction
  @req:reaction @req:warning-time @req:red-flash @req:bell @req:pre-ring @req:sequence @req:boom-travel
  @req:closed-before-train @req:release @req:white-flash @req:white-barred @req:rest
  Scénář: Od základního stavu do základního stavu
    Pokud přejezd je v základním stavu
    Když <train> jede <direction> <speed>
    Pak bílé světlo kmitá až do vjezdu vlaku
    A výstraha začne v reakční době
    A zvonce zazní v reakční době
    A každé červené světlo kmitá předepsaným kmitočtem
    A každé červené světlo dodržuje střídu
    A červená světla každého výstražníku se střídají
    A každé břevno vyčká předzváněcí dobu
    A každé břevno se sklopí v předepsané době
    A zvonce zní po celou předepsanou dobu
    A zvonce včas utichnou
    A výstraha předchází vlak o předepsanou dobu
    A každé břevno je sklopeno včas před vlakem
    A přejezd se začne otevírat v limitu pro uvolnění
    A každé břevno se zvedne v předepsané době
    A červená světla kmitají po celou dobu výstrahy
    A červená světla po zvednutí břeven zhasnou
    A bílé světlo během anulace nesvítí
    A bílé světlo se včas znovu rozkmitá
    A každé bílé světlo kmitá předepsaným kmitočtem
    A každé bílé světlo dodržuje střídu
    A červená světla pak zůstanou zhasnutá
    A zvonce pak zůstanou tiché
    A každé břevno se sklopí a zvedne právě jednou
    A přejezd se vrátí do základního stavu

  # en: The warning waits for its delay
  @id:passage/delay @each:delayed-direction @req:warning-delay
  Scénář: Výstraha čeká na odklad
    Pokud přejezd je v základním stavu
    Když motorový vůz jede <direction> traťovou rychlostí
    Pak výstraha začne až po odkladu
    A výstraha předchází vlak o předepsanou dobu
    A přejezd se vrátí do základního stavu
