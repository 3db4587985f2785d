import { attempt, call, refresher } from "./api.js";
import { crookedButton, mountSight, skipButton } from "./demo.js";
import { dialoguePanel, zoneQuery } from "./dialogue.js";
import { button, card, hint, html, onChange, replace, row, table } from "./dom.js";
import { capital, clock } from "./format.js";
import { statusCard } from "./status.js";

/** @param {Sighting[] | null} rows */
function sightingsTable(rows) {
  if (!rows?.length) {
    return hint(rows ? "None yet. Each mark adds one." : "This board does not list its sightings.");
  }
  return table("Sightings", ["By", "Bearing", "Elevation", "Residual"], rows.map((each) => [
    capital(each.by), `${each.azimuth}°`, `${each.elevation}°`,
    each.residual ? `${each.residual}°${each.left_out ? ", left out" : ""}` : "–",
  ]));
}

/** @param {string} id @param {About} about @returns {View<Detail>} */
export function commissionView(id, about) {
  const [status, sight] = [statusCard({ withAdvice: false }), mountSight()];
  const dialogue = dialoguePanel(id, sight.element);
  const steps = about.steps.map((step) => html("input", { type: "checkbox", value: step, checked: true }));

  /** @param {string[]} chosen */
  const begin = (chosen) => attempt(async () =>
    dialogue.take(await call(`trackers/${id}/setup?${zoneQuery()}`, { body: { steps: chosen } })));

  const start = html("div", { hidden: true },
    html("fieldset", { class: "row" }, html("legend", {}, "Steps"),
      ...steps.map((box) => html("label", { class: "check" }, box, capital(box.value)))),
    row(button("Start", () => begin(steps.filter((box) => box.checked).map((box) => box.value)), { class: "primary" }),
      button("Sightings only", () => begin(["sightings"]))));
  const crooked = html("div", {}, hint("To try setup, start again with a mount that has no site, a base that leans, "
    + "zeros that are out, and a motor wired backwards. Its switches cannot be pressed by hand."), row(crookedButton(id)));
  const demo = card("Demo", crooked, row(skipButton(id)));
  demo.hidden = true;

  const [sightings, fits] = [html("div"), html("div")];
  const listSightings = refresher(async () => replace(sightings, sightingsTable((await call(`trackers/${id}/sightings`)).rows)));
  const showFits = onChange((/** @type {[Fit[], string | undefined]} */ [all, zone]) => replace(fits, all.length
    ? table("Fits", ["Time", "Sightings", "Residual", "Model"],
      all.map((fit) => [clock(fit.utc, zone).slice(0, 5), fit.sightings, `${fit.residual}°`, fit.verdict]))
    : hint("None lately. Each sighting starts one.")));

  return {
    element: html("div", { class: "columns" },
      html("div", {}, card("Guided setup", dialogue.element, start)),
      html("div", {}, demo, status.element, card("Sightings", sightings), card("Fits", fits))),
    show(detail) {
      [status, sight, dialogue].forEach((part) => part.show(detail));
      start.hidden = crooked.hidden = detail.setup?.running ?? false;
      demo.hidden = !detail.demo;
      listSightings(JSON.stringify([detail.fits[0], detail.sky_version, detail.setup?.running]));
      showFits([detail.fits, detail.demo?.zone]);
    },
  };
}
