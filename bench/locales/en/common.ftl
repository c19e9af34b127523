## Small words

list = { $others } and { $last }
list-empty = none
