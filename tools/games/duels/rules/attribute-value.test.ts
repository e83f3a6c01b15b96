import { card, card2013, inSet, testRule, texts, withAbility } from "../../../testing/duels.js";

const costing = (cost, make = card) => make({ CASTING_COST: `<CASTING_COST cost="${cost}" />` });

testRule("attribute-value", {
  reports: [
    [costing("2G"), /"2G", which is not a mana string. Write symbols in braces/, '"2G"'],
    [costing("{Q}"), /"\{Q\}", which is not/, '"{Q}"'],
    [costing("{G/G}"), /"\{G\/G\}"/, '"{G/G}"'],
    [costing("{G} ", card2013), /has a stray space/, '"{G} "'],
    [card({ RARITY: '<RARITY metaname="P" />' }), /not a rarity. Write C, U, R, M, S, T or L/, '"P"'],
    [card2013({ body: '<COLOUR value="L" />' }), /not a set of colours/, '"L"'],
    [card({ TYPE: '<TYPE metaname="CREATURE" />' }), /wrong letter case. Did you mean "Creature"/, '"CREATURE"'],
    [card({ TYPE: '<TYPE metaname="" />' }), /TYPE has an empty metaname/, '""'],
    [card({ POWER: '<POWER value="two" />' }), /not a power or toughness/, '"two"'],
    [
      withAbility("STATIC", texts({ "en-US": "Hop", "ja-JP": "跳" })),
      /language codes. Did you mean "jp-JA"/,
      '"ja-JP"',
    ],
    [withAbility("STATIC", '<CONTINUOUS_ACTION layer="7F">Croak()</CONTINUOUS_ACTION>'), /not a layer/, '"7F"'],
    [withAbility("TRIGGERED", '<TRIGGER value="TRIGGER_ATTACKING" />'), /Did you mean "ATTACKING"/, '"TRIGGER_'],
    [withAbility("TRIGGERED", '<TRIGGER value="ATTACKING" pre_trigger="yes" />'), /not a boolean/, '"yes"'],
    [withAbility("ACTIVATED", '<COST type="Sacrifise" />'), /Did you mean "Sacrifice"/, '"Sacrifise"'],
  ],
  allows: {
    "every kind of mana": costing("{X}{10}{C}{U/W}{W/U}{2/B}{G/P}"),
    "no cost": costing(""),
    "a choice of mana": withAbility("MANA", '<PRODUCES amount="{W/U/B/R/G}" cost="TAP" />'),
    "a sum for power": card({ POWER: '<POWER value="1+*" />' }),
    "a subtype of two words": card({ body: '<SUB_TYPE metaname="Pond_Dweller" /><SUB_TYPE metaname="Lily-Sitter" />' }),
    "a cost type in any case": withAbility("ACTIVATED", '<COST type="tapself" />'),
    "a count of reservations": card({ body: '<TOKEN_REGISTRATION reservation="4" type="MOSS_TOAD_1" />' }),
    "a declared value": inSet(card({ RARITY: '<RARITY metaname="E" />' }), {
      ownTags: { RARITY: { metaname: ["E"] } },
    }),
  },
  repairs: [
    [costing(" {1} {G} "), card()],
    [
      card({ RARITY: "<RARITY  metaname = 'common'/><!-- c -->" }),
      card({ RARITY: "<RARITY  metaname = 'C'/><!-- c -->" }),
    ],
    [card({ body: '<SUB_TYPE metaname="pond_DWELLER" />' }), card({ body: '<SUB_TYPE metaname="Pond_Dweller" />' })],
    [
      withAbility("STATIC", texts({ "ja-JP": "跳", "EN-us": "Hop" })),
      withAbility("STATIC", texts({ "en-US": "Hop", "jp-JA": "跳" })),
    ],
    [costing("2G"), costing("2G")],
  ],
});
