//! The keys that a site file marks as assumed.

use super::reader::SiteReader;
use crate::input::{Problems, Word, fold, meant_or};
use pzs_locales::text;
use pzs_model::table::Assumed;
use serde_json::Value;

pub fn assumed(reader: &mut SiteReader, words: &[Word]) -> Assumed {
    let mut paths = Vec::new();
    // The file has been read once already, so its problems are known.
    let tree = words.first().and_then(|_| reader.source.yaml_noting(&mut Problems::default()));
    collect(&tree.unwrap_or(Value::Null), "", &mut paths);
    let folded: Vec<_> = paths.iter().map(|path| fold(path)).collect();
    let known = |word: &Word| {
        let typed = fold(word.as_str());
        folded.iter().position(|path| *path == typed).map(|at| paths[at].clone()).or_else(|| {
            let remedy = meant_or(
                word.as_str(),
                paths.iter().map(String::as_str),
                text!("site-no-such-key-help"),
            );
            reader.refuse(word, text!("site-no-such-key", word), remedy)
        })
    };
    Assumed(words.iter().filter_map(known).collect())
}

/// The path of every key, and of every name in a list: `equipment.door_contact`.
fn collect(tree: &Value, above: &str, paths: &mut Vec<String>) {
    match tree {
        Value::Object(entries) => {
            for (key, value) in entries {
                paths.push(format!("{above}{key}"));
                collect(value, &format!("{above}{key}."), paths);
            }
        }
        Value::Array(items) => {
            paths.extend(
                items.iter().filter_map(Value::as_str).map(|name| format!("{above}{name}")),
            );
        }
        _ => {}
    }
}
