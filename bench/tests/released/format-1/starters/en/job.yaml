# Who tests what, for page one of the protocol: `pzs-bench run --job job.yaml`.
# A key may stay empty.
protocol:                   # the number under which the protocol is filed
organisation:
tester:
certificate:                # the number of the tester's certificate
controller:                 # maker and type
serial:
firmware:
