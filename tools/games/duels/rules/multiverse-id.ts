import { quote } from "../../../util/wording.js";
import { tagRule } from "./support/card-rule.js";

const LARGEST = 2 ** 31 - 1;

export const multiverseId = tagRule({
  id: "multiverse-id",
  severity: "warning",
  only: "2014",
  name: "MULTIVERSEID",
  doc: "In the 2014 dialect, `MULTIVERSEID` is a whole number that fits 32 bits.",
  inspect(tag) {
    const id = tag.attributes.get("value")?.trim();
    if (!id || (/^-?\d+$/.test(id) && Math.abs(Number(id)) <= LARGEST)) return undefined;
    const message = `MULTIVERSEID is ${quote(id)}, which is not a number that fits 32 bits.`;
    return {
      tag,
      part: "value",
      message,
      hint: `The modders' deck builder complains of it. Use one up to ${LARGEST}.`,
    };
  },
});
