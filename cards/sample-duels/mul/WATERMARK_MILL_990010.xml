<?xml version="1.0" encoding="UTF-8"?>
<CARD_V2 ExportVersion="1">
  <FILENAME text="WATERMARK_MILL_990010" />
  <CARDNAME text="WATERMARK_MILL" />
  <TITLE>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[Watermark Mill]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[Moulin à filigranes]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Wasserzeichenmühle]]></LOCALISED_TEXT>
  </TITLE>
  <MULTIVERSEID value="990010" />
  <ARTID value="990010" />
  <ARTIST name="Cardstock" />
  <CASTING_COST cost="" />
  <FLAVOURTEXT>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[Hold any sheet up to the light, and the river is still in it.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[Regardez une feuille à contre-jour : la rivière y est encore.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Halte ein Blatt ins Licht, und der Fluss ist noch darin.]]></LOCALISED_TEXT>
  </FLAVOURTEXT>
  <TYPE metaname="Land" />
  <EXPANSION value="CST" />
  <RARITY metaname="U" />
  <MANA_ABILITY>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[{T}: The mill gives you {G} or {U}.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[{T} : Le moulin vous donne {G} ou {U}.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[{T}: Die Mühle gibt dir {G} oder {U}.]]></LOCALISED_TEXT>
    <PRODUCES amount="{G/U}" />
  </MANA_ABILITY>
  <AUTHOR><![CDATA[Cardstock]]></AUTHOR>
  <EDITORS><![CDATA[Cardstock]]></EDITORS>
  <DATE><![CDATA[25-12-26]]></DATE>
</CARD_V2>
