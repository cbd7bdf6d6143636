// The words that tell of hazards and of classes.
import { anyOf, oneOf } from './patterns.js';

/** A hazard by its name or its code, in a cell or in a heading. Most are stems, for the sake of compounds. */
export const HAZARDS = String.raw`hazard dangerous flammab combustib pyrophoric explosi oxidi[sz] (?<!anti_)oxidant
  corrosi caustic toxi[cnq] poison irritant harmful harmless carcinogen radioactiv reactiv halogenated
  entzünd entflamm brennbar brandförder oxidierend ätzend giftig toxisch reizend comburant comburente
  inflamable infiammabil tóxic łatwopal żrąc utleniaj toksyczn 易燃 氧化剂 腐蚀 有毒 引火性 腐食 酸化性
  ^(acid(s|ic)?|alkali(s|ne)?|säuren?|laugen?|danger|gefahr)$
  \b(eu)?h[234]\d\d[dfi]{0,2}\b \bghs_0\d\b \bun_\d{4}\b`;
export const namesHazard = anyOf(HAZARDS);

/** The heading of a column that gives each substance's hazard. */
export const introducesHazards =
  anyOf(String.raw`danger \brisks?\b compatib allerg signal_wor[dt] pi[ck]togram
  \b(ghs|clp|adr|imdg|dg|tdg|nfpa|hmis|whmis|lgk)\b \b(dot|un|storage)_(class|group|code)
  \bun_(no|nr|number|nummer)\b \bh_(codes?|phrases?|statements?|sätze)\b ^(bases?|health|fire|instability)$
  gefahr gefähr lagerklasse gevaar risque riesgo peligr perigo pericol zagroż niebezp опасн 危险 危険`);

const CLASS_WORDS = `class classes classification category categories group type family klasse kategorie
  gruppe classe catégorie groupe clase categoría grupo klasa kategoria grupa`;
/** Above names for kinds of substance, which need not be hazards. */
export const headsClasses = anyOf(`<${oneOf(CLASS_WORDS)}s?>`);
