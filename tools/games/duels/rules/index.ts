import type { Rule } from "../../rule.js";
import type { DuelsCard } from "../card.js";
import { aiAvailability } from "./ai-availability.js";
import { attributeValue } from "./attribute-value.js";
import { cardName } from "./card-name.js";
import { cost } from "./cost.js";
import { creditDate } from "./credit-date.js";
import { credits } from "./credits.js";
import { dialect } from "./dialect.js";
import { duration } from "./duration.js";
import { emptyBlock } from "./empty-block.js";
import { englishText } from "./english-text.js";
import { equalCards } from "./equal-cards.js";
import { garbledText } from "./garbled-text.js";
import { languageFolder } from "./language-folder.js";
import { languageOrder } from "./language-order.js";
import { layout } from "./layout.js";
import { lua } from "./lua.js";
import { misplacedTag } from "./misplaced-tag.js";
import { missingAttribute } from "./missing-attribute.js";
import { missingTag } from "./missing-tag.js";
import { multiverseId } from "./multiverse-id.js";
import { needlessColour } from "./needless-colour.js";
import { overridden } from "./overridden.js";
import { path } from "./path.js";
import { powerToughness } from "./power-toughness.js";
import { reference } from "./reference.js";
import { repeatedTag } from "./repeated-tag.js";
import { sameFilename } from "./same-filename.js";
import { soundRange } from "./sound-range.js";
import { strayPower } from "./stray-power.js";
import { strayText } from "./stray-text.js";
import { tokenRegistration } from "./token-registration.js";
import { triggerZone } from "./trigger-zone.js";
import { unclosedCdata } from "./unclosed-cdata.js";
import { unknownAttribute } from "./unknown-attribute.js";
import { unknownTag } from "./unknown-tag.js";
import { unusedDefinition } from "./unused-definition.js";
import { unusualValue } from "./unusual-value.js";

export const rules: Rule<DuelsCard>[] = [
  path,
  layout,
  dialect,
  misplacedTag,
  missingTag,
  repeatedTag,
  missingAttribute,
  attributeValue,
  strayText,
  lua,
  powerToughness,
  reference,
  duration,
  cost,
  aiAvailability,
  creditDate,

  unknownTag,
  unknownAttribute,
  unusualValue,
  emptyBlock,
  cardName,
  languageOrder,
  englishText,
  garbledText,
  unclosedCdata,
  strayPower,
  needlessColour,
  multiverseId,
  unusedDefinition,
  triggerZone,
  soundRange,
  credits,

  languageFolder,
  sameFilename,

  tokenRegistration,
  overridden,
  equalCards,
];
