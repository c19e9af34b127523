# Kdo a co zkouší, pro první stranu protokolu: `pzs-bench run --job job.yaml`.
# Klíč může zůstat prázdný.
protocol:                   # číslo protokolu
organisation:               # organizace
tester:                     # zkoušející
certificate:                # číslo jeho osvědčení
controller:                 # výrobce a typ zařízení
serial:                     # výrobní číslo
firmware:                   # verze firmwaru
