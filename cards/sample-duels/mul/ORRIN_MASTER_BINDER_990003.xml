<?xml version="1.0" encoding="UTF-8"?>
<CARD_V2 ExportVersion="1">
  <FILENAME text="ORRIN_MASTER_BINDER_990003" />
  <CARDNAME text="ORRIN_MASTER_BINDER" />
  <TITLE>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[Orrin, Master Binder]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[Orrin, maître relieur]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Orrin, Meisterbinder]]></LOCALISED_TEXT>
  </TITLE>
  <MULTIVERSEID value="990003" />
  <ARTID value="990003" />
  <ARTIST name="Cardstock" />
  <CASTING_COST cost="{3}{W}{W}" />
  <SUPERTYPE metaname="Legendary" />
  <TYPE metaname="Creature" />
  <SUB_TYPE metaname="Dwarf" />
  <SUB_TYPE metaname="Artificer" />
  <EXPANSION value="CST" />
  <RARITY metaname="M" />
  <POWER value="3" />
  <TOUGHNESS value="5" />
  <STATIC_ABILITY>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[Each of your creatures that has more toughness than power gets +0/+2.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[Chacune de vos créatures dont l'endurance dépasse la force gagne +0/+2.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Jede deiner Kreaturen mit mehr Widerstandskraft als Stärke erhält +0/+2.]]></LOCALISED_TEXT>
    <FILTER_CONDITION id="1">
      local stats = FilteredCard():GetCurrentCharacteristics()
      return stats:Power_Get() &lt; stats:Toughness_Get()
    </FILTER_CONDITION>
    <FILTER filter_id="0">
      local choice = ClearFilter()
      choice:Add(FE_TYPE, OP_IS, CARD_TYPE_CREATURE)
      choice:Add(FE_CONTROLLER, OP_IS, EffectController())
      choice:Add(FE_LUA_CONDITION, 1, EffectController(), EffectDC())
    </FILTER>
    <CONTINUOUS_ACTION layer="7C" filter_id="0">
      local sturdy = FilteredCard()
      if sturdy then
        sturdy:GetCurrentCharacteristics():Toughness_Add(2)
      end
    </CONTINUOUS_ACTION>
  </STATIC_ABILITY>
  <TRIGGERED_ABILITY>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[When Orrin enters the battlefield, fold two 1/1 white Paper Crane tokens with flying onto the battlefield.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[Quand Orrin arrive sur le champ de bataille, pliez-y deux jetons 1/1 blancs Grue en papier avec le vol.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Wenn Orrin ins Spiel kommt, falte zwei weiße 1/1 Papierkranich-Spielsteine mit Flugfähigkeit ins Spiel.]]></LOCALISED_TEXT>
    <TRIGGER value="ZONECHANGE_END" simple_qualifier="self" to_zone="ZONE_BATTLEFIELD" />
    <RESOLUTION_TIME_ACTION>
      local cranes = 2
      MTG():PutTokensOntoBattlefield("TOKEN_PAPER_CRANE_990012", cranes, EffectController())
    </RESOLUTION_TIME_ACTION>
  </TRIGGERED_ABILITY>
  <TOKEN_REGISTRATION reservation="1" type="TOKEN_PAPER_CRANE_990012" />
  <SFX text="COMBAT_BLUNT_LARGE_ATTACK" power_boundary_min="4" power_boundary_max="-1" />
  <SFX text="COMBAT_BLUNT_SMALL_ATTACK" power_boundary_min="1" power_boundary_max="3" />
  <AUTHOR><![CDATA[Cardstock]]></AUTHOR>
  <EDITORS><![CDATA[Cardstock]]></EDITORS>
  <DATE><![CDATA[25-12-26]]></DATE>
</CARD_V2>
