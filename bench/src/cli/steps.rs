//! `pzs-bench steps`

use crate::input::Problem;
use crate::procedure::steps::{reference, suggestions};
use pzs_locales::Lang;

/// List the steps that a procedure can use
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  pzs-bench steps
  pzs-bench steps boom
  pzs-bench steps --lang cs výstraha")]
pub struct Args {
    /// Only steps with these words, in either language
    words: Vec<String>,
    /// The language of the steps
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    lang: Lang,
}

pub fn run(args: Args) -> anyhow::Result<u8> {
    let words = args.words.join(" ");
    let page = reference(args.lang, &words).ok_or_else(|| {
        let nearest = suggestions(&words, args.lang, None)
            .first()
            .map_or(String::new(), |(_, step)| format!("the nearest is {step}; "));
        Problem::new(
            format!("no step has the words `{words}`"),
            format!("{nearest}leave the words out to see all"),
        )
    })?;
    super::print(&page);
    Ok(0)
}
