// What the bench asks of a person.

import { $, button, html, refresh, write } from "./dom.js";
import { order } from "./link.js";
import { own, t } from "./words.js";

/** A new prompt takes no answer for this many milliseconds, so that a double tap answers only one. */
const SETTLING = 400;

function form({ id, text, expects, unit }) {
  const field = (name, label, more) => html("input", { name, "aria-label": label, placeholder: label, autocomplete: "off", ...more });
  const remark = field("remark", t("page-remark"), { maxlength: 1000 });
  const value = field("value", t("page-reading"), { inputmode: "decimal" });
  const doubt = field("doubt", t("page-uncertainty"), { inputmode: "decimal" });
  const refusal = html("p", { class: "refusal" });
  const send = (reply) => order({ answer: { id, reply, remark: remark.value } }, (why) => write(refusal, why));
  const answer = (label, reply, kind) => button(label, () => send(reply), { class: kind, value: reply });
  const reading = () => (doubt.value.trim() ? `${value.value} ± ${doubt.value}` : value.value);
  $("#prompt").onsubmit = (event) => {
    event.preventDefault();
    if (expects === "number") send(reading());
  };
  const answers = {
    done: answer(`✓ ${t("page-done")}`, "done", "primary"),
    yes_or_no: [answer(`✓ ${t("page-yes")}`, "yes", "primary"), answer(`✗ ${t("page-no")}`, "no", "primary")],
    number: html("button", { class: "primary", value: "reading" }, t("page-confirm")),
  };
  const buttons = html("fieldset", { disabled: true }, answers[expects], answer(t("page-cannot-do"), "cannot"));
  setTimeout(() => (buttons.disabled = false), SETTLING);
  return [
    html("h2", { id: "question" }, own(text)),
    expects === "number" && html("p", { class: "reading" }, value, "±", doubt, unit),
    remark, refusal, buttons,
  ];
}

export function prompt() {
  const title = document.title;
  return ({ prompt }) => {
    $("#prompt").hidden = !prompt;
    document.title = prompt ? `❓ ${own(prompt.text)}` : title;
    refresh($("#prompt"), prompt?.id ?? null, () => prompt && form(prompt));
  };
}
