# The crossing that crossing.c controls: lights and a bell, no barriers. Every value is made up.
format: 1
id: EXAMPLE
category: 3SBI
km: 10.000
edges: [9.996, 10.004]
line: { speed: 60 km/h, slowest: 20 km/h, longest_train: 200 m }
counting_points: { PB1: 9.400, PB2: 9.990, PB3: 10.010, PB4: 10.600 }
sections: { T1: [PB1, PB3], T2: [PB2, PB4] }
approaches: { up: [T1], down: [T2] }
heads: [A, B]
bells: [A]
commands: [local_close, local_open, reset]
indications: [warning, degraded, failed]
times: { approach: 34 s, annulment: 240 s }
assumed: [times]
