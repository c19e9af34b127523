## The run folder

run-was-cut-off = the run was cut off: the bench was killed, lost power or could not write
only-scenarios-tagged = only the scenarios tagged { $tags }
named-procedures-not-built-in-catalogue = the named procedures, not the built-in catalogue
only-chosen-scenarios = only the chosen scenarios
shard-of = shard { $index } of { $count }
scenarios-not-run = scenarios not run: { $count }
run-ended-before = the run ended before it
run-ended-before-its-last-repeat = the run ended before its last repeat
run-was-cut-off-during = the run was cut off during it
