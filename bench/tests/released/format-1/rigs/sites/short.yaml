# An invented crossing for trying real links: a railcar passes in about 8 s. Its limits are wide
# enough for a busy computer that stalls for 100 ms. Every value is made up.
format: 1
id: SHORT
category: 3ZBI
km: 1.002
edges: [1.000, 1.004]
line: { speed: 36 km/h, slowest: 18 km/h, longest_train: 45 m }
counting_points: { PB1: 0.962, PB2: 0.995, PB3: 1.009, PB4: 1.042 }
sections:
  T1: [PB1, PB3]
  T2: [PB2, PB4]
approaches: { up: [T1], down: [T2] }
heads: [A, B]
bells: [A]
barriers: [A, B]
times: { pre_ring: 1.2 s, barrier_travel: 1 s, approach: 3.8 s, annulment: 20 s }
limits:
  reaction: { max: 0.8 s }
  pre_ring: { min: 0.8 s, max: 1.8 s }
  lowering: { min: 0.5 s, max: 1.5 s }
  raising: { min: 0.5 s, max: 1.5 s }
  warning_time: { min: 2.5 s }
  closed_before_train: { min: 0.3 s }
  red_rate: { min: 45 /min, max: 115 /min }
  white_rate: { min: 35 /min, max: 85 /min }
  duty: { min: 15 %, max: 85 % }
  release: { min: 0 s, max: 1 s }
  white_return: { max: 1.5 s }
  annulment: { min: 19 s, max: 21 s }
  handover: { max: 150 ms }
  observation_gap: { max: 500 ms }
  stimulus_lateness: { max: 400 ms }
assumed: [times]
