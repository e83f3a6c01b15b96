<?xml version="1.0" encoding="UTF-8"?>
<CARD_V2 ExportVersion="1">
  <FILENAME text="GILT_EDGED_HERON_990002" />
  <CARDNAME text="GILT_EDGED_HERON" />
  <TITLE>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[Gilt-Edged Heron]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[Héron doré sur tranche]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Goldschnittreiher]]></LOCALISED_TEXT>
  </TITLE>
  <MULTIVERSEID value="990002" />
  <ARTID value="990002" />
  <ARTIST name="Cardstock" />
  <CASTING_COST cost="{2}{W/U}{W/U}" />
  <FLAVOURTEXT>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[It stands so still that librarians have tried to shelve it.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[Il bouge si peu que des bibliothécaires ont voulu le ranger.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Er steht so still, dass Bibliothekare ihn schon einsortieren wollten.]]></LOCALISED_TEXT>
  </FLAVOURTEXT>
  <TYPE metaname="Creature" />
  <SUB_TYPE metaname="Bird" />
  <EXPANSION value="CST" />
  <RARITY metaname="U" />
  <POWER value="2" />
  <TOUGHNESS value="4" />
  <STATIC_ABILITY>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[Flying]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[Vol]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Fliegend]]></LOCALISED_TEXT>
    <INTRINSIC characteristic="CHARACTERISTIC_FLYING" />
  </STATIC_ABILITY>
  <STATIC_ABILITY commaspace="1">
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[vigilance]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[vigilance]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Wachsamkeit]]></LOCALISED_TEXT>
    <INTRINSIC characteristic="CHARACTERISTIC_VIGILANCE" />
  </STATIC_ABILITY>
  <HELP title="MORE_INFO_BADGE_TITLE_10" body="MORE_INFO_BADGE_BODY_10" zone="ZONE_ANY" />
  <SFX text="COMBAT_BLUNT_LARGE_ATTACK" power_boundary_min="4" power_boundary_max="-1" />
  <SFX text="COMBAT_BLUNT_SMALL_ATTACK" power_boundary_min="1" power_boundary_max="3" />
  <AUTHOR><![CDATA[Cardstock]]></AUTHOR>
  <EDITORS><![CDATA[Cardstock]]></EDITORS>
  <DATE><![CDATA[25-12-26]]></DATE>
</CARD_V2>
