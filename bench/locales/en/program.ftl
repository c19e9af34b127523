## The command of `--controller`

program-command-empty = `--controller` names no program
program-command-unclosed = `--controller` has a quote that is not closed, or ends in a backslash: { $command }
program-command-help = write it as in a shell, such as --controller "./crossing --table 'my table.csv'"
program-not-found = `--controller`: there is no program `{ $name }` that may be run
program-not-found-help = give its path, such as `./crossing`, and make it executable; no shell runs the command, so it has no variables, `~` or pipes
program-file-unreadable = `--controller` names { $path }, which cannot be read: { $error }
program-file-unreadable-help = let the bench read it; the protocol gives the SHA-256 of each file that the command names
program-cannot-start = the program { $path } cannot be started: { $error }

## What a program does wrong

program-failed = the controller's program { $cause } (at { $at } of its time; its standard error is empty)
program-failed-saying = the controller's program { $cause } (at { $at } of its time); its standard error ends: { $words }
program-ended = ended before its input did, with { $status }
program-ended-badly = ended with { $status } at the end of its input
program-does-not-end = did not end within { $timeout } of the end of its input
program-closed-output = closed its standard output
program-hangs = gave no answer within { $timeout }; it must flush its output after each line, and `--controller-timeout` gives it longer
program-line-unended = did not end the line `{ $line }` within { $timeout }
program-line-endless = wrote more than { $most } MB with no end of line: `{ $line }`
program-speaks-unasked = wrote `{ $line }` unasked; each line gets one answer, and anything else belongs on standard error
program-floods = flooded its standard error with { $megabytes } MB
program-answer-unreadable = answered `{ $line }`, which is not a JSON object with the object `changed` and with `next`
program-signal-unknown = gave `{ $name }`, which is not among the `observations` of the first line
program-signal-misspelt = gave `{ $name }`, which is not among the `observations` of the first line; the nearest is `{ $meant }`
program-signals-missing = left { $more ->
        [0] `{ $name }`
       *[other] `{ $name }` and { $more } more
    } out of its first answer, which must give every observation
program-value-wrong = gave `{ $name }` the value `{ $value }`, which is neither `true` nor `false`
program-next-wrong = gave `next` as `{ $value }`, which is neither whole nanoseconds nor `null`
program-time-goes-back = let time go back: `next` is { $next }, before `at`, which is { $at }
program-stalls = does not let time pass: it asked to be woken more than { $count } times within { $span }
program-has-ended = the controller's program has ended

## The record and the reports

testing-program = Testing a program as the controller of { $site }; scenarios: { $scenarios }, { $duration } of simulated time
program-was-tested = A program was tested on virtual time, and no hardware.
program-run = Test of a program
program-run-detail = a program was tested on virtual time, and no hardware; chapter 5 gives the SHA-256 of its files. Its command: { $command }
program-rig = virtual, with a program as the controller
program-command = Program: { $command }
program-file = SHA-256 of { $path }: { $sum }
program-files = The program's files
program-has-no-hardware = it reads a meter or inspects equipment, and a program has none
program-scenarios-inapplicable = Scenarios for equipment that this crossing lacks, or that a program cannot have: { $count }.
only-one-tests-program = only one of them tests the program `{ $command }`
program-command-differs = `--controller` differs: `{ $was }` and `{ $now }`
program-file-differs = the program's file { $path } differs
program-not-named-again = the run in { $folder } tested the program `{ $command }`, and a program that only a folder names is never started
program-not-named-again-help = if you trust that command, give it again with `--controller`

## pzs-bench lockstep

lockstep-line-unreadable = `{ $line }` is not the next line of the lock-step protocol
lockstep-line-unreadable-help = give this command to `pzs-bench run --controller`
lockstep-signal-unknown = the site has no signal `{ $name }`
lockstep-signal-unknown-help = give `lockstep` the same `--site` and `--rig` as the run

## --fail-fast

stopped-at-first-fail = `--fail-fast` stopped it after { $id } failed
