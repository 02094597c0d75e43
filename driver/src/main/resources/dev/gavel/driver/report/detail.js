// The panel on one activity: when it can fire, what holds it back and why, and its source.

const FEW_LINKS = 4;
const SETTLEMENTS = {
  ATTRIBUTE: "urgency is declared",
  WIRE: "the winner's firing reaches the loser's guard",
  ARBITER: "they take turns",
  CALLER: "the parent must not call both",
  RANK: "urgency is not declared between the two",
};

function describeActivity(activity, choose) {
  const section = (title, test, isOpen) => {
    const found = activity.links.filter(test);
    return found.length > 0 && listLinks(title, found, activity, choose, isOpen);
  };
  const blocks = (link) => link.kind === "conflict" && link.settledBy !== "CALLER";
  return [
    html("h2", {}, activity.isMethod ? "method " : "rule ", html("code", {}, activity.name),
      activity.neverFires && html("span", { class: "badge conflict" }, "never fires"),
      activity.attributes.map((name) => html("span", { class: "badge faint" }, name))),
    html("p", { class: "faint" }, activity.place && `${placeName(activity.place)} · `,
      `urgency ${activity.urgency + 1} · execution ${activity.execution + 1}`,
      ` of ${activities.length}`),
    html("h3", {}, activity.isMethod ? "Ready when" : "Guard"),
    html("div", { id: "guard" }, listTerms(activity.guard)),
    activity.implicit.length > 0 &&
      [html("h3", {}, "Implicit condition"), listTerms(activity.implicit)],
    section("Blocked by", (link) => blocks(link) && link.to === activity, true) ||
      [html("h3", {}, "Blocked by"), html("p", {}, activity.arbiter ? "Only its arbiter." : "Nothing.")],
    activity.arbiter && describeArbiter(activity.arbiter, choose),
    section("Takes turns with", (link) => link.kind === "arbiter", true),
    section("Conflicts with", (link) => link.settledBy === "CALLER", true),
    section("Blocks", (link) => blocks(link) && link.from === activity, false),
    section("Executes after", (link) => link.kind === "order" && link.to === activity, false),
    section("Executes before", (link) => link.kind === "order" && link.from === activity, false),
    activity.omitted > 0 && html("p", { class: "faint" },
      `${count(activity.omitted, "more relation")} left out: -show-rule-rel explains any pair.`),
    describeCalls(activity),
    activity.place && [html("h3", {}, "Source"), quoteDefinition(activity)],
  ];
}

/** Rules come first, and a long list starts folded so that the source stays within reach. */
function listLinks(title, found, activity, choose, isOpen) {
  const cards = found
    .sort((one, other) => otherEnd(one, activity).isMethod - otherEnd(other, activity).isMethod)
    .map((link, place) => describeLink(link, otherEnd(link, activity), choose, isOpen && place < 2));
  const folded = cards.length > FEW_LINKS + 1 ? cards.splice(FEW_LINKS) : [];
  const unfold = (event) => event.target.replaceWith(...folded);
  return [
    html("h3", {}, `${title} (${found.length})`),
    html("div", { "data-section": title }, cards, folded.length > 0 &&
      html("button", { class: "link", type: "button", onclick: unfold }, `${folded.length} more`)),
  ];
}

function listTerms(terms) {
  return terms.length === 0
    ? html("p", {}, "Always.")
    : html("ul", {}, terms.map((term) => html("li", {}, showTerm(term))));
}

/** A name that has a definition opens it, below the term. */
function showTerm(text) {
  const box = html("div", {});
  const parts = text.split(/(%[\w$']+)/).map((part) => {
    if (!definitions.has(part)) {
      return part;
    }
    const name = /^%\d/.test(part) ? part : part.slice(1);
    let opened = null;
    const toggle = () => {
      opened?.remove();
      opened = opened ? null : box.appendChild(
        html("div", { class: "definition" }, showTerm(`${name} = ${definitions.get(part)}`)));
    };
    return html("button", { class: "link term", type: "button", onclick: toggle }, name);
  });
  return fill(box, {}, [html("code", {}, parts)]);
}

function linkTo(activity, choose) {
  const follow = (event) => {
    event.preventDefault();
    choose(activity);
  };
  return html("button", { class: "link", type: "button", onclick: follow }, activity.name);
}

/** The reasons are built when first opened, since an activity can have hundreds of links. */
function describeLink(link, other, choose, isOpen) {
  const first = link.notFirst;
  const gist = link.settledBy
    ? SETTLEMENTS[link.settledBy]
    : first.text ?? link.from.calls[first.secondCall].method;
  const card = html("details", {}, html("summary", {},
    linkTo(other, choose), html("span", { class: "faint" }, " · ", gist.replaceAll("`", ""))));
  const explain = () => card.children.length === 1 && fill(card, {}, explainLink(link));
  card.addEventListener("toggle", explain);
  if (isOpen) {
    card.open = true;
    explain();
  }
  return card;
}

function explainLink({ from, to, notFirst, notSecond }) {
  const isMirrored = notSecond && notFirst.text === notSecond.text &&
    notFirst.firstCall === notSecond.secondCall && notFirst.secondCall === notSecond.firstCall;
  return isMirrored
    ? [explainReason(notSecond, from, to, "cannot share a cycle with")]
    : [explainReason(notFirst, to, from, "cannot precede"),
      notSecond && explainReason(notSecond, from, to, "cannot precede")];
}

function explainReason(reason, first, second, verb) {
  const code = (text) => html("code", {}, text);
  if (reason.text) {
    return html("p", {}, code(first.name), ` ${verb} `, code(second.name), ": ",
      reason.text.replaceAll("`", ""), ".");
  }
  const calls = [first.calls[reason.firstCall], second.calls[reason.secondCall]];
  const quoted = calls.filter((call) => call.place).map(({ place }) =>
    quoteLine(placeName(place), sourceLine(place.file, place.line).trim(), false));
  return [
    html("p", {}, code(calls[0].method), " in ", code(first.name), ` ${verb} `,
      code(calls[1].method), " in ", code(second.name), "."),
    quoted.length > 0 && html("pre", {}, quoted),
  ];
}

function describeArbiter(arbiter, choose) {
  return [
    html("h3", {}, `Arbiter ${arbiter.number}, ${arbiter.policy}`),
    html("ul", { id: "arbiter" }, arbiter.members.map((member, place) =>
      html("li", {}, linkTo(activities[member], choose), " · ", count(arbiter.shares[place], "share")))),
  ];
}

function describeCalls(activity) {
  return [["Acts on", true], ["Reads", false]].map(([title, acts]) => {
    const names = activity.calls.filter((call) => call.acts === acts).map((call) => call.method);
    return names.length > 0 && [html("h3", {}, title), html("code", {}, names.join(", "))];
  });
}

/** Marks the lines of the calls that make a conflict. */
function quoteDefinition(activity) {
  const { file, line, lastLine } = activity.place;
  const marked = new Set();
  for (const link of activity.links.filter((each) => each.settledBy)) {
    const own = link.to === activity
      ? [link.notFirst.firstCall, link.notSecond.secondCall]
      : [link.notFirst.secondCall, link.notSecond.firstCall];
    own.map((index) => activity.calls[index]?.place)
      .filter((place) => place?.file === file)
      .forEach((place) => marked.add(place.line));
  }
  const lines = [];
  for (let number = line; number <= lastLine; number++) {
    lines.push(quoteLine(String(number), sourceLine(file, number), marked.has(number)));
  }
  return html("pre", { id: "source" }, lines);
}

function quoteLine(label, text, isMarked) {
  return html("div", { class: isMarked ? "marked" : "" },
    html("span", { class: "number" }, label), html("span", {}, text));
}

function sourceLine(file, number) {
  return report.sources[file]?.[number] ?? "";
}

function placeName(place) {
  return `${place.file.slice(place.file.lastIndexOf("/") + 1)}:${place.line}`;
}

