## States

case-of = { $state } ({ $part })
case-white-out = a white out
case-red-out = one red out
case-dark-head = both reds out
case-boom-jammed = a jammed boom
case-boom-broken = a broken boom
case-door-open = the open door
case-mains-lost = lost mains
case-battery-low = a low battery
case-battery-just-low = the battery just below its level
case-battery-nearly-low = the battery just above its level
case-no-supply = no supply at all
case-restarted = a restart, until the reset
case-extra-axle = an extra axle counted in
case-axle-too-many-out = an extra axle counted out
case-dead-system = a dead sensor system
case-missed-axle = a missed axle
case-stray-pulse = a stray pulse
case-local-closing = local closing
case-emergency-opening = emergency opening
case-traffic-silence = traffic silence
case-exclusion = the exclusion
case-blind-request = a request by the blind
case-service-key = the service key in
case-siding-key = the siding's key out
case-road-key = the key for a move over the road out
case-key-contact = an open key contact
case-neighbour-opened = the neighbour's emergency opening
case-neighbour-excluded = the neighbour's exclusion
case-rocking-wheel = a rocking wheel
case-standing-wheel = a wheel that stands on a sensor
case-reset = a reset
case-local-opening = local opening

## Steps that cannot be played

no-train-brings-phase = no train is on its way to bring that about
let-train-run = let a train run far enough in the step before
command-at-neighbour = command { $name } at its neighbour
## What random traffic covered

covered-trains = Trains: { $count }
covered-states = Put in: { $states }
covered-not-yet = Not reached in this time: { $states }
covered-left-out = Left out, for want of a wire: { $states }
