//! Programs that break the protocol. Each is a shell script with a child of its own.

use super::{bench, reference, scratch, verdicts};
use crate::support::{Finished, Scratch};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

const RUN: &str = "run two.feature --site SHORT --out run";
const COMMAND: &str = "sh program.sh";

/// In `body`, `sound` is the reference controller, and `first` gives its first answer.
fn with_program(body: &str) -> Scratch {
    let (scratch, sound) = (scratch(), reference("--site SHORT"));
    let script = format!(
        r#"sound() {{ {sound}; }}
        first() {{ read -r line; echo "$line" | sound; }}
        always() {{ while read -r line; do echo "$1"; done; }}
        sleep 120 >/dev/null 2>&1 &
        printf 'my \033[2Jlast words\n' >&2
        echo $$ $! >ids
        {body}"#
    );
    scratch.write("program.sh", script);
    scratch
}

#[track_caller]
fn wait_until(what: &str, is_so: impl Fn() -> bool) {
    let since = Instant::now();
    while !is_so() {
        assert!(since.elapsed() < Duration::from_secs(60), "{what}");
        std::thread::sleep(Duration::from_millis(10));
    }
}

#[track_caller]
fn assert_ends(id: &str) {
    let stat = || std::fs::read_to_string(format!("/proc/{id}/stat"));
    wait_until("a process is left running", || !stat().is_ok_and(|it| !it.contains(") Z ")));
}

#[track_caller]
fn assert_nothing_runs(scratch: &Scratch) {
    scratch.read("ids").split_whitespace().for_each(assert_ends);
}

#[track_caller]
fn is_error(arguments: &str, body: &str, cause: &str) -> (Scratch, Finished) {
    let scratch = with_program(body);
    let run = bench(&scratch, arguments, COMMAND).exits(4).says(cause);
    assert!(!run.stdout.contains('\x1b') && run.stdout.len() < 10_000, "{run:?}");
    assert_nothing_runs(&scratch);
    (scratch, run)
}

#[test]
fn each_breach_of_the_protocol_is_an_error_and_never_a_fail() {
    let then = |answer| format!("first; always '{answer}'");
    for (body, cause) in [
        ("exit 0".to_owned(), "ended before its input did, with exit status: 0"),
        ("first; kill -KILL $$".to_owned(), "SIGKILL"),
        ("first; sleep 120 & exit 3".to_owned(), "exit status: 3"),
        ("yes hello".to_owned(), "answered `hello`, which is not a JSON object"),
        ("printf '\\377\\n'; wait".to_owned(), "which is not a JSON object"),
        ("cat /dev/zero".to_owned(), "more than 1 MB with no end of line"),
        (r#"always '{"changed":{"bell.A":false},"next":null}'"#.to_owned(), "its first answer"),
        (r#"printf '%s\n{}\n' "$(first)" | cat; wait"#.to_owned(), "wrote `{}` unasked"),
        (then(""), "which is not a JSON object"),
        (then(r#"{"changed":{}}"#), "and with `next`"),
        (then(r#"{"changed":[],"next":null}"#), "the object `changed`"),
        (then(r#"{"changed":{"bel.A":true},"next":null}"#), "the nearest is `bell.A`"),
        (then(r#"{"changed":{"sensor.PB1.a":true},"next":null}"#), "not among the `observations`"),
        (then(r#"{"changed":{"bell.A":1},"next":null}"#), "neither `true` nor `false`"),
        (then(r#"{"changed":{},"next":1.5e12}"#), "neither whole nanoseconds nor `null`"),
        (then(r#"{"changed":{},"next":0}"#), "let time go back"),
    ] {
        let (scratch, run) = is_error(RUN, &body, cause);
        run.says("last words");
        assert_eq!(scratch.json("run/results.json")["verdict"], "error", "{body}");
        assert!(verdicts(&scratch, "run").iter().all(|it| it == "not_run"), "{body}");
    }
}

#[test]
fn a_program_that_lets_no_time_pass_or_next_to_none_is_an_error() {
    for step in [0, 1] {
        let body = format!(
            r#"first; while IFS=':,}}' read -r _ at _; do
                 echo "{{\"changed\":{{}},\"next\":$((at + {step}))}}"; done"#
        );
        is_error(RUN, &body, "does not let time pass").1.says("last words");
    }
}

#[test]
fn a_program_that_hangs_is_an_error() {
    // They hang from the start, so a busy machine cannot change what they are blamed for.
    let run = format!("{RUN} --controller-timeout 300ms");
    is_error(&run, "wait", "gave no answer within 300 ms");
    is_error(&run, "trap '' TERM INT; exec <&-; wait", "gave no answer within 300 ms");
    is_error("explore --site SHORT --controller-timeout 300ms", "wait", "gave no answer");
}

#[test]
fn a_long_log_does_no_harm_and_an_endless_one_is_an_error() {
    let scratch = with_program("head -c 5000000 /dev/zero >&2; sound");
    bench(&scratch, RUN, COMMAND).exits(0);
    assert_nothing_runs(&scratch);
    let run = format!("{RUN} --controller-timeout 10min");
    is_error(&run, "yes again >&2", "flooded its standard error").1.says("again | again");
}

#[test]
fn a_program_that_ends_badly_does_not_pass() {
    for command in [RUN, "explore --site SHORT --count 1"] {
        let (_, run) = is_error(command, "sound; echo a leak >&2; exit 23", "exit status: 23");
        run.says("last words | a leak");
        is_error(command, "sound; echo bye", "wrote `bye` unasked");
    }
}

#[test]
fn a_crash_under_a_train_keeps_what_had_passed_and_the_run_can_be_resumed() {
    // While there is a file `fuse`, it ends at the third wheel on PB4: the second train's first.
    let body = r#"while read -r line; do
        case $line in *'PB4.a":true'*) wheels=$((wheels + 1));; esac
        [ "$wheels" = 3 ] && [ -e fuse ] && break
        echo "$line"; done | sound"#;
    let scratch = with_program(body);
    scratch.write("fuse", "");
    bench(&scratch, RUN, COMMAND).exits(4).says("--resume run --controller 'sh program.sh'");
    assert_eq!(verdicts(&scratch, "run"), ["pass", "error"]);
    scratch.run(&["judge", "run", "--out", "again"]).exits(4);
    assert_eq!(verdicts(&scratch, "again"), ["pass", "error"]);
    std::fs::remove_file(scratch.path("fuse")).unwrap();
    bench(&scratch, "run --resume run", COMMAND).exits(0);
    scratch.run(&["verify", "run"]).exits(0);
}

fn start_hung(scratch: &Scratch) -> Child {
    let mut command = scratch.command(&RUN.split(' ').collect::<Vec<_>>());
    command.args(["--controller-timeout", "10min", "--controller", COMMAND]);
    let child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    wait_until("the program never began", || scratch.path("hung").exists());
    child
}

#[test]
fn a_stopped_bench_leaves_nothing_running() {
    for signal in ["INT", "TERM"] {
        let scratch = with_program("trap '' INT TERM; first; touch hung; wait");
        let bench = start_hung(&scratch);
        let kill = format!("kill -{signal} {}", bench.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        Finished::from(bench.wait_with_output().unwrap()).exits(4).says("stopped on request");
        assert_nothing_runs(&scratch);
    }
}

#[test]
fn a_killed_bench_takes_the_program_with_it() {
    let scratch = with_program("kill $!; touch hung; exec sleep 120");
    let mut bench = start_hung(&scratch);
    bench.kill().and_then(|()| bench.wait()).unwrap();
    assert_nothing_runs(&scratch);
}
