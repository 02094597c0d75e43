// The conflict matrix of the module's methods, which is what its parent is scheduled against.

/** Each relation's sign, its colour, its meaning, and the relation with the methods swapped. */
const RELATIONS = {
  BEFORE: ["SB", "order", "takes effect before", "AFTER"],
  AFTER: ["SA", "order", "takes effect after", "BEFORE"],
  BEFORE_RESTRICTED: ["SBR", "order", "takes effect before, and not in one rule with", "AFTER_RESTRICTED"],
  AFTER_RESTRICTED: ["SAR", "order", "takes effect after, and not in one rule with", "BEFORE_RESTRICTED"],
  EITHER: ["E", "arbiter", "can go before or after", "EITHER"],
  EITHER_RESTRICTED: ["ER", "arbiter", "can go before or after, but not in one rule with", "EITHER_RESTRICTED"],
  CONFLICT: ["C", "conflict", "cannot be called in one cycle with", "CONFLICT"],
};

/** A table has the square of this many cells. The filter reaches the other methods. */
const MOST_METHODS = 150;

/** For each method, its relation to each of those with which it is not conflict-free. */
const relations = new Map(report.matrix.methods.map((name) => [name, new Map()]));
for (const { row, column, relation } of report.matrix.cells) {
  const [first, second] = [row, column].map((index) => report.matrix.methods[index]);
  relations.get(second).set(first, RELATIONS[relation][3]);
  relations.get(first).set(second, relation);
}

function drawMatrix(names, chosen, choose) {
  const shown = names.slice(0, MOST_METHODS);
  const cell = (row, column) => {
    const relation = RELATIONS[relations.get(row).get(column)];
    if (!relation) {
      return html("td", {});
    }
    const [sign, colour, meaning] = relation;
    const isChosen = chosen?.[0] === row && chosen[1] === column;
    return html("td", { class: `${colour} ${isChosen ? "chosen" : ""}` }, html("button", {
      type: "button",
      title: `${row} ${meaning} ${column}`,
      "data-key": `${row} ${column}`,
      onclick: () => choose([row, column]),
    }, sign));
  };
  return [
    names.length > shown.length &&
      html("p", { class: "faint" }, `These are the first ${shown.length} of ${names.length}.`),
    html("table", { id: "matrix" },
      html("thead", {}, html("tr", {}, html("th", {}),
        shown.map((name) => html("th", { scope: "col" }, html("span", {}, name))))),
      html("tbody", {}, shown.map((row) => html("tr", {},
        html("th", { scope: "row" }, row), shown.map((column) => cell(row, column)))))),
  ];
}

function matrixLegend() {
  return [
    html("span", { class: "conflict" }, "C: conflict"),
    html("span", { class: "order" }, "SB, SA: row before, after column"),
    html("span", { class: "arbiter" }, "E: either order; the later call wins"),
    html("span", { class: "faint" }, "R: not from one rule · blank: conflict-free"),
  ];
}

function describePair([row, column], choose) {
  const [first, second] = [row, column].map((name) =>
    activities.find((activity) => activity.isMethod && activity.name === name));
  const link = first?.links.find((each) => otherEnd(each, first) === second);
  return [
    html("h2", {}, html("code", {}, row), ` ${RELATIONS[relations.get(row).get(column)][2]} `,
      row === column ? "itself" : html("code", {}, column)),
    link ? explainLink(link) : html("p", {}, row === column
      ? "It has one set of ports, and one call may make calls that another cannot follow."
      : "They write the same state, or a rule or a combinational path comes between them."),
    [...new Set([first, second])].filter((method) => method?.place).map((method) => [
      html("p", {}, linkTo(method, choose), html("span", { class: "faint" }, " · ", placeName(method.place))),
      quoteDefinition(method),
    ]),
  ];
}

