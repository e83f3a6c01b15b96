<?xml version="1.0" encoding="UTF-8"?>
<CARD_V2 ExportVersion="1">
  <FILENAME text="PROOFREADERS_LENS_990007" />
  <CARDNAME text="PROOFREADERS_LENS" />
  <TITLE>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[Proofreader's Lens]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[Loupe du correcteur]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Lupe des Korrektors]]></LOCALISED_TEXT>
  </TITLE>
  <MULTIVERSEID value="990007" />
  <ARTID value="990007" />
  <ARTIST name="Cardstock" />
  <CASTING_COST cost="{2}" />
  <FLAVOURTEXT>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[It finds the error only once the ink is dry.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[Elle ne trouve l'erreur qu'une fois l'encre sèche.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Sie findet den Fehler erst, wenn die Tinte trocken ist.]]></LOCALISED_TEXT>
  </FLAVOURTEXT>
  <TYPE metaname="Artifact" />
  <EXPANSION value="CST" />
  <RARITY metaname="R" />
  <ACTIVATED_ABILITY>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[{T}, Put the top card of your library on the bottom: You gain 1 life for each three cards in your hand.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[{T}, mettez la carte du dessus de votre bibliothèque au-dessous : Vous gagnez 1 point de vie par groupe de trois cartes dans votre main.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[{T}, lege die oberste Karte deiner Bibliothek nach unten: Du erhältst 1 Lebenspunkt für je drei Karten auf deiner Hand.]]></LOCALISED_TEXT>
    <COST type="TapSelf" />
    <COST type="Generic">
      <PREREQUISITE>
        return EffectController():Library_Count() ~= 0
      </PREREQUISITE>
      <RESOLUTION_TIME_ACTION>
        local top = EffectController():Library_GetNth(0)
        if top then
          top:PutOnBottomOfLibrary()
        end
      </RESOLUTION_TIME_ACTION>
    </COST>
    <RESOLUTION_TIME_ACTION>
      local reader = EffectController()
      reader:GainLife(math.floor(reader:Hand_Count() / 3))
    </RESOLUTION_TIME_ACTION>
    <AI_AVAILABILITY type="window" window_step="end_of_turn" window_turn="their_turn" />
  </ACTIVATED_ABILITY>
  <AUTHOR><![CDATA[Cardstock]]></AUTHOR>
  <EDITORS><![CDATA[Cardstock]]></EDITORS>
  <DATE><![CDATA[25-12-26]]></DATE>
</CARD_V2>
