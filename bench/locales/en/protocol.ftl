## The frame of the protocol, and chapter 1: results

protocol-title = Test protocol
protocol-page = Page
protocol-summary = Summary
protocol-results = Results
protocol-crossing = Crossing
protocol-limits = Limits
protocol-requirements = Requirements
protocol-rig-and-record = Rig and record
protocol-scenarios = Scenarios
protocol-number = No.
protocol-scenario = Scenario
protocol-id = Id
protocol-verdict = Verdict
protocol-failed-before = An earlier attempt failed.
protocol-legend = Times count from the start of each scenario. In a diagram, a bar means that the signal is on, and a pale bar that it pulses too fast to draw. A band marked … stands for a time cut out of the axis, a grey one for a gap in observation, and a frame marked ✗ or ? for what did not pass. Signals that look the same share a row. In a table, the small scale shows the measured interval against the allowed band, and ✎ marks what a person read or did.
protocol-end = End of the protocol

## Page one

protocol-filed-as = Protocol no.
protocol-result-of-test = Result of the test
protocol-place = Place
protocol-operator = Operator
protocol-controller = Controller
protocol-serial-number = Serial number
protocol-firmware = Firmware
protocol-organisation = Organisation
protocol-started = Started
protocol-ended = Ended
protocol-rig = Rig
protocol-bench = Bench
protocol-method = What was tested, and how
protocol-not-the-standard = The procedures are not the text of SŽDC T200 or ČSN 34 2650, and some limits are assumed (chapter 3).
protocol-state-found = State found
protocol-all-passed = Every scenario that was played passed.
protocol-none-played = No scenario was played to its end.
protocol-not-tested = Not tested
protocol-none-left-out = No selected scenario was left out.
protocol-risk-assessment = Risk assessment
protocol-for-the-tester = to be written by the tester
protocol-fitness = Statement of fitness, and for how long
protocol-name = Name
protocol-certificate = Certificate no.
protocol-date = Date
protocol-signature = Signature
protocol-tester = Tester
protocol-accepted-by = Accepted by
protocol-shard-digests = The SHA-256 of each shard's journal is in chapter 5.
protocol-subject = Level-crossing protection system { $id }, km { $km }, category { $category }
protocol-scenario-number = Scenario { $number }
protocol-more-troubles = Further kinds of finding, in chapter 6: { $count }
protocol-unpassed = Did not pass (chapter 1): no. { $numbers }
protocol-digest = SHA-256 of the journal: { $sum }
virtual-simulation = virtual (simulation)
test-method = The bench played trains, commands and faults on the controller's inputs, watched its outputs, and judged them against the crossing table. Scenarios played: { $played }; times each: { $repeat }; measurements: { $measurements }; checks: { $checks }.
audit-has-findings = The audit of the crossing table has findings ({ $count }); see chapter 2.

## Page one: the state of the run

simulated-run = Simulated run
no-real-controller-was-tested = no real controller was tested
simulated-with-fault = no real controller was tested; the simulator had the fault { $faults }
interrupted-run = Interrupted run
scenarios-unreached = it did not come to every scenario
partial-run = Partial run

## Page one: what was not tested

not-run-numbers = Not run, no. { $numbers }: { $why }
also-not-run = Also not run: no. { $numbers }
see-chapter-3 = { $what }; see chapter 3.
requirements-uncovered = Requirements with no scenario in this run: { $count } of { $total }; see chapter 4.
scenarios-inapplicable = Scenarios for equipment that this crossing lacks: { $count }.

## Tables of measurements

protocol-measured = Measured
protocol-limit = Limit
protocol-margin = Margin
protocol-limit-origin = Origin

## Chapter 2: the crossing

protocol-sketch-caption = Counting points and sections in their order along the line; not to scale. Heads and booms are symbols only.
protocol-heads = Heads
protocol-bells = Bells
protocol-barriers = Barriers
protocol-line-speed = Line speed
protocol-slowest-speed = Slowest speed
protocol-longest-train = Longest train
protocol-crossing-table = Crossing table
protocol-quantity = Quantity
protocol-formula = Formula
protocol-computed = Computed
protocol-stated = Stated
protocol-assumed-formula = The formula, or a value that went into it, is assumed.
protocol-assumed-keys = The site file marks these keys as assumed: { $keys }
layout-of-crossing = Layout of the crossing

## Chapter 3: limits

protocol-limits-chapter = Limits and the decision rule
protocol-decision-rule = The bench knows only between which two instants an edge came, so each measurement is an interval, printed as its middle ± half its width and rounded outwards. It passes if the whole interval lies within the limit, fails if the whole interval lies outside, and is otherwise inconclusive. The margin runs from the interval's worse end to the nearer bound. A fault of the rig is an error, never a failure of the controller. A scenario, and the run, take the worst verdict of their parts.
protocol-unwatched = Not watched, for lack of a wire:
protocol-worst-measurements = The worst measurement against each limit
protocol-count = Count
protocol-assumed-limits = Assumed limits
protocol-assumed-limits-note = These come, wholly or in part, from no document. Check them against the rules that apply; each can be set in the site file.
protocol-what-is-assumed = What is assumed
protocol-key = Key
protocol-whole-limit = the whole limit
protocol-gap = “Never” and “throughout” hold only where the bench was looking. A glitch shorter than the longest gap in observation could have gone unseen; in this run that gap was { $gap }.
protocol-origins = Origins of limits: { $design } – the crossing's documents; { $law } – a decree; { $assumed } – the bench's default, from general practice; { $site } – set by the user in the site file.

## Chapter 4: requirements

protocol-requirements-chapter = Requirements against scenarios
protocol-requirements-note = Each requirement shows the worst verdict of the scenarios that test it. A scenario tests several, so one that did not pass leaves all of them unproven; chapter 1 says what it found.
protocol-requirement = Requirement
protocol-origin = Origin
protocol-clause = Clause
protocol-their-verdict = Their verdict
protocol-no-requirements = The procedures of this run name no requirements.

## Chapter 5: rig and record

protocol-virtual-rig = Virtual rig
protocol-device = Device
protocol-link = Link
protocol-instrument = Instrument
protocol-calibrated = Calibrated
protocol-valid-until = Valid until
protocol-expired = expired
protocol-no-instruments = The rig file names no calibrated instruments.
protocol-session = Session
protocol-outcome = Outcome
protocol-file = File
protocol-shard = Shard { $shard }
protocol-shard-serial = serial number { $serial }
protocol-left-driven = May have stayed on: { $outputs }
session-run = run
session-resumed = resumed
session-rerun = rerun of what did not pass
session-finished = finished
session-cut-off = cut off

## Chapter 6: scenarios

protocol-decisive = the verdict rests on this one
protocol-cut-off = The run was cut off during this attempt. The diagram shows what had been recorded.
protocol-safety-rules = Safety rules:
protocol-in-part = (in part)
protocol-close-up = Close-up of the first finding
protocol-measured-part = Of
protocol-asked-of-person = Asked of a person
protocol-answer = Answer
protocol-remark = Remark
protocol-when = When
protocol-simulated-answer = answered by the simulator
protocol-spread = Spread over the repeats
protocol-extremes = Least … greatest
protocol-range = Range
protocol-deviation = Std. deviation
protocol-tests-requirements = requirements: { $ids }
protocol-attempt = Attempt { $number }
protocol-more-findings = Further findings, all in results.json: { $count }
protocol-lasted = lasted { $duration }
protocol-longest-gap = longest gap in observation { $gap }
timing-diagram = Timing diagram
time-s = time, s
