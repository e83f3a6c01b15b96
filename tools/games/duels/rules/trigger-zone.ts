import { listOf, quote } from "../../../util/wording.js";
import { tagRule } from "./support/card-rule.js";

export const triggerZone = tagRule({
  id: "trigger-zone",
  severity: "warning",
  name: "TRIGGER",
  doc: "Only a trigger on a change of zone has `to_zone` or `from_zone`.",
  inspect(tag) {
    const event = tag.attributes.get("value");
    const zones = ["from_zone", "to_zone"].filter((name) => tag.attributes.has(name));
    if (!event || /ZONE|CHANGE_(BEGIN|END)/i.test(event) || zones.length === 0) return undefined;
    return {
      tag,
      part: zones[0],
      isAboutName: true,
      message: `The trigger ${quote(event)} is no change of zone, so it cannot have ${listOf(zones, "or")}.`,
      hint: `Remove ${zones.length > 1 ? "them" : "it"}, or use a trigger such as ZONECHANGE_END.`,
    };
  },
});
