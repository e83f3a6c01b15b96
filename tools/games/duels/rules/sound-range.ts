import { cached } from "../../../util/memo.js";
import { listOf } from "../../../util/wording.js";
import { hasType, type DuelsCard } from "../card.js";
import { tagRule } from "./support/card-rule.js";

const BOUNDS = ["power_boundary_min", "power_boundary_max"] as const;
const isCreature = cached((card: DuelsCard) => hasType(card, "TYPE", "Creature"));

export const soundRange = tagRule({
  id: "sound-range",
  severity: "warning",
  name: "SFX",
  doc: "A creature's own `SFX` has both bounds of power, and no `SFX` has a range that is empty.",
  inspect(tag, { card }) {
    const missing = BOUNDS.filter((name) => !tag.attributes.has(name));
    if (missing.length > 0) {
      if (tag.parent !== card.root || !isCreature(card)) return undefined;
      const hint = "They give the range of power at which it plays, where -1 is no limit.";
      return { tag, part: missing[0], message: `This creature's SFX has no ${listOf(missing, "or")}.`, hint };
    }
    const [least, most] = [Number(tag.attributes.get(BOUNDS[0])), Number(tag.attributes.get(BOUNDS[1]))];
    if (!(most >= 0 && least > most)) return undefined;
    const message = `This SFX is for a power from ${least} up to ${most}, so it never plays.`;
    return { tag, part: BOUNDS[1], message, hint: "Swap the bounds, or write -1 for no limit." };
  },
});
