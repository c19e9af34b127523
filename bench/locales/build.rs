//! Lists each language's messages with their variables, so that the compiler can check their uses.

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};

fn main() -> Result<(), Box<dyn Error>> {
    let code = catalogue("ENGLISH", "en")? + &catalogue("CZECH", "cs")?;
    Ok(std::fs::write(Path::new(&std::env::var("OUT_DIR")?).join("catalogues.rs"), code)?)
}

fn catalogue(name: &str, folder: &str) -> Result<String, Box<dyn Error>> {
    println!("cargo:rerun-if-changed={folder}");
    let entries = std::fs::read_dir(folder)?.map(|entry| Ok(entry?.path()));
    let mut files = entries.collect::<std::io::Result<Vec<PathBuf>>>()?;
    files.retain(|file| file.extension().is_some_and(|ending| ending == "ftl"));
    files.sort();
    let (mut fluent, mut messages) = (String::new(), BTreeMap::new());
    for file in files {
        let (text, file) = (std::fs::read_to_string(&file)?, file.display());
        let resource = fluent_syntax::parser::parse(text.as_str()).map_err(|(_, errors)| {
            let line = text[..errors[0].pos.start].matches('\n').count() + 1;
            format!("{file}:{line}: {}", errors[0])
        })?;
        for entry in &resource.body {
            let Entry::Message(message) = entry else { continue };
            let (id, mut names) = (message.id.name, BTreeSet::new());
            variables(message.value.as_ref().ok_or(format!("{file}: {id} is empty"))?, &mut names);
            if messages.insert(id.to_owned(), format!("{:?}", Vec::from_iter(names))).is_some() {
                return Err(format!("{file}: {id} is defined twice").into());
            }
        }
        fluent += &text;
        fluent.push('\n');
    }
    let mut code = format!("const {name}_FLUENT: &str = {fluent:?};\n");
    writeln!(
        code,
        "#[allow(dead_code)]\nstatic {name}: [(&str, &[&str]); {}] = [",
        messages.len()
    )?;
    messages.iter().try_for_each(|(id, names)| writeln!(code, "({id:?}, &{names}),"))?;
    Ok(code + "];\n")
}

fn variables<'a>(pattern: &Pattern<&'a str>, names: &mut BTreeSet<&'a str>) {
    for element in &pattern.elements {
        let PatternElement::Placeable { expression } = element else { continue };
        let (Expression::Inline(value) | Expression::Select { selector: value, .. }) = expression;
        if let InlineExpression::VariableReference { id } = value {
            names.insert(id.name);
        }
        if let Expression::Select { variants, .. } = expression {
            variants.iter().for_each(|variant| variables(&variant.value, names));
        }
    }
}
