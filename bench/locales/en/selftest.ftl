## The conclusion of `selftest`

selftest-conclusion = { $caught } of { $faults } faults caught on { $sites }; { $cases } swept cases: { $passes } false passes, { $fails } false fails, { $missed } intervals that miss the true value
selftest-unsound = { $site }: the sound controller does not pass { $scenario }
selftest-survives = { $site }: fault { $fault } survives
selftest-not-pointed-at = { $site }: fault { $fault } is caught, but no message points at it
selftest-idle = { $site }: scenario { $scenario } fails for no fault

## Wrong controllers

selftest-site = { $site }: { $faults } faults, { $scenarios } scenarios
selftest-matrix = Which scenario fails for which fault
selftest-matrix-note = { $pointing } fails, with a message that points at the fault; { $other } fails with another message. A fault that shows at rest is played against the first scenario only.
selftest-messages = What the bench said of each fault
selftest-fault = fault
selftest-what = what is wrong
selftest-sites = sites
selftest-scenarios = scenarios
selftest-first-caught-by = first caught by
selftest-none = none
selftest-message = message
selftest-measured = { $quantity } of { $subject } is { $value }; the limit is { $limit }
selftest-checked = expected { $expected }; seen { $seen }

## Times at their limits

selftest-sweeps = Times at their limits
selftest-sweeps-note = Each case sets one time of the controller just inside or outside its limit, and measures it over a link with a random poll period, delay and jitter (seed { $seed }).
selftest-limit = limit
selftest-cases = cases
selftest-undecided = undecided
selftest-wrong = wrong
selftest-false-passes = false passes
selftest-false-fails = false fails
selftest-missed = true value outside the interval

## The page of evidence

selftest-title = pzs-bench self-test
selftest-heading = Self-test of { $bench }
selftest-all-simulated = Every controller here is simulated. This page is evidence about the bench, and says nothing about any real crossing.
