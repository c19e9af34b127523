## Provádění scénáře a výzvy obsluze

site-has-no = přejezd nemá { $what }
siding-over-road = vlečku vedoucí přes přejezd
lacking-command = povel { $name }
supply-in-its-file = napájení popsané v souboru
rig-lacks-signals-that-it-needs = sestavě chybějí potřebné signály
run-was-stopped-on-request = běh byl na požádání zastaven
record-cannot-be-written = záznam nelze zapsat: { $error }
wheel-phases-widened = fáze kola o délce { $phase } byly prodlouženy na min_pulse sestavy, { $min_pulse }
it-needs-person-and-nobody = vyžaduje obsluhu, která není přítomna
done = provedeno
yes = ano
no = ne
cannot-be-done = nelze provést
operator-could-not-do = obsluha nemohla provést: { $prompt }
crossing-moved-on-before-confirmation = stav přejezdu se změnil dřív, než obsluha potvrdila: { $prompt }
safety-rules-cannot-be-judged = od výzvy k úkonu do jeho potvrzení nelze bezpečnostní pravidla posoudit
device-writing-failed = zařízení { $device }: zápis { $signal } selhal: { $cause }
device-trouble = zařízení { $device }: { $cause }
device-is-lost = zařízení { $device } je ztraceno: { $cause }
stimulus-late = zařízení { $device }: { $signal } odešel se zpožděním { $late }, stimulus_lateness připouští { $allowed }
rest-restored-by = k obnovení základního stavu byl použit povel „{ $command }“
rest-values-cannot-be-written = do zařízení { $devices } nelze zapsat klidové hodnoty
crossing-cannot-be-brought-to-rest = přejezd nelze uvést do základního stavu ({ $signal }: { $seen })
site-has-no-room-for-this = na přejezdu není místo, aby tam tento vlak zastavil
input-has-ended-so-nothing-more =
    
    Vstup skončil, další otázky nebudou položeny.
    
d-done = h = hotovo
y-yes-n-no = a = ano, n = ne
answers-number = číslo v { $unit }, případně s ± nebo +-
answers-hint = { $answers }, x = nelze; za středníkem může být poznámka
remark-too-long = Poznámka smí mít nejvýše { $most } znaků.
give-a-number = Zadejte nezáporné číslo v { $unit }, například 4,2 nebo 4,2 ± 0,3.
that-is-none-of-answers = To není žádná z odpovědí.
