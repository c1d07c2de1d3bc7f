// The HTML report's script. All state is in the address, so every view has a link.
// Text from fonts only ever becomes text nodes.

/**
 * @typedef {{price: string, details: string[], fields: string[][], values_differ: boolean, pictures: [string, number][][]}} Plan
 * @typedef {{name: string, place: string, styles: number, size: string,
 *   stacks: Record<string, keyof typeof VERDICTS>, limits?: string, plan?: Plan}} Family
 * @typedef {{family: number, place: string, style: string, metrics: number, clipping: number,
 *   matrix: number | null, command: string, copies?: string[]}} Font
 * @typedef {{font: number, rule: string, severity: "error" | "warning" | "note", message: number,
 *   help?: number, affects?: number, arguments?: number, advice?: [number, number][], edge?: string,
 *   em?: number, language?: string, stacks?: string[], picture?: number, status?: string,
 *   lettering?: [number, number][], site?: number[]}} Finding
 * @typedef {{apps: string[][], families: Family[], fonts: Font[], findings: Finding[], rules: Record<string, string>,
 *   languages: Record<string, string>, texts: string[], matrices: [number, number, number, boolean][][]}} Data
 * @typedef {Node | string | false | undefined} Child
 */

const PAGE_LENGTH = 100;
const RANK = { error: 0, warning: 1, note: 2 };

const VERDICTS = {
  cut: ["error", "cut"],
  "cut-if-configured": ["warning", "cut if configured"],
  fits: ["ok", "fits"],
};

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @type {Data} */
const data = JSON.parse(byId("data").textContent ?? "");
const form = /** @type {HTMLFormElement} */ (byId("filters"));
const controls = /** @type {HTMLInputElement[]} */ ([...form.elements]);
const familyRows = /** @type {HTMLElement[]} */ ([...byId("family-rows").children]);
const collator = new Intl.Collator(undefined, { numeric: true });
/** The address of the last list, for the link back to it. */
let listAddress = "#";
let drawn = 0;

/**
 * @param {string} tag
 * @param {Record<string, string>} attributes
 * @param {Child[]} children
 */
function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  for (const child of children) if (child) node.append(child);
  return node;
}

/** @param {Record<string, string>} values */
function address(values) {
  return "#" + new URLSearchParams(Object.entries(values).filter(([, value]) => value));
}

/** @param {Font} font */
const familyOf = (font) => data.families[font.family];
/** @param {Font} font */
const titleOf = (font) => `${familyOf(font).name} ${font.style}`.trim();
/** @param {Family} family */
const familyAddress = (family) => address({ family: family.name, in: family.place });
/** @param {Finding} finding */
const keyOf = (finding) => [finding.rule, finding.edge, finding.site?.[0]].filter(Boolean).join(".");
/** @param {Finding} finding */
const findingAddress = (finding) => address({ font: data.fonts[finding.font].place, finding: keyOf(finding) });
/** @param {string} kind */
const badge = (kind) => element("span", { class: `badge ${kind}` }, kind);
/** @type {(count: number, one: string, many?: string) => string} */
const counted = (count, one, many = one + "s") => `${count} ${count === 1 ? one : many}`;
/** @type {(a: Finding, b: Finding) => number} */
const byAmount = (a, b) => (b.em ?? 0) - (a.em ?? 0);
/** @type {(a: Finding, b: Finding) => number} */
const worstFirst = (a, b) =>
  Number(a.status === "fixed") - Number(b.status === "fixed") || RANK[a.severity] - RANK[b.severity] || byAmount(a, b);

const fontWords = data.fonts.map((font) => `${titleOf(font)} ${font.place}`.toLowerCase());
const findingWords = new Map(
  data.findings.map((finding) => [
    finding,
    `${fontWords[finding.font]} ${finding.rule} ${data.texts[finding.message]}`.toLowerCase(),
  ]),
);

/** @param {URLSearchParams} state */
function matching(state) {
  const words = (state.get("q") ?? "").toLowerCase().split(/\s+/).filter(Boolean);
  const [severity, rule, stack, language, status] = ["severity", "rule", "stack", "language", "status"].map((name) =>
    state.get(name),
  );
  /** @param {string} text */
  const hasWords = (text) => words.every((word) => text.includes(word));
  const findings = data.findings.filter(
    (finding) =>
      (!severity || finding.severity === severity) &&
      (!rule || finding.rule === rule) &&
      (!stack || (finding.stacks ?? ["font"]).includes(stack)) &&
      (!language || finding.language === language) &&
      (status ? finding.status === status : finding.status !== "fixed") &&
      hasWords(findingWords.get(finding) ?? ""),
  );
  // A search alone also finds the families that have no findings.
  const onlySearches = !(severity || rule || stack || language || status);
  // One stack's error can stand for another's cut, so a stack alone goes by the verdicts too.
  /** @param {Font} font */
  const isCut = (font) => !(severity || rule || language || status) && familyOf(font).stacks[stack ?? ""]?.startsWith("cut");
  const fonts = data.fonts.filter((font, index) => (onlySearches || isCut(font)) && hasWords(fontWords[index]));
  const families = new Map(fonts.map((font) => [font.family, 0]));
  for (const finding of findings) {
    const family = data.fonts[finding.font].family;
    families.set(family, Math.max(families.get(family) ?? 0, finding.em ?? 0));
  }
  return { findings, families };
}

/** Markup that droidlint drew itself. A gradient's id must be unique in the page. @param {number} index */
function drawing(index) {
  drawn += 1;
  return (byId(`picture-${index}`).textContent ?? "").replace(/(id="|url\(#)/g, `$1p${drawn}`);
}

/** Its message, with each sample drawn in the font: the reader may have none for that script. @param {Finding} finding */
function message(finding) {
  const paragraph = element("p", {});
  let rest = data.texts[finding.message];
  for (const [text, picture] of finding.lettering ?? []) {
    const quoted = `"${data.texts[text]}"`;
    const at = rest.indexOf(quoted);
    if (at < 0) continue;
    const sample = element("span", { class: "sample", role: "img", "aria-label": data.texts[text] });
    sample.innerHTML = drawing(picture);
    paragraph.append(rest.slice(0, at), sample);
    rest = rest.slice(at + quoted.length);
  }
  paragraph.append(rest);
  return paragraph;
}

/** @param {Finding} finding @param {string} title */
function findingHeading(finding, title) {
  return element(
    "div",
    { class: "heading" },
    badge(finding.severity),
    finding.status && badge(finding.status),
    element("a", { href: findingAddress(finding) }, title),
  );
}

/** @param {Finding} finding */
function findingItem(finding) {
  const heading = findingHeading(finding, titleOf(data.fonts[finding.font]));
  heading.append(element("code", { class: "quiet" }, finding.rule));
  return element("li", { class: `is-${finding.status ?? "old"}` }, heading, message(finding));
}

/** A list that shows its findings a page at a time. @param {Finding[]} findings */
function findingList(findings) {
  const list = element("ul", { class: "list" });
  const more = element("button", { type: "button" });
  const showMore = () => {
    list.append(...findings.slice(list.children.length, list.children.length + PAGE_LENGTH).map(findingItem));
    more.textContent = `Show more (${findings.length - list.children.length} left)`;
    more.hidden = list.children.length === findings.length;
  };
  more.addEventListener("click", () => {
    const shown = list.children.length;
    showMore();
    list.children[shown].querySelector("a")?.focus();
  });
  showMore();
  return element("div", {}, list, more);
}

/** @param {Map<number, number>} shown The largest overflow of each family to show. @param {string | null} sort */
function showFamilies(shown, sort) {
  /** @param {HTMLElement} row */
  const index = (row) => Number(row.dataset.family);
  const rows = familyRows.filter((row) => shown.has(index(row)));
  if (sort === "name") rows.sort((a, b) => collator.compare(data.families[index(a)].name, data.families[index(b)].name));
  if (sort === "amount") rows.sort((a, b) => (shown.get(index(b)) ?? 0) - (shown.get(index(a)) ?? 0));
  byId("family-rows").replaceChildren(...rows);
}

/** @param {Finding[]} findings @param {string | null} sort */
function showFindings(findings, sort) {
  /** @type {(a: Finding, b: Finding) => number} */
  const byName = (a, b) => (a.font === b.font ? 0 : collator.compare(fontWords[a.font], fontWords[b.font]));
  findings.sort(sort === "name" ? byName : sort === "amount" ? byAmount : worstFirst);
  byId("findings").replaceChildren(findingList(findings));
}

/** @param {URLSearchParams} state */
function showList(state) {
  listAddress = location.hash || "#";
  for (const control of controls) control.value = state.get(control.name) ?? "";
  const view = state.get("view") === "findings" ? "findings" : "families";
  for (const name of ["families", "findings"]) {
    const tab = byId(`${name}-tab`);
    tab.setAttribute("href", address({ ...Object.fromEntries(state), view: name === "findings" ? name : "" }));
    tab.ariaCurrent = name === view ? "page" : null;
    byId(name).hidden = name !== view;
  }
  const { findings, families } = matching(state);
  byId("count").textContent =
    families.size === 0
      ? "Nothing matches"
      : `${counted(findings.length, "finding")} in ${counted(families.size, "family", "families")}`;
  if (view === "findings") showFindings(findings, state.get("sort"));
  else showFamilies(families, state.get("sort"));
}

/** @param {[string, Child][]} rows @param {Record<string, string>} cell The attributes of the values. */
function pairTable(rows, cell = {}) {
  const cells = rows.map(([name, value]) =>
    element("tr", {}, element("th", { scope: "row" }, name), element("td", cell, value)),
  );
  return element("table", { class: "plain" }, ...cells);
}

/** @param {number} index @param {string} [caption] */
function picture(index, caption) {
  const image = element("div", { role: "img", "aria-label": "The text in its box, with any lost ink in red" });
  image.innerHTML = drawing(index);
  return element("figure", {}, caption && element("figcaption", {}, caption), image);
}

/** A paragraph in which `backticks` mark code. @param {string} line */
function prose(line) {
  return element("p", {}, ...line.split("`").map((part, index) => (index % 2 ? element("code", {}, part) : part)));
}

/** @param {Finding} finding */
function findingCard(finding) {
  const font = data.fonts[finding.font];
  /** @param {number | undefined} index */
  const lines = (index) => (index === undefined ? [] : data.texts[index].split("\n"));
  const heading = findingHeading(finding, finding.rule);
  heading.append(element("span", { class: "quiet" }, data.rules[finding.rule]));
  const card = element("section", { class: `card is-${finding.status ?? "old"}`, tabindex: "-1" }, heading);
  card.dataset.finding = keyOf(finding);
  card.append(message(finding));
  if (finding.status === "fixed") return card;

  if (finding.site) {
    const [, place, source] = finding.site.map((index) => data.texts[index]);
    card.append(element("pre", {}, `${place}\n${source}`));
  }
  const advice = finding.advice?.map(
    ([where, change]) => /** @type {[string, Child]} */ ([data.texts[where], element("code", {}, data.texts[change])]),
  );
  const table = advice && pairTable(advice);
  table?.prepend(element("thead", {}, element("tr", {}, element("th", {}, "To fix it in"), element("th", {}, "set"))));
  card.append(element("div", { class: "sides" }, finding.picture !== undefined && picture(finding.picture), table));
  card.append(...lines(finding.help).map(prose));
  if (finding.site) {
    const sites = lines(finding.site[3]).map((site) => element("li", {}, site));
    card.append(element("details", {}, element("summary", {}, `Shown at ${counted(sites.length, "site")}`), element("ul", {}, ...sites)));
  }
  if (finding.affects !== undefined) {
    const places = element("ul", {}, ...lines(finding.affects).map((place) => element("li", {}, place)));
    card.append(element("details", {}, element("summary", {}, "Everywhere it happens"), places));
  }
  if (finding.arguments !== undefined) card.append(element("pre", {}, font.command + data.texts[finding.arguments]));
  return card;
}

/** One row for each app and one column for each API level. @param {Font} font */
function configTables(font) {
  if (font.matrix === null) return [];
  const configs = data.matrices[font.matrix];
  const levels = [...new Set(configs.map(([, first]) => first))].filter(Boolean).sort((a, b) => a - b);
  if (levels.length === 0) levels.push(configs[0][2]);
  /** @type {Map<number, (number | undefined)[]>} */
  const apps = new Map();
  configs.forEach(([app, first, last], index) => {
    const cells = apps.get(app) ?? levels.map(() => undefined);
    levels.forEach((level, column) => {
      if (level >= first && level <= last) cells[column] = Number(data.texts[font.clipping][index]);
    });
    apps.set(app, cells);
  });
  /** @param {number | undefined} edges */
  const cell = (edges) =>
    edges === undefined
      ? element("span", { class: "badge quiet", title: "Not in the matrix" }, "–")
      : element("span", { class: `badge ${edges ? "error" : "ok"}` }, ["fits", "top", "bottom", "both"][edges]);
  /** @param {[number, (number | undefined)[]][]} rows */
  const table = (rows) => {
    const head = ["Config", ...levels.map((level) => `API ${level}`)].map((name) => element("th", { scope: "col" }, name));
    const body = rows.map(([app, cells]) =>
      element("tr", {}, element("th", { scope: "row" }, data.texts[app]), ...cells.map((edges) => element("td", {}, cell(edges)))),
    );
    const whole = element("table", { class: "configs plain" }, element("thead", {}, element("tr", {}, ...head)), ...body);
    return element("div", { class: "scroll", tabindex: "0", role: "region", "aria-label": "Configs" }, whole);
  };
  const defaults = new Set(configs.filter(([, , , isDefault]) => isDefault).map(([app]) => app));
  const plain = [...apps].filter(([app]) => defaults.has(app));
  const optIns = [...apps].filter(([app]) => !defaults.has(app));
  const cut = optIns.filter(([, cells]) => cells.some(Boolean)).length;
  const summary = element("summary", {}, `With other settings: cut in ${cut} of ${optIns.length}`);
  return [
    element("h3", {}, "Where checked text fits, and where it is cut"),
    plain.length > 0 && table(plain),
    optIns.length > 0 && element("details", plain.length > 0 ? {} : { open: "" }, summary, table(optIns)),
  ];
}

/** @param {Font} font */
function metricTables(font) {
  /** @type {[string, number][]} */
  const fields = JSON.parse(data.texts[font.metrics]);
  const tables = ["head", "hhea", "OS/2"].map((table) =>
    pairTable(
      fields.filter(([name]) => name.startsWith(table)).map(([name, value]) => [name, String(value)]),
      { class: "number" },
    ),
  );
  return fields.length ? [element("h3", {}, "Metrics"), element("div", { class: "metrics" }, ...tables)] : [];
}

/** @param {Plan} plan */
function planParts(plan) {
  const head = ["Field", "Value", "Glyphs custom parameter", "UFO fontinfo key"].map((name) => element("th", { scope: "col" }, name));
  const rows = plan.fields.map((cells) => element("tr", {}, ...cells.map((cell) => element("td", {}, element("code", {}, cell)))));
  const table = element("table", { class: "plain fields" }, element("thead", {}, element("tr", {}, ...head)), ...rows);
  const pairs = plan.pictures.map((pair) =>
    element("div", { class: "sides" }, ...pair.map(([caption, index]) => picture(index, caption))),
  );
  return [
    element("h3", {}, "Plan"),
    prose(`${plan.price}.${plan.values_differ ? " Some styles get less than these values." : ""}`),
    ...plan.details.map((line) => prose(`${line}.`)),
    element("div", { class: "scroll", tabindex: "0", role: "region", "aria-label": "Plan" }, table),
    ...pairs,
  ];
}

/** Its verdicts, its limits and its plan. @param {Family} family */
function answer(family) {
  const verdicts = Object.entries(family.stacks).map(([stack, verdict]) => {
    const [kind, words] = VERDICTS[verdict];
    const title = form.querySelector(`[name=stack] [value="${stack}"]`)?.textContent ?? stack;
    return element("li", {}, element("b", {}, title), element("span", { class: `badge ${kind}` }, words));
  });
  return element(
    "div",
    { class: "answer" },
    element("ul", { class: "verdicts", "aria-label": "Verdicts" }, ...verdicts),
    family.limits && element("p", {}, element("b", {}, "Limits: "), `${family.limits}.`),
    ...(family.plan ? planParts(family.plan) : []),
  );
}

/** @param {Font} font */
function fontPage(font) {
  const findings = data.findings.filter((finding) => data.fonts[finding.font] === font).sort(worstFirst);
  const family = familyOf(font);
  const familyLink = family.styles > 1 && element("a", { href: familyAddress(family) }, `All ${family.styles} styles`);
  return [
    element("h2", { tabindex: "-1" }, titleOf(font)),
    element("p", { class: "quiet" }, font.place, familyLink && " · ", familyLink),
    font.copies && element("p", { class: "quiet" }, `Identical: ${font.copies.join(", ")}`),
    family.styles === 1 && answer(family),
    family.styles === 1 && element("h3", {}, "Findings"),
    ...(findings.length ? findings.map(findingCard) : [element("p", {}, badge("ok"), " No findings.")]),
    ...configTables(font),
    ...metricTables(font),
  ];
}

/** Its styles, and the worst case of each fault among them. @param {Family} family */
function familyPage(family) {
  const fonts = data.fonts.filter((font) => familyOf(font) === family);
  if (fonts.length === 1) return fontPage(fonts[0]);
  const findings = data.findings.filter((finding) => familyOf(data.fonts[finding.font]) === family).sort(worstFirst);
  const styles = fonts.map((font) => {
    const own = findings.filter((finding) => data.fonts[finding.font] === font);
    const current = own.filter((finding) => finding.status !== "fixed");
    const link = element("a", { href: address({ font: font.place }) }, font.style || font.place);
    const statuses = new Set(own.flatMap((finding) => finding.status ?? []));
    const count = element("span", { class: "quiet" }, counted(current.length, "finding"));
    return element("li", { class: "heading" }, badge(current[0]?.severity ?? "ok"), link, count, ...[...statuses].map(badge));
  });
  const worst = findings.filter((finding, index) => findings.findIndex((other) => keyOf(other) === keyOf(finding)) === index);
  const cards = worst.map((finding) => {
    const card = findingCard(finding);
    card.querySelector(".heading")?.append(element("span", { class: "badge" }, data.fonts[finding.font].style));
    return card;
  });
  return [
    element("h2", { tabindex: "-1" }, family.name),
    element("p", { class: "quiet" }, `${family.place} · ${family.size}`),
    answer(family),
    element("h3", {}, "Styles"),
    element("ul", { class: "list metrics" }, ...styles),
    cards.length > 0 && element("h3", {}, "The worst case of each fault"),
    ...cards,
  ];
}

/** What was read of the app, and each cut at its sites. */
function appPage() {
  const findings = data.findings.filter((finding) => finding.site).sort(worstFirst);
  return [
    ...data.apps.flatMap(([path, facts, sites]) => [
      element("h2", { tabindex: "-1" }, `App ${path}`),
      element("p", {}, facts),
      element("p", { class: "quiet" }, sites),
    ]),
    ...(findings.length ? findings.map(findingCard) : [element("p", {}, "No cut was found at the sites that were checked.")]),
  ];
}

/** @param {URLSearchParams} state */
function showDetail(state) {
  const font = data.fonts.find(({ place, copies = [] }) => [place, ...copies].includes(state.get("font") ?? ""));
  const named = data.families.filter(({ name }) => name === state.get("family"));
  const family = named.find(({ place }) => place === state.get("in")) ?? named.at(0);
  const missing = [element("h2", { tabindex: "-1" }, "That font is not in this report")];
  const page = state.has("app") ? appPage() : font ? fontPage(font) : family ? familyPage(family) : missing;
  const detail = byId("detail");
  detail.replaceChildren(element("p", { class: "back" }, element("a", { href: listAddress }, "← Back to the list")));
  for (const part of page) if (part) detail.append(part);
  const card = [...detail.querySelectorAll("section")].find(({ dataset }) => dataset.finding === state.get("finding"));
  window.scrollTo(0, 0);
  (card ?? detail.querySelector("h2"))?.focus();
}

function show() {
  const state = new URLSearchParams(location.hash.slice(1));
  const isDetail = state.has("font") || state.has("family") || state.has("app");
  byId("browse").hidden = isDetail;
  byId("detail").hidden = !isDetail;
  if (isDetail) showDetail(state);
  else showList(state);
}

for (const row of familyRows) {
  row.querySelector("a")?.setAttribute("href", familyAddress(data.families[Number(row.dataset.family)]));
}
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", () => {
  const view = byId("findings").hidden ? "" : "findings";
  const values = Object.fromEntries(controls.map((control) => [control.name, control.value]));
  history.replaceState(null, "", address({ view, ...values }));
  show();
});
window.addEventListener("hashchange", show);
if (data.apps.length > 0 && !location.hash) history.replaceState(null, "", "#app=1");
show();
