protocol: 2026/017
organisation: Your company
tester: Your name
certificate: Your certificate's number
controller: Maker and type
serial: 00412
firmware: 1.20
