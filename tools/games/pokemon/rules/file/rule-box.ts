import { EX_IN_NAME } from "../../card.js";
import type { SoundCard } from "../../check-schema.js";
import { isSince, isToday, type Background } from "../../eras.js";
import type { Stage, Tag } from "../../../../generated/pokemon.js";
import { cardRule, entriesOf, hasTag, type FieldProblem } from "../support/card-rule.js";

type Card = Pick<SoundCard, "name" | "tags" | "stage" | "text">;

const OLDER_TAGS: Tag[] = ["EX_UPPER", "GX", "PRISM_STAR", "V", "RADIANT"];
const OLDER_STAGES: Stage[] = ["MEGA", "VMAX", "VSTAR", "V_UNION"];
const PLAIN_STAGES: unknown[] = [undefined, "BASIC", "STAGE1", "STAGE2"];

export const ruleBox = cardRule({
  id: "rule-box",
  severity: "error",
  doc: "A card of today has a rule box exactly when it is tagged `EX_LOWER`. An older Pokémon-EX, GX, V, VMAX, VSTAR, V-UNION, Mega Evolution, Prism Star or Radiant Pokémon has one too. The community sources often lack it, so their cards need none.",
  supersedes: ["tag-fits"],
  reads: ["name", "tags", "stage", "text"],
  *check(card, _file, background) {
    if (background.hasGaps) return;
    const hasBox = entriesOf(card, "RULE_BOX").length > 0;
    const mechanic = OLDER_TAGS.find((tag) => hasTag(card, tag)) ?? OLDER_STAGES.find((it) => it === card.stage);
    if (mechanic === undefined || hasTag(card, "EX_LOWER")) yield* exProblems(card, hasBox, background);
    else if (!hasBox && !isToday(background)) {
      const message = `The card is of the kind ${mechanic}, but has no rule box.`;
      yield { path: ["text"], message, hint: 'Add its rule as the last entry of the text, with "kind": "RULE_BOX".' };
    }
  },
});

function* exProblems(card: Card, hasBox: boolean, background: Background): Iterable<FieldProblem> {
  // The name says whether the tag or the box is wrong.
  const isNamedEx = EX_IN_NAME.test(card.name ?? "");
  if (hasTag(card, "EX_LOWER")) {
    if (hasBox) return;
    const hint = isNamedEx ? "Add the Pokémon ex rule as the last entry of the text." : "Remove the tag.";
    yield { path: [isNamedEx ? "text" : "tags"], message: "The card is tagged EX_LOWER, but has no rule box.", hint };
  } else if (hasBox && isToday(background)) {
    const hint = isNamedEx ? 'Add "EX_LOWER" to its tags.' : "Remove the rule box, or correct its kind.";
    const message = "The card has a rule box, but is not tagged EX_LOWER.";
    yield { path: isNamedEx ? ["tags"] : ["text"], message, hint };
  } else if (hasBox && isSince(background, "black-white") && !card.tags && PLAIN_STAGES.includes(card.stage)) {
    // Before 2011, many plain Pokémon had a rule of their own.
    const hint = 'Add the tag that the rule is for, such as "GX" or "V". Otherwise correct the kind of that text.';
    yield { path: ["tags"], message: "The card has a rule box, but no tag or stage that comes with one.", hint };
  }
}
