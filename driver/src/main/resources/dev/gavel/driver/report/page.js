// The page's state and controls. The address names what is chosen, so it can be shared.

const FEW_METHODS = 12;
const element = (id) => document.getElementById(id);
const byKey = new Map(activities.map((activity) => [keyOf(activity), activity]));
const state = { view: "rules", activity: null, pair: null };

/** To begin with, the rule that has most to explain. */
function mostBlocked() {
  const weight = (activity) => (activity.isMethod ? -1 : activity.rivals.length);
  return activities.reduce((best, next) => (weight(next) > weight(best) ? next : best), activities[0]);
}

function readAddress() {
  const address = new URLSearchParams(location.hash.slice(1));
  const pair = [address.get("row"), address.get("column")];
  state.view = address.has("methods") ? "methods" : "rules";
  state.pair = relations.get(pair[0])?.has(pair[1]) ? pair : null;
  state.activity = byKey.get("rule " + address.get("rule")) ??
    byKey.get("method " + address.get("method")) ?? state.activity ?? mostBlocked();
}

function go(address) {
  location.hash = new URLSearchParams(address).toString();
  follow();
}

function chooseActivity(activity) {
  go({ [activity.isMethod ? "method" : "rule"]: activity.name });
}

function choosePair([row, column]) {
  go({ methods: "", row, column });
}

function replace(id, ...children) {
  element(id).replaceChildren();
  fill(element(id), {}, children);
}

/** A wide interface would bury the rules, so its methods show only if they compete with one. */
function isBystander(activity) {
  return report.matrix.methods.length > FEW_METHODS && activity.isMethod &&
    activity !== state.activity &&
    !activity.links.some((link) => link.settledBy && link.settledBy !== "CALLER");
}

function showOverview() {
  const focused = document.activeElement?.dataset?.key;
  const wanted = element("filter").value.trim().toLowerCase();
  const isGraph = state.view === "rules";
  const candidates = isGraph
    ? report[element("order").value].map((index) => activities[index])
    : report.matrix.methods;
  const isIdle = isGraph ? isBystander : (name) => relations.get(name).size === 0;
  const idle = candidates.filter(isIdle).length;
  const shown = candidates.filter((each) => (wanted
    ? (each.name ?? each).toLowerCase().includes(wanted)
    : element("all").checked || !isIdle(each)));
  element("order").hidden = !isGraph;
  element("all").parentElement.hidden = idle === 0;
  replace("all-label", `Show ${count(idle, "method")} ${isGraph ? "blocking no rule" : "free of conflict"}`);
  replace("legend", isGraph ? graphLegend() : matrixLegend());
  const { scrollLeft, scrollTop } = element("view");
  replace("view", shown.length === 0 ? html("p", { class: "faint" }, "Nothing to show.")
    : isGraph ? drawGraph(shown, state.activity, chooseActivity)
      : drawMatrix(shown, state.pair, choosePair));
  element("view").scrollTo(scrollLeft, scrollTop);
  if (focused) {
    element("view").querySelector(`[data-key="${CSS.escape(focused)}"]`)?.focus();
  }
}

let followed = null;

function follow() {
  if (followed === location.hash) {
    return;
  }
  followed = location.hash;
  readAddress();
  element("show-rules").setAttribute("aria-pressed", state.view === "rules");
  element("show-methods").setAttribute("aria-pressed", state.view === "methods");
  showOverview();
  element("view").querySelector(".node.chosen")?.scrollIntoView({ block: "nearest" });
  const hint = (text) => html("p", { class: "faint" }, text);
  replace("detail", state.view === "rules"
    ? state.activity ? describeActivity(state.activity, chooseActivity) : hint("There are no rules.")
    : state.pair ? describePair(state.pair, chooseActivity) : hint("Choose a cell to see its cause."));
  element("detail").scrollTop = 0;
}

function summary() {
  const rules = activities.filter((activity) => !activity.isMethod);
  const starved = rules.filter((rule) => rule.neverFires).length;
  const isPartial = activities.some((activity) => activity.omitted > 0);
  return [
    count(rules.length, "rule") + (starved > 0 ? ` (${starved} never firing)` : ""),
    count(report.matrix.methods.length, "method"),
    (isPartial ? "at least " : "") + count(links.filter((link) => link.settledBy).length, "conflict"),
    count(report.arbiters.length, "arbiter"),
  ].join(" · ");
}

document.title = `Schedule of ${report.module}`;
replace("title", report.module);
replace("summary", summary());
for (const id of ["filter", "order", "all"]) {
  element(id).addEventListener("input", showOverview);
}
element("show-rules").addEventListener("click", () => (state.activity ? chooseActivity(state.activity) : go({})));
element("show-methods").addEventListener("click", () => go({ methods: "" }));
window.addEventListener("hashchange", follow);
follow();
