//! Reads the words of a site file, and notes every problem on the way.

use crate::input::bounds::{MAX_NAME_LENGTH, MAX_NAMES};
use crate::input::{Mistake, Problems, Source, Word, closest, fold, list, quantity};
use pzs_locales::ToText;
use pzs_model::site::Direction;
use pzs_model::units::Speed;
use pzs_time::Time;

/// Each method that returns `None` has noted why.
pub struct SiteReader<'a> {
    pub source: &'a Source,
    pub problems: Problems,
}

impl SiteReader<'_> {
    pub fn refuse<T>(&mut self, word: &Word, cause: impl ToText, remedy: impl ToText) -> Option<T> {
        self.note(word, cause, remedy);
        None
    }

    pub fn note(&mut self, word: &Word, cause: impl ToText, remedy: impl ToText) {
        self.problems.push(self.source.problem_at(word, cause, remedy));
    }

    /// For a key whose value is missing or empty, and so has no word to point at.
    pub fn refuse_key<T>(
        &mut self,
        key: &str,
        cause: impl ToText,
        remedy: impl ToText,
    ) -> Option<T> {
        let starts = |line: &str| fold(line).starts_with(&format!("{key}:"));
        let line = self.source.text().lines().position(starts).unwrap_or(0) + 1;
        self.problems.push(self.source.problem_on_line(line, cause, remedy));
        None
    }

    pub fn value<T>(&mut self, word: &Word, parse: fn(&str) -> Result<T, Mistake>) -> Option<T> {
        match parse(word.as_str()) {
            Ok(value) => Some(value),
            Err(Mistake { cause, remedy }) => self.refuse(word, cause, remedy),
        }
    }

    /// `None` also for a key that is left out.
    pub fn optional<T>(
        &mut self,
        word: &Option<Word>,
        parse: fn(&str) -> Result<T, Mistake>,
    ) -> Option<T> {
        self.value(word.as_ref()?, parse)
    }

    pub fn time_above_zero(&mut self, word: &Word) -> Option<Time> {
        match self.value(word, quantity::time)? {
            Time::ZERO => {
                self.refuse(word, "this time cannot be zero", "give the time that is set")
            }
            time => Some(time),
        }
    }

    pub fn speed(&mut self, word: &Word) -> Option<Speed> {
        match self.value(word, quantity::speed)? {
            speed if speed.kmh >= 1.0 => Some(speed),
            _ => self.refuse(word, format!("no train runs at {word}"), "give at least 1 km/h"),
        }
    }

    pub fn direction(&mut self, word: &Word) -> Option<Direction> {
        self.one_of(word, "direction", &Direction::BOTH, Direction::name)
    }

    /// The names that a list defines.
    pub fn names<'w>(
        &mut self,
        noun: &str,
        words: impl IntoIterator<Item = &'w Word>,
    ) -> Vec<String> {
        let mut names: Vec<String> = Vec::new();
        for word in words {
            let name = word.as_str();
            if names.len() == MAX_NAMES {
                let remedy = format!("the limit is {MAX_NAMES} in one list");
                self.note(word, format!("this {noun} is one too many"), remedy);
                break;
            } else if fold(name).is_empty() || name.contains(char::is_control) {
                self.note(word, format!("this {noun} has no usable name"), "write it on one line");
            } else if name.chars().count() > MAX_NAME_LENGTH {
                let remedy = format!("the limit is {MAX_NAME_LENGTH} characters");
                self.note(word, format!("the name of this {noun} is too long"), remedy);
            } else if names.iter().any(|earlier| fold(earlier) == fold(name)) {
                let remedy = "name each one once; letter case and accents do not tell names apart";
                self.note(word, format!("{noun} `{name}` is here twice"), remedy);
            }
            names.push(name.to_owned());
        }
        names
    }

    /// The index of the name that `word` refers to.
    pub fn find(&mut self, word: &Word, noun: &str, names: &[String]) -> Option<usize> {
        position(word.as_str(), names).or_else(|| {
            let remedy = format!("the site has {}", list(names));
            self.refuse(word, format!("{noun} `{word}` is not in this site"), remedy)
        })
    }

    /// The indices of a list of references, none of them repeated.
    pub fn find_all(&mut self, words: &[Word], noun: &str, names: &[String]) -> Option<Vec<usize>> {
        let mut found = Vec::new();
        for word in words {
            match self.find(word, noun, names) {
                Some(index) if found.contains(&index) => {
                    self.note(word, format!("{noun} `{word}` is here twice"), "name it once");
                }
                index => found.extend(index),
            }
        }
        (found.len() == words.len()).then_some(found)
    }

    /// One of the bench's own words.
    pub fn one_of<T: Copy>(
        &mut self,
        word: &Word,
        noun: &str,
        choices: &[T],
        name: impl Fn(T) -> &'static str,
    ) -> Option<T> {
        let names: Vec<_> = choices.iter().map(|&choice| name(choice)).collect();
        self.keyword(word, noun, &names).map(|index| choices[index])
    }

    pub fn keyword(&mut self, word: &Word, noun: &str, names: &[&str]) -> Option<usize> {
        let typed = fold(word.as_str()).replace([' ', '-'], "_");
        names.iter().position(|name| *name == typed).or_else(|| {
            let remedy = match closest(&typed, names.iter().copied()) {
                Some(meant) => format!("did you mean `{meant}`?"),
                None => format!("there are {}", list(names)),
            };
            self.refuse(word, format!("there is no {noun} `{word}`"), remedy)
        })
    }

    pub fn some_of<T: Copy>(
        &mut self,
        words: &[Word],
        noun: &str,
        choices: &[T],
        name: fn(T) -> &'static str,
    ) -> Vec<T> {
        let mut chosen: Vec<T> = Vec::new();
        for word in words {
            match self.one_of(word, noun, choices, name) {
                Some(choice) if chosen.iter().any(|&earlier| name(earlier) == name(choice)) => {
                    self.note(word, format!("{noun} `{word}` is here twice"), "name it once");
                }
                choice => chosen.extend(choice),
            }
        }
        chosen
    }
}

pub fn position(name: &str, names: &[String]) -> Option<usize> {
    let name = fold(name);
    names.iter().position(|known| fold(known) == name)
}

/// Every value, or nothing if one is missing. Unlike `collect`, it visits them all.
pub fn every<T>(values: impl Iterator<Item = Option<T>>) -> Option<Vec<T>> {
    values.collect::<Vec<_>>().into_iter().collect()
}
