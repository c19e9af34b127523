# Any digital I/O node with the default PDO mapping of CiA 401. The objects are from excerpts of
# device manuals, and were tried against a node made with the Python package canopen, not on a device.
format: 1
name: CiA 401 I/O node
speaks: canopen
link: { watchdog: 1 s }
channels:
  DI0..63: { input: 0 }
  DO0..63: { output: 0 }
