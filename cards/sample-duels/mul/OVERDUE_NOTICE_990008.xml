<?xml version="1.0" encoding="UTF-8"?>
<CARD_V2 ExportVersion="1">
  <FILENAME text="OVERDUE_NOTICE_990008" />
  <CARDNAME text="OVERDUE_NOTICE" />
  <TITLE>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[Overdue Notice]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[Lettre de rappel]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Mahnschreiben]]></LOCALISED_TEXT>
  </TITLE>
  <MULTIVERSEID value="990008" />
  <ARTID value="990008" />
  <ARTIST name="Cardstock" />
  <CASTING_COST cost="{2}{U}" />
  <TYPE metaname="Sorcery" />
  <EXPANSION value="CST" />
  <RARITY metaname="U" />
  <SPELL_ABILITY>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[Draw three cards. When the next end step begins, you lose 1 life for each card over four in your hand.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[Piochez trois cartes. Quand la prochaine étape de fin commence, vous perdez 1 point de vie par carte au-delà de quatre dans votre main.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Ziehe drei Karten. Wenn das nächste Endsegment beginnt, verlierst du 1 Lebenspunkt für jede Handkarte über vier.]]></LOCALISED_TEXT>
    <RESOLUTION_TIME_ACTION>
      local borrower = EffectController()
      borrower:DrawCards(3)
      MTG():CreateDelayedTrigger(1, nil)
    </RESOLUTION_TIME_ACTION>
  </SPELL_ABILITY>
  <TRIGGERED_ABILITY resource_id="1">
    <TRIGGER value="BEGINNING_OF_STEP">
      local step = MTG():GetStep()
      return step == STEP_END_OF_TURN
    </TRIGGER>
    <RESOLUTION_TIME_ACTION>
      local borrower = EffectController()
      borrower:LoseLife(math.max(borrower:Hand_Count() - 4, 0))
    </RESOLUTION_TIME_ACTION>
    <CLEANUP fire_once="1" />
  </TRIGGERED_ABILITY>
  <AUTHOR><![CDATA[Cardstock]]></AUTHOR>
  <EDITORS><![CDATA[Cardstock]]></EDITORS>
  <DATE><![CDATA[25-12-26]]></DATE>
</CARD_V2>
