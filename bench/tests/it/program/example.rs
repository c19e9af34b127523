//! The manual's controller in C.

use super::{bench, verdicts};
use crate::support::{Finished, Scratch, checkout};
use std::process::Command;

fn read(path: &str) -> String {
    std::fs::read_to_string(checkout(path)).unwrap()
}

fn compiled(source: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("crossing.c", source);
    scratch.write("site.yaml", read("docs/controller/site.yaml"));
    let mut compiler = Command::new("cc");
    compiler.args(["-std=c99", "-O2", "-Wall", "-Wextra", "-pedantic", "-Werror"]);
    compiler.args(["-o", "crossing", "crossing.c"]).current_dir(scratch.path(""));
    Finished::from(compiler.output().unwrap()).exits(0);
    scratch
}

#[test]
#[ignore = "needs a C compiler"]
fn the_controller_in_c_passes_the_whole_catalogue_and_random_traffic() {
    let scratch = compiled(&read("docs/controller/crossing.c"));
    bench(&scratch, "run --site site.yaml --out run", "./crossing").exits(0);
    assert!(verdicts(&scratch, "run").iter().filter(|it| *it == "pass").count() > 50);
    bench(&scratch, "explore --site site.yaml --time 5h", "./crossing").exits(0);
}

#[test]
#[ignore = "needs a C compiler"]
fn the_mistake_that_the_manual_suggests_is_caught() {
    let (right, wrong) = ("#define ANNULMENT (240000 * MS)", "#define ANNULMENT (24000 * MS)");
    let scratch = compiled(&read("docs/controller/crossing.c").replace(right, wrong));
    bench(&scratch, "run --site site.yaml --fail-fast", "./crossing").exits(1);
}

#[test]
fn the_page_quotes_the_controller_as_it_is() {
    let page = read("docs/controller.md");
    let quoted = page.split_once("```c\n").unwrap().1.split_once("```").unwrap().0;
    assert!(read("docs/controller/crossing.c").contains(quoted));
}
