<?xml version="1.0" encoding="UTF-8"?>
<CARD_V2 ExportVersion="1">
  <FILENAME text="READING_ROOM_990009" />
  <CARDNAME text="READING_ROOM" />
  <TITLE>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[Reading Room]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[Salle de lecture]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Lesesaal]]></LOCALISED_TEXT>
  </TITLE>
  <MULTIVERSEID value="990009" />
  <ARTID value="990009" />
  <ARTIST name="Cardstock" />
  <CASTING_COST cost="{2}{G}" />
  <TYPE metaname="Enchantment" />
  <EXPANSION value="CST" />
  <RARITY metaname="R" />
  <TRIGGERED_ABILITY>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[As your upkeep begins, if you hold no more than one card, you may draw two cards and lose 2 life.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[Quand votre entretien commence, si vous avez au plus une carte en main, vous pouvez piocher deux cartes et perdre 2 points de vie.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Wenn dein Versorgungssegment beginnt und du höchstens eine Karte hältst, kannst du zwei Karten ziehen und 2 Lebenspunkte verlieren.]]></LOCALISED_TEXT>
    <TRIGGER value="BEGINNING_OF_PLAYERS_STEP" simple_qualifier="controller">
      return MTG():GetStep() == STEP_UPKEEP and EffectController():Hand_Count() &lt;= 1
    </TRIGGER>
    <MAY always_prompt="1">
      -- The AI reads on while it can spare the life.
      return EffectController():GetLifeTotal() &gt; 8
    </MAY>
    <RESOLUTION_TIME_ACTION>
      local reader = EffectController()
      reader:DrawCards(2)
      reader:LoseLife(2)
    </RESOLUTION_TIME_ACTION>
  </TRIGGERED_ABILITY>
  <AUTHOR><![CDATA[Cardstock]]></AUTHOR>
  <EDITORS><![CDATA[Cardstock]]></EDITORS>
  <DATE><![CDATA[25-12-26]]></DATE>
</CARD_V2>
