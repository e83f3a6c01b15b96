import { iconPrefix, isAltSet } from "../../card.js";
import { tidy } from "../../tidy.js";
import { contrast } from "../support/explain-dissent.js";
import { fact } from "../support/facts.js";
import { majorityRule } from "../support/set-rule.js";

export const setImprint = majorityRule({
  id: "set-imprint",
  severity: "error",
  doc: "A card has the icon and the denominator that most of its set has, alt sets aside. Numbers with letters, such as TG01, have a denominator of their own.",
  supersedes: ["secret-rarity"],
  factsOf({ card, file }) {
    if (isAltSet(file.set)) return [];
    const icon = fact("The set's code on the icon is", iconPrefix(card), "set_icon");
    if (!card.collector_number) return [icon];
    const { numerator, denominator } = card.collector_number;
    const series = `${icon.value ?? ""} ${/^[A-Z]*/i.exec(numerator)?.[0] ?? ""}`;
    return [icon, { ...fact("The denominator is", denominator, "collector_number"), topic: series, fold: tidy }];
  },
  explain(odd, usual, share) {
    const [ours, theirs] = contrast(odd, usual);
    return {
      message: `${odd.label} ${ours}, but ${theirs} on ${share} cards of this set.`,
      hint: "Correct it, or move the card to the set that it is from.",
    };
  },
});
