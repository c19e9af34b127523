<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="pzs-bench SHORT" tests="2" failures="2" errors="0" skipped="0" time="34.174">
  <testsuite name="SHORT.passage" tests="2" failures="2" errors="0" skipped="0" time="34.174" timestamp="2026-12-23T18:23:48">
    <properties>
      <property name="simulated" value="true"/>
      <property name="complete" value="true"/>
    </properties>
    <testcase classname="SHORT.passage" name="passage/line-speed/up" time="17.087">
      <failure type="fail" message="očekáváno: předzváněcí doba (A, B) 0,8 … 1,8 s; zjištěno: 0,740 ± 0,001 s">Od základního stavu do základního stavu (motorový vůz traťovou rychlostí, ve směru kilometráže)
A každé břevno vyčká předzváněcí dobu: očekáváno: předzváněcí doba (A, B) 0,8 … 1,8 s; zjištěno: 0,740 ± 0,001 s (v čase 3,950 s … 4,691 s)
Bezpečnostní pravidlo 3: očekáváno: žádné břevno se nesklápí před koncem předzváněcí doby a mimo jeho horní polohu červená světla kmitají; zjištěno: břevno B opustilo horní polohu 0,74 s po prvním červeném světle (v čase 3,950 s … 4,691 s)
reaction A: 0,225 ± 0,016 s [≤ 0,8 s] vyhovuje
reaction B: 0,225 ± 0,016 s [≤ 0,8 s] vyhovuje
reaction bell.A: 0,225 ± 0,016 s [≤ 0,8 s] vyhovuje
red_rate A.red1: 80,0 ± 0,2 /min [45 … 115 /min] vyhovuje
red_rate A.red2: 80,0 ± 0,2 /min [45 … 115 /min] vyhovuje
red_rate B.red1: 80,0 ± 0,2 /min [45 … 115 /min] vyhovuje
red_rate B.red2: 80,0 ± 0,2 /min [45 … 115 /min] vyhovuje
duty A.red1: 50,0 ± 0,2 % [15 … 85 %] vyhovuje
duty A.red2: 50,0 ± 0,2 % [15 … 85 %] vyhovuje
duty B.red1: 50,0 ± 0,2 % [15 … 85 %] vyhovuje
duty B.red2: 50,0 ± 0,2 % [15 … 85 %] vyhovuje
pre_ring A: 0,740 ± 0,001 s [0,8 … 1,8 s] nevyhovuje
pre_ring B: 0,740 ± 0,001 s [0,8 … 1,8 s] nevyhovuje
bell_stop A: 0,300 ± 0,001 s [≤ 1 s] vyhovuje
warning_time A: 3,276 ± 0,001 s [≥ 2,5 s] vyhovuje
warning_time B: 3,276 ± 0,001 s [≥ 2,5 s] vyhovuje
closed_before_train A: 1,536 ± 0,001 s [≥ 0,3 s] vyhovuje
closed_before_train B: 1,536 ± 0,001 s [≥ 0,3 s] vyhovuje
release A: 0,315 ± 0,016 s [0 … 1 s] vyhovuje
release B: 0,315 ± 0,016 s [0 … 1 s] vyhovuje
warning_end A: 0,300 ± 0,001 s [≤ 1 s] vyhovuje
warning_end B: 0,300 ± 0,001 s [≤ 1 s] vyhovuje
white_return A: 0,465 ± 0,016 s [≤ 1,5 s] vyhovuje
white_return B: 0,465 ± 0,016 s [≤ 1,5 s] vyhovuje
white_rate A.white: 60,0 ± 0,1 /min [35 … 85 /min] vyhovuje
white_rate B.white: 60,0 ± 0,1 /min [35 … 85 /min] vyhovuje
duty A.white: 50,0 ± 0,1 % [15 … 85 %] vyhovuje
duty B.white: 50,0 ± 0,1 % [15 … 85 %] vyhovuje
pokusy: nevyhovuje, nevyhovuje</failure>
    </testcase>
    <testcase classname="SHORT.passage" name="passage/line-speed/down" time="17.087">
      <failure type="fail" message="očekáváno: předzváněcí doba (A, B) 0,8 … 1,8 s; zjištěno: 0,740 ± 0,001 s">Od základního stavu do základního stavu (motorový vůz traťovou rychlostí, proti směru kilometráže)
A každé břevno vyčká předzváněcí dobu: očekáváno: předzváněcí doba (A, B) 0,8 … 1,8 s; zjištěno: 0,740 ± 0,001 s (v čase 3,950 s … 4,691 s)
Bezpečnostní pravidlo 3: očekáváno: žádné břevno se nesklápí před koncem předzváněcí doby a mimo jeho horní polohu červená světla kmitají; zjištěno: břevno B opustilo horní polohu 0,74 s po prvním červeném světle (v čase 3,950 s … 4,691 s)
reaction A: 0,225 ± 0,016 s [≤ 0,8 s] vyhovuje
reaction B: 0,225 ± 0,016 s [≤ 0,8 s] vyhovuje
reaction bell.A: 0,225 ± 0,016 s [≤ 0,8 s] vyhovuje
red_rate A.red1: 80,0 ± 0,2 /min [45 … 115 /min] vyhovuje
red_rate A.red2: 80,0 ± 0,2 /min [45 … 115 /min] vyhovuje
red_rate B.red1: 80,0 ± 0,2 /min [45 … 115 /min] vyhovuje
red_rate B.red2: 80,0 ± 0,2 /min [45 … 115 /min] vyhovuje
duty A.red1: 50,0 ± 0,2 % [15 … 85 %] vyhovuje
duty A.red2: 50,0 ± 0,2 % [15 … 85 %] vyhovuje
duty B.red1: 50,0 ± 0,2 % [15 … 85 %] vyhovuje
duty B.red2: 50,0 ± 0,2 % [15 … 85 %] vyhovuje
pre_ring A: 0,740 ± 0,001 s [0,8 … 1,8 s] nevyhovuje
pre_ring B: 0,740 ± 0,001 s [0,8 … 1,8 s] nevyhovuje
bell_stop A: 0,300 ± 0,001 s [≤ 1 s] vyhovuje
warning_time A: 3,276 ± 0,001 s [≥ 2,5 s] vyhovuje
warning_time B: 3,276 ± 0,001 s [≥ 2,5 s] vyhovuje
closed_before_train A: 1,536 ± 0,001 s [≥ 0,3 s] vyhovuje
closed_before_train B: 1,536 ± 0,001 s [≥ 0,3 s] vyhovuje
release A: 0,315 ± 0,016 s [0 … 1 s] vyhovuje
release B: 0,315 ± 0,016 s [0 … 1 s] vyhovuje
warning_end A: 0,300 ± 0,001 s [≤ 1 s] vyhovuje
warning_end B: 0,300 ± 0,001 s [≤ 1 s] vyhovuje
white_return A: 0,465 ± 0,016 s [≤ 1,5 s] vyhovuje
white_return B: 0,465 ± 0,016 s [≤ 1,5 s] vyhovuje
white_rate A.white: 60,0 ± 0,1 /min [35 … 85 /min] vyhovuje
white_rate B.white: 60,0 ± 0,1 /min [35 … 85 /min] vyhovuje
duty A.white: 50,0 ± 0,1 % [15 … 85 %] vyhovuje
duty B.white: 50,0 ± 0,1 % [15 … 85 %] vyhovuje
pokusy: nevyhovuje, nevyhovuje</failure>
    </testcase>
  </testsuite>
</testsuites>
