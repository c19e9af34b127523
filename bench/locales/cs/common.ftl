## Drobná slova

list = { $others } a { $last }
list-empty = nic
