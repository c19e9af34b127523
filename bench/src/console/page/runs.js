// Earlier runs, with their protocols.

import { $, html, put } from "./dom.js";
import { get } from "./link.js";
import { badge, t, tally } from "./words.js";

const PROTOCOL = "protocol.html";

const link = (folder, file, label, attributes) =>
  html("a", { href: `runs/${encodeURIComponent(folder)}/${file}`, target: "_blank", ...attributes }, label);

export const protocolLink = (folder) =>
  link(folder, PROTOCOL, t("page-open-protocol"), { class: "button protocol" });

function entry({ folder, files, results }) {
  const remarks = results
    ? [results.simulated && t("page-simulated"), !results.complete && t("page-not-complete")]
    : [t("page-no-protocol-yet")];
  return html("li", {},
    results && html("p", { class: "spread" },
      html("b", {}, `${results.site} · ${results.started.slice(0, 16).replace("T", " ")}`), badge(results.verdict)),
    html("p", { class: "dim" }, [folder, ...remarks].filter(Boolean).join(" · ")),
    results && tally(results.counts),
    html("p", { class: "controls" }, files.map((file) => (file === PROTOCOL ? protocolLink(folder) : link(folder, file, file)))));
}

export function runs() {
  let listed = null;
  return async ({ phase, run }) => {
    const key = $("#runs").hidden ? null : `${phase} ${run.number}`;
    if (key === listed || !(listed = key)) return;
    try {
      const all = await get("runs", 60000);
      const none = t("page-no-runs");
      put($("#runs"), all.length ? html("ul", {}, all.map(entry)) : html("p", { class: "dim" }, none));
    } catch {
      listed = null;
    }
  };
}
