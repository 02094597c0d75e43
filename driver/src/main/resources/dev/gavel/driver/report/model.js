// The report's data, with each relation listed at both of its ends, and helpers to build elements.

const report = JSON.parse(document.getElementById("data").textContent);
const activities = report.activities;
const definitions = new Map(report.definitions.map((line) => {
  const equals = line.indexOf(" = ");
  return [line.slice(0, equals), line.slice(equals + 3)];
}));

/** Each link runs from the more urgent, or the earlier, activity to the other. */
const links = [];

for (const activity of activities) {
  activity.links = [];
}
report.urgency.forEach((index, place) => { activities[index].urgency = place; });
report.execution.forEach((index, place) => { activities[index].execution = place; });
report.arbiters.forEach((arbiter, index) => {
  arbiter.number = index + 1;
  arbiter.members.forEach((member) => { activities[member].arbiter = arbiter; });
});
for (const to of activities) {
  for (const entry of [...to.rivals, ...to.after]) {
    const kind = !entry.settledBy ? "order" : entry.settledBy === "ARBITER" ? "arbiter" : "conflict";
    const link = { ...entry, kind, from: activities[entry.other], to };
    links.push(link);
    link.from.links.push(link);
    to.links.push(link);
  }
}

function otherEnd(link, activity) {
  return link.from === activity ? link.to : link.from;
}

/** A rule and a method can have one name, so a key says which it is. */
function keyOf(activity) {
  return (activity.isMethod ? "method " : "rule ") + activity.name;
}

function count(number, noun) {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

/** Strings among the children become text nodes, so nothing from the design is read as markup. */
function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) {
      node.addEventListener(name.slice(2), value);
    } else {
      node.setAttribute(name, value);
    }
  }
  for (const child of children.flat(Infinity)) {
    if (child) {
      node.append(child);
    }
  }
  return node;
}

function html(tag, attributes, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

function svg(tag, attributes, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

