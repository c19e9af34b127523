// Talking to the bench.

import { $, button, html, put } from "./dom.js";
import { own, t } from "./words.js";

const PATIENCE = 5000;

export async function get(path, patience = PATIENCE) {
  const response = await fetch(`api/${path}`, { signal: AbortSignal.timeout(patience) });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

export function tell(words) {
  const notice = $("#notice");
  const close = button("✕", () => tell(null), { "aria-label": t("page-close") });
  put(notice, html("p", {}, words), close).hidden = !words;
}

/** Gives the refusal to `refused`, and says whether the bench took the command. */
export async function order(command, refused = tell) {
  tell(null);
  try {
    const response = await fetch("api/command", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(command),
      signal: AbortSignal.timeout(PATIENCE),
    });
    if (!response.ok) refused(response.status === 409 ? own(await response.json()) : await response.text());
    return response.ok;
  } catch {
    refused(t("page-no-answer"));
    return false;
  }
}
