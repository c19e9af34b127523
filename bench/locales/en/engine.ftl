## Playing a scenario, and prompts

site-has-no = the site has no { $what }
siding-over-road = siding over the road
lacking-command = command { $name }
supply-in-its-file = supply in its file
rig-lacks-signals-that-it-needs = the rig lacks signals that it needs
run-was-stopped-on-request = the run was stopped on request
record-cannot-be-written = the record cannot be written: { $error }
wheel-phases-widened = wheel phases of { $phase } were widened to the rig's min_pulse of { $min_pulse }
it-needs-person-and-nobody = it needs a person, and nobody is there to ask
done = done
yes = yes
no = no
cannot-be-done = cannot be done
operator-could-not-do = the operator could not do this: { $prompt }
crossing-moved-on-before-confirmation = the crossing moved on before a person had confirmed: { $prompt }
safety-rules-cannot-be-judged = the safety rules cannot be judged from a prompt to act until its confirmation
device-writing-failed = device { $device }: writing { $signal } failed: { $cause }
device-trouble = device { $device }: { $cause }
device-is-lost = device { $device } is lost: { $cause }
stimulus-late = device { $device }: { $signal } went out { $late } late, and stimulus_lateness allows { $allowed }
rest-restored-by = to restore the state of rest, the bench used { $command }
rest-values-cannot-be-written = the rest values cannot be written to device { $devices }
crossing-cannot-be-brought-to-rest = the crossing cannot be brought to rest ({ $signal }: { $seen })
site-has-no-room-for-this = the site has no room for this train to stop there
input-has-ended-so-nothing-more =
    
    The input has ended, so nothing more is asked.
    
d-done = d = done
y-yes-n-no = y = yes, n = no
answers-number = a number in { $unit }, with ± or +- if known
answers-hint = { $answers }, x = cannot do; a remark may follow a semicolon
remark-too-long = A remark can have up to { $most } characters.
give-a-number = Give a number in { $unit }, not below zero, such as 4.2 or 4.2 ± 0.3.
that-is-none-of-answers = That is none of the answers.
