//! What the run folder of a program says, and what can be done with it.

use super::{RUN, bench, reference, scratch, verdicts};
use crate::support::Scratch;
use sha2::{Digest, Sha256};

const COMMAND: &str = "sh 'my <crossing>.sh' --table=table.csv $HOME";

/// Each start of `COMMAND` adds its second argument to the file `starts`.
fn with_program() -> Scratch {
    let scratch = scratch();
    let script = format!("echo \"$2\" >>starts; exec {}", reference("--site SHORT"));
    scratch.write("my <crossing>.sh", script);
    scratch.write("table.csv", "25");
    scratch.write("starts", "");
    scratch
}

#[test]
fn the_reports_name_the_command_and_the_sum_of_each_of_its_files() {
    let scratch = with_program();
    let sums = ["my <crossing>.sh", "table.csv"].map(|file| {
        Sha256::digest(scratch.read(file)).iter().map(|it| format!("{it:02x}")).collect::<String>()
    });
    bench(&scratch, "check two.feature --site SHORT", COMMAND).exits(0).says(&sums[0]);
    let run = bench(&scratch, &format!("{RUN} --out run"), COMMAND).exits(0);
    run.says("and no hardware").says(COMMAND).says(&sums[0]).says(&sums[1]);
    bench(&scratch, "explore --site SHORT --count 3", COMMAND).exits(0).says(&sums[0]);
    // One start for each of the last two, and no shell has expanded the argument.
    assert_eq!(scratch.read("starts"), "$HOME\n$HOME\n");

    scratch.run(&["judge", "run", "--out", "again"]).exits(0).says("and no hardware");
    scratch.run(&["report", "run"]).exits(0).says(COMMAND);
    for folder in ["run", "again"] {
        scratch.run(&["verify", folder]).exits(0);
        let results = scratch.json(&format!("{folder}/results.json"));
        let files = results["program"]["files"].as_array().unwrap();
        assert_eq!(results["simulated"], true);
        assert_eq!(results["program"]["command"], COMMAND);
        assert!(files[0]["path"].as_str().unwrap().ends_with("/sh"));
        assert!(files[1..].iter().map(|it| it["sha256"].as_str().unwrap()).eq(&sums));
        let protocol = scratch.read(&format!("{folder}/protocol.html"));
        for words in ["and no hardware", "my &lt;crossing&gt;.sh", &sums[0], &sums[1]] {
            assert!(protocol.contains(words), "{words}");
        }
        assert!(!protocol.contains("<crossing>"));
    }
    scratch.run(&["compare", "run", "again"]).exits(0);
    assert_eq!(scratch.read("starts").lines().count(), 2);
}

#[test]
fn a_run_goes_on_only_with_the_same_program_named_again() {
    let scratch = with_program();
    bench(&scratch, &format!("{RUN} --out run"), COMMAND).exits(0);
    scratch.run(&format!("{RUN} --out memory").split(' ').collect::<Vec<_>>()).exits(0);
    let journal = scratch.read("run/journal.jsonl");
    for flag in ["--resume", "--rerun-failed"] {
        let again = format!("run {flag} run");
        scratch.run(&["run", flag, "run"]).exits(2).says("is never started").says("--table=");
        bench(&scratch, &again, &reference("--site SHORT")).exits(2).says("`--controller` differs");
        bench(&scratch, &format!("run {flag} memory"), COMMAND).exits(2).says("only one of them");
        scratch.write("table.csv", "26");
        bench(&scratch, &again, COMMAND).exits(2).says("file table.csv differs");
        scratch.write("table.csv", "25");
        bench(&scratch, &again, COMMAND).exits(0);
    }
    assert_eq!(scratch.read("run/journal.jsonl"), journal);
    assert_eq!(scratch.read("starts").lines().count(), 1);
    scratch.run(&["compare", "memory", "run"]).exits(0).says("only one of them tests the program");
}

#[test]
fn only_shards_of_the_same_program_are_merged() {
    let scratch = with_program();
    bench(&scratch, &format!("{RUN} --shard 1/2 --out one"), COMMAND).exits(0);
    bench(&scratch, &format!("{RUN} --shard 2/2 --out two"), COMMAND).exits(0);
    scratch.write("table.csv", "26");
    bench(&scratch, &format!("{RUN} --shard 2/2 --out rebuilt"), COMMAND).exits(0);
    scratch.run(&format!("{RUN} --shard 2/2 --out memory").split(' ').collect::<Vec<_>>()).exits(0);
    let merge = |other| scratch.run(&["report", "--merge", "one", other, "--out", "merged"]);
    merge("rebuilt").exits(2).says("file table.csv differs");
    merge("memory").exits(2).says("only one of them tests the program");
    merge("two").exits(0).says("and no hardware");
    assert_eq!(verdicts(&scratch, "merged"), ["pass", "pass"]);
}
