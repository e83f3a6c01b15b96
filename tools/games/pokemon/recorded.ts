// These lists are part of the dataset's format. A field that they lack goes on record under its name.

const OF_CARD = `name card_type lang size back set_icon artists.text artists.list collector_number.full
  collector_number.numerator collector_number.denominator collector_number.numeric rarity.designation rarity.icon
  foil.type foil.mask stamps print_run subtitle level subtype regulation_mark copyright.text copyright.year tags stage
  evolves_from stage_text hp types weakness.types weakness.operator weakness.amount resistance.types resistance.operator
  resistance.amount retreat flavor_text`;
const OF_ENTRY = ["kind", "name", "text", "cost", "damage.amount", "damage.suffix"];
const OF_EXPORT = `ext.tcgl.longFormID ext.tcgl.archetypeID ext.tcgl.reldate images.tcgl.tex.front images.tcgl.tex.foil
  images.tcgl.tex.etch images.tcgl.png.front images.tcgl.png.foil images.tcgl.png.etch images.tcgl.jpg.front`;

export const recorded = {
  usual: [
    ...OF_CARD.split(/\s+/),
    ...[0, 1, 2, 3].flatMap((at) => OF_ENTRY.map((field) => `text.${at}.${field}`)),
    ...OF_EXPORT.split(/\s+/),
  ],
  ids: ["ext.tcgl.cardID", "ext.tcgl.key"],
};
