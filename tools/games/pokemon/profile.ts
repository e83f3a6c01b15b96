import type { SetInfo } from "../../generated/dataset.js";
import { isEmpty, textAt } from "../../util/json/value.js";
import type { Profile } from "../profile.js";
import { basicEnergyType, iconPrefix, type RawCard } from "./card.js";
import { finishOf } from "./details.js";
import { expectedFields } from "./expected-fields.js";
import { printedNumber } from "./names.js";
import { otherNamesOf } from "./spellings.js";

const WITH_REVERSE_HOLO = ["COMMON", "UNCOMMON", "RARE"];

export function profiles(card: RawCard, { era }: SetInfo): Profile[] {
  const [name = "", subtitle] = [textAt(card, "name"), textAt(card, "subtitle")];

  const rarity = textAt(card, "rarity", "designation") ?? "";
  const numerator = textAt(card, "collector_number", "numerator") ?? "";
  const profile: Profile = {
    lang: textAt(card, "lang") ?? "",
    name,
    otherNames: otherNamesOf(name, subtitle, basicEnergyType(card)),
    code: iconPrefix(card),
    number: /^[!?]$/.test(numerator) ? numerator : printedNumber(card),
    total: textAt(card, "collector_number", "denominator"),
    finish: finishOf(card),
    peers: `${textAt(card, "card_type") ?? ""} ${rarity}`,
    setWideVariant: WITH_REVERSE_HOLO.includes(rarity) ? "_ph" : undefined,
    lacks: expectedFields(card, era).flatMap(({ key }) => (isEmpty(card[key]) ? key : [])),
  };
  return [profile];
}
