// Both languages. The bench serves the messages from its Fluent files.

import { html } from "./dom.js";
import MESSAGES from "./messages.js";

export let lang = "en";

export function speak(language) {
  lang = document.documentElement.lang = language;
}

/** The id must be a literal: that is how the bench finds which messages to serve. */
export const t = (id, values) => MESSAGES[id][lang].replace(/\{(\w+)\}/g, (_, name) => values[name]);

/** The bench gives its words in both. */
export const own = (text) => text?.[lang] ?? "";

export const number = (value, decimals = 0) => value.toFixed(decimals).replace(".", t("page-decimal-mark"));

export function duration(seconds) {
  const whole = Math.max(Math.round(seconds), seconds > 0 ? 1 : 0);
  const minutes = Math.round(whole / 60);
  if (whole < 60) return `${whole} s`;
  if (whole < 600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** The gravest first. */
const VERDICTS = {
  fail: () => `✗ ${t("verdict-fail")}`,
  error: () => `! ${t("verdict-error")}`,
  inconclusive: () => `? ${t("verdict-inconclusive")}`,
  not_run: () => `○ ${t("verdict-not-run")}`,
  pass: () => `✓ ${t("verdict-pass")}`,
  not_applicable: () => `– ${t("verdict-not-applicable")}`,
};

export function badge(verdict, count) {
  return html("span", { class: `badge ${verdict}` }, `${VERDICTS[verdict]()}${count ? `: ${count}` : ""}`);
}

export const tally = (counts) =>
  html("p", { class: "tally" },
    Object.keys(VERDICTS).filter((it) => counts[it]).map((it) => badge(it, counts[it])));
