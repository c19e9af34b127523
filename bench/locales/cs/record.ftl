## Složka běhu

run-was-cut-off = běh byl náhle ukončen: program byl zabit, přišel o napájení nebo nemohl zapisovat
only-scenarios-tagged = jen scénáře se štítky { $tags }
named-procedures-not-built-in-catalogue = zadané postupy, nikoli vestavěný katalog
only-chosen-scenarios = jen vybrané scénáře
shard-of = díl { $index } z { $count }
scenarios-not-run = neprovedené scénáře: { $count }
run-ended-before = běh skončil dříve
run-ended-before-its-last-repeat = běh skončil před posledním opakováním
run-was-cut-off-during = běh byl během něj náhle ukončen
