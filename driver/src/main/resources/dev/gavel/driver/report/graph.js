// The rule graph: a row for each activity, with conflicts as arcs on the left and orderings on the
// right. Rows keep their order, so it stays legible however many there are.

const ROW = 22;
const CHARACTER = 7.3;
const LONGEST_NAME = 44;
const REACH = 150;
const FEW_ROWS = 16;

/** Beyond this many, only the arcs of the chosen activity are drawn. */
const MOST_ARCS = 1500;

function drawGraph(shown, chosen, choose) {
  const rows = new Map(shown.map((activity, row) => [activity, row]));
  const longest = shown.reduce((most, activity) => Math.max(most, activity.name.length), 8);
  const width = Math.ceil((Math.min(longest, LONGEST_NAME) + 5) * CHARACTER);
  const isChosen = (link) => link.from === chosen || link.to === chosen;
  const visible = links.filter((link) => rows.has(link.from) && rows.has(link.to));
  const faint = visible.length > MOST_ARCS ? [] : visible.filter((link) => !isChosen(link));
  const kinds = new Map(chosen?.links.map((link) => [otherEnd(link, chosen), link.kind]));
  const size = [width + 2 * REACH, shown.length * ROW];
  const zoom = shown.length > FEW_ROWS ? 1 : 1.6;
  return svg("svg", { id: "graph", viewBox: `0 0 ${size.join(" ")}`, width: size[0] * zoom },
    svg("g", { class: "others" }, faint.map((link) => drawArc(link, rows, width, false))),
    visible.filter(isChosen).map((link) => drawArc(link, rows, width, true)),
    shown.map((activity, row) => drawNode(
      activity, row, width, activity === chosen ? "chosen" : kinds.get(activity) ?? "", choose)));
}

function drawArc(link, rows, width, isChosen) {
  const side = link.kind === "order" ? 1 : -1;
  const x = side > 0 ? REACH + width : REACH;
  const [from, to] = [link.from, link.to].map((end) => (rows.get(end) + 0.5) * ROW);
  const distance = Math.abs(to - from) / ROW;
  const bulge = x + side * (20 + (REACH * 1.3 - 24) * distance / (distance + 12));
  const arc = svg("path", {
    class: `edge ${link.kind} ${isChosen ? "chosen" : ""}`,
    d: `M${x} ${from}C${bulge} ${from} ${bulge} ${to} ${x} ${to}`,
  });
  const hasWinner = link.settledBy !== "ARBITER" && link.settledBy !== "CALLER";
  return [arc, isChosen && hasWinner &&
    svg("path", { class: `head ${link.kind}`, d: `M${x} ${to}l${side * 8} -4v8z` })];
}

function drawNode(activity, row, width, mark, choose) {
  const name = activity.name.length > LONGEST_NAME
    ? "…" + activity.name.slice(1 - LONGEST_NAME)
    : activity.name;
  const kind = activity.isMethod ? "method" : activity.neverFires ? "starved" : "";
  return svg("g", {
    class: `node ${kind} ${mark}`,
    transform: `translate(${REACH} ${row * ROW})`,
    tabindex: 0,
    role: "button",
    "data-key": keyOf(activity),
    onclick: () => choose(activity),
    onkeydown: (event) => event.key === "Enter" && choose(activity),
  },
  svg("title", {}, keyOf(activity)),
  svg("rect", { y: 2, width, height: ROW - 4, rx: activity.isMethod ? 0 : 8 }),
  svg("text", { class: "name", x: 8, y: 15 }, name),
  activity.arbiter &&
    svg("text", { class: "tag arbiter", x: width - 6, y: 15 }, "A" + activity.arbiter.number));
}

function graphLegend() {
  return [
    html("span", { class: "conflict" }, "Left: conflicts, winner → loser"),
    report.arbiters.length > 0 && html("span", { class: "arbiter" }, "A1: takes turns at arbiter 1"),
    html("span", { class: "order" }, "Right: order, earlier → later"),
    html("i", { class: "faint" }, "Methods are in italics"),
  ];
}

