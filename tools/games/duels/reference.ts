import { unique } from "../../util/collections.js";
import { childNamesOf, readTagTable, tableFor, type Table, type TagSpec } from "./tag-table.js";
import type { DuelsAttributes, DuelsValueTypes } from "../../generated/duels.js";

const code = (names: readonly string[]) => names.map((name) => `\`${name}\``).join(", ");

/** The tag table as a page of the manual. */
export function tagReference(): string {
  const { tags, types, dialect2013: old } = readTagTable();
  const entries = (dialect: Table, names: string[]) =>
    names
      .flatMap((name) => {
        const spec = dialect.tags.get(name);
        return spec ? entryOf(name, spec, (tags[name] ?? old.tags[name])?.attributes ?? {}, dialect) : [];
      })
      .join("\n");
  const named = (undocumented: boolean) =>
    Object.keys(tags).filter((name) => (tags[name]?.undocumented ?? false) === undocumented);
  const changes = Object.entries(old.changes).map(([name, { attributes = {}, parents }]) => {
    return `- **\`${name}\`**: ${attributeList(attributes)}.${parents ? ` Also in ${code(parents)}.` : ""}`;
  });
  return [
    "# Duels tags",
    "What `validate` allows in a [Duels card](duels.md), from [`schema/duels-tags.json`](../schema/duels-tags.json). A\nstar marks what is required. An attribute has its [type](#types-of-value) in brackets, unless it takes any text.",
    "## The tags of the 2014 reference",
    entries(tableFor("2014"), named(false)),
    "## Tags known only from real cards",
    "What they are for is inferred from their names and use. Other places and attributes than these are no finding.",
    entries(tableFor("2014"), named(true)),
    "## Types of value",
    "A value that its type does not allow is an error, unless the type says otherwise.",
    typeList(types),
    "## The 2013 dialect",
    `It lacks ${code(old.lacks)}. It has these tags of its own:`,
    entries(tableFor("2013"), Object.keys(old.tags)),
    "Its tags take these further attributes. None is required, even where 2014 requires it.",
    changes.join("\n"),
    "These types differ:",
    typeList(old.types),
  ].join("\n\n");
}

function entryOf(name: string, spec: TagSpec, attributes: DuelsAttributes, dialect: Table): string {
  const { description, parents, content, block, once, requires = [] } = spec;
  const children = unique([...requires, ...childNamesOf(dialect, name)]).map(
    (child) => `\`${child}\`${requires.includes(child) ? "\\*" : ""}`,
  );
  const holds = { none: "", unknown: "", tags: children.join(", "), text: "text", lua: "Lua" }[content];
  const facts = [
    parents.length > 0 && `${once ? "Once in" : "In"} ${code(parents)}.`,
    holds !== "" && `${block === "always" ? "Holds" : "May hold"} ${holds}.`,
    Object.keys(attributes).length > 0 && `Attributes: ${attributeList(attributes)}.`,
  ];
  return [`- **\`${name}\`**. ${description}`, ...facts.flatMap((fact) => (fact ? `  - ${fact}` : []))].join("\n");
}

function attributeList(attributes: DuelsAttributes): string {
  return Object.entries(attributes)
    .map(([name, { type, required }]) => `\`${name}\`${required ? "\\*" : ""}${type === "text" ? "" : ` (${type})`}`)
    .join(", ");
}

function typeList(types: DuelsValueTypes): string {
  return Object.entries(types)
    .flatMap(([name, { form, values, others, lenient, letterCase, toleratesEmpty }]) => {
      if (!form && !values) return [];
      const allowed = [form, values && `${form ? "known are " : ""}${code(values)}`].filter(Boolean).join("; ");
      const notes = [
        letterCase === "ignored" && "Letter case is ignored.",
        letterCase === "tolerated" && "The wrong letter case is only a warning.",
        toleratesEmpty && "An empty value is only a warning.",
        lenient && "A wrong value is only a warning.",
        others === "unusual" && !lenient && "An unlisted value of the right form is only a warning.",
        others === "expected" && "The list is incomplete, so only a near miss is reported.",
      ];
      return [`- **${name}**: ${allowed}.`, ...notes.filter(Boolean)].join(" ");
    })
    .join("\n");
}
