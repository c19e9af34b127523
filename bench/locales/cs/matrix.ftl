## States

case-of = { $state } ({ $part })
case-white-out = selhání bílého světla
case-red-out = selhání jednoho červeného světla
case-dark-head = selhání obou červených světel
case-boom-jammed = zaseknuté břevno
case-boom-broken = zlomené břevno
case-door-open = otevřené dveře
case-mains-lost = výpadek sítě
case-battery-low = nízké napětí baterie
case-battery-just-low = baterie těsně pod dolní mezí
case-battery-nearly-low = baterie těsně nad dolní mezí
case-no-supply = úplný výpadek napájení
case-restarted = restart, až do resetu
case-extra-axle = náprava navíc do úseku
case-axle-too-many-out = náprava navíc z úseku
case-dead-system = selhání systému snímače
case-missed-axle = nezapočtená náprava
case-stray-pulse = rušivý impulz
case-local-closing = místní uzavření
case-emergency-opening = nouzové otevření
case-traffic-silence = dopravní klid
case-exclusion = výluka
case-blind-request = požadavek nevidomého
case-service-key = vložený obslužný klíč
case-siding-key = vyjmutý klíč vlečky
case-road-key = vyjmutý klíč pro jízdu přes přejezd
case-key-contact = rozepnutý kontakt klíče
case-neighbour-opened = nouzové otevření sousedního přejezdu
case-neighbour-excluded = výluka sousedního přejezdu
case-rocking-wheel = zhoupnutí kola
case-standing-wheel = kolo stojící na snímači
case-reset = reset
case-local-opening = místní otevření

## Steps that cannot be played

no-train-brings-phase = nejede žádný vlak, který by to způsobil
let-train-run = v předchozím kroku nechte vlak dojet dost daleko
command-at-neighbour = povel { $name } u sousedního přejezdu
## What random traffic covered

covered-trains = Vlaků: { $count }
covered-states = Vloženo: { $states }
covered-not-yet = Za tuto dobu nedošlo na: { $states }
covered-left-out = Vynecháno, protože chybí zapojení: { $states }
