//! The job file: who tests which controller.

use crate::input::{Problems, Source, Word};
use crate::record::Job;

use std::path::Path;

#[derive(Default, serde::Deserialize)]
#[serde(deny_unknown_fields)]
struct JobFile {
    format: Option<Word>,
    tester: Option<Word>,
    certificate: Option<Word>,
    organisation: Option<Word>,
    protocol: Option<Word>,
    controller: Option<Word>,
    serial: Option<Word>,
    firmware: Option<Word>,
}

/// What is `given` counts before the file.
pub fn load(given: &Job, path: Option<&Path>) -> Result<Job, Problems> {
    let (mut file, mut problems) = (JobFile::default(), Problems::default());
    if let Some(path) = path {
        let source = Source::read(path)?;
        file = source.yaml_noting(&mut problems).unwrap_or_default();
        problems.keep(file.format.as_ref().map_or(Ok(()), |format| source.check_format(format)));
    }
    let either = |given: &Option<String>, key: Option<Word>| {
        let words = given.as_deref().or(key.as_ref().map(Word::as_str)).map(str::trim);
        words.filter(|words| !words.is_empty()).map(str::to_owned)
    };
    problems.or(Job {
        tester: either(&given.tester, file.tester),
        certificate: either(&given.certificate, file.certificate),
        organisation: either(&given.organisation, file.organisation),
        protocol: either(&given.protocol, file.protocol),
        controller: either(&given.controller, file.controller),
        serial: either(&given.serial, file.serial),
        firmware: either(&given.firmware, file.firmware),
    })
}
