//! A few SVG shapes. Their looks are in the protocol's style sheet, by class.

use crate::report::escape::escape;
use std::ops::Range;

#[derive(Default)]
pub struct Svg(String);

impl Svg {
    pub fn path(&mut self, class: &str, outline: &str) {
        if !outline.is_empty() {
            self.0 += &format!(r#"<path class="{class}" d="{outline}"/>"#);
        }
    }

    pub fn line(&mut self, class: &str, from: (f64, f64), to: (f64, f64)) {
        self.path(class, &format!("M{:.1} {:.1}L{:.1} {:.1}", from.0, from.1, to.0, to.1));
    }

    pub fn rect(&mut self, class: &str, x: Range<f64>, y: Range<f64>) {
        self.path(
            class,
            &format!("M{:.1} {:.1}H{:.1}V{:.1}H{0:.1}z", x.start, y.start, x.end, y.end),
        );
    }

    pub fn circle(&mut self, class: &str, x: f64, y: f64, radius: f64) {
        self.0 += &format!(r#"<circle class="{class}" cx="{x:.1}" cy="{y:.1}" r="{radius}"/>"#);
    }

    pub fn text(&mut self, class: &str, x: f64, y: f64, words: &str) {
        self.0 +=
            &format!(r#"<text class="{class}" x="{x:.1}" y="{y:.1}">{}</text>"#, escape(words));
    }

    /// `draw` draws around y = 0, and that is moved down to `y`.
    pub fn lowered(&mut self, y: f64, draw: impl FnOnce(&mut Self)) {
        self.0 += &format!(r#"<g transform="translate(0 {y:.1})">"#);
        draw(self);
        self.0 += "</g>";
    }

    pub fn finish(self, width: f64, height: f64, title: &str) -> String {
        let (title, shapes) = (escape(title), self.0);
        format!(
            r#"<svg viewBox="0 0 {width:.0} {height:.0}" role="img" aria-label="{title}">{shapes}</svg>"#
        )
    }
}

/// About how wide the words come out.
pub fn width(words: &str) -> f64 {
    words.chars().count() as f64 * 4.7
}

/// Cut in the middle, since names differ at their ends.
pub fn shortened(words: &str, most: usize) -> String {
    let letters: Vec<_> = words.chars().collect();
    if letters.len() <= most {
        return words.to_owned();
    }
    let (head, tail) = (&letters[..most / 2], &letters[letters.len() - (most - 1) / 2..]);
    head.iter().chain(&['…']).chain(tail).collect()
}

/// Gives each stretch the first row in which it touches no other.
#[derive(Default)]
pub struct Rows(Vec<Vec<Range<f64>>>);

impl Rows {
    pub fn place(&mut self, stretch: Range<f64>) -> usize {
        let apart = |other: &Range<f64>| other.end <= stretch.start || stretch.end <= other.start;
        let row = self.0.iter().position(|row| row.iter().all(apart)).unwrap_or(self.0.len());
        if row == self.0.len() {
            self.0.push(Vec::new());
        }
        self.0[row].push(stretch);
        row
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }
}
