<?xml version="1.0" encoding="UTF-8"?>
<CARD_V2 ExportVersion="1">
  <FILENAME text="PAPIER_MACHE_COLOSSUS_990011" />
  <CARDNAME text="PAPIER_MACHE_COLOSSUS" />
  <TITLE>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[Papier-Mâché Colossus]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[Colosse en papier mâché]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Pappmaché-Koloss]]></LOCALISED_TEXT>
  </TITLE>
  <MULTIVERSEID value="990011" />
  <ARTID value="990011" />
  <ARTIST name="Cardstock" />
  <CASTING_COST cost="{6}" />
  <FLAVOURTEXT>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[Invincible, weather permitting.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[Invincible, si le temps le permet.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Unbesiegbar, sofern das Wetter mitspielt.]]></LOCALISED_TEXT>
  </FLAVOURTEXT>
  <TYPE metaname="Artifact" />
  <TYPE metaname="Creature" />
  <SUB_TYPE metaname="Golem" />
  <EXPANSION value="CST" />
  <RARITY metaname="R" />
  <POWER value="*" />
  <TOUGHNESS value="4" />
  <STATIC_ABILITY active_zone="ZONE_ANY">
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[Its power is twice the number of cards that you hold.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[Sa force est le double du nombre de cartes dans votre main.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Seine Stärke ist das Doppelte der Zahl deiner Handkarten.]]></LOCALISED_TEXT>
    <CONTINUOUS_ACTION layer="7A">
      local colossus = EffectSource()
      if colossus then
        colossus:GetCurrentCharacteristics():Power_Set(2 * EffectController():Hand_Count())
      end
    </CONTINUOUS_ACTION>
  </STATIC_ABILITY>
  <SFX text="COMBAT_BLUNT_LARGE_ATTACK" power_boundary_min="4" power_boundary_max="-1" />
  <SFX text="COMBAT_BLUNT_SMALL_ATTACK" power_boundary_min="1" power_boundary_max="3" />
  <AUTHOR><![CDATA[Cardstock]]></AUTHOR>
  <EDITORS><![CDATA[Cardstock]]></EDITORS>
  <DATE><![CDATA[25-12-26]]></DATE>
</CARD_V2>
