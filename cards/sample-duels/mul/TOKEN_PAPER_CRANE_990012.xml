<?xml version="1.0" encoding="UTF-8"?>
<CARD_V2 ExportVersion="1">
  <FILENAME text="TOKEN_PAPER_CRANE_990012" />
  <CARDNAME text="PAPER_CRANE" />
  <TITLE>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[Paper Crane]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[Grue en papier]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Papierkranich]]></LOCALISED_TEXT>
  </TITLE>
  <MULTIVERSEID value="990012" />
  <ARTID value="990012" />
  <ARTIST name="Cardstock" />
  <CASTING_COST cost="" />
  <COLOUR value="W" />
  <TYPE metaname="Creature" />
  <SUB_TYPE metaname="Bird" />
  <EXPANSION value="CST" />
  <RARITY metaname="T" />
  <POWER value="1" />
  <TOUGHNESS value="1" />
  <TOKEN />
  <STATIC_ABILITY>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[Flying]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[Vol]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Fliegend]]></LOCALISED_TEXT>
    <INTRINSIC characteristic="CHARACTERISTIC_FLYING" />
  </STATIC_ABILITY>
  <SFX text="COMBAT_BLUNT_LARGE_ATTACK" power_boundary_min="4" power_boundary_max="-1" />
  <SFX text="COMBAT_BLUNT_SMALL_ATTACK" power_boundary_min="1" power_boundary_max="3" />
  <AUTHOR><![CDATA[Cardstock]]></AUTHOR>
  <EDITORS><![CDATA[Cardstock]]></EDITORS>
  <DATE><![CDATA[25-12-26]]></DATE>
</CARD_V2>
