//! `pzs-bench steps`

use crate::input::Problem;
use crate::procedure::steps::{reference, suggestions};
use pzs_locales::{Lang, text};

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
        let (_, step) = suggestions(&words, args.lang, None).into_iter().next().unwrap_or_default();
        Problem::new(text!("no-step-has-words", words), text!("nearest-step", step))
    })?;
    super::print(&page);
    Ok(0)
}
