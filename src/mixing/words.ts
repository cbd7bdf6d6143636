// The words that tell of hazards and of classes.
import { CODES } from './codes.js';
import { anyOf, oneOf, without } from './patterns.js';

/** A hazard by its name or its code, in a cell or in a heading. Most are stems, for the sake of compounds. */
const HAZARDS = String.raw`hazard dangerous flammab combustib pyrophoric explosi oxidi[sz] (?<!anti_)oxidant
  corrosi caustic toxi[cnq] poison irritant harmful harmless carcinogen radioactiv halogenated
  (?<!grado_)reactiv(?!at|ac|ar|ier|os?_de>)
  entzünd entflamm brennbar brandförder oxidierend ätzend giftig toxisch reizend comburant comburente
  inflamable infiammabil tóxic łatwopal żrąc utleniaj toksyczn 易燃 氧化剂 腐蚀 有毒 引火性 腐食 酸化性
  ^(acid(s|ic)?|alkali(s|ne)?|säuren?|laugen?|danger|gefahr)$
  ${CODES}`;
export const namesHazard = anyOf(HAZARDS);

/** As a heading, "Reactivo" is the Spanish for a reagent. */
export const withoutReagents = without('<reactivos?>');

/** These are hazards only above ticks. */
export const headsTickedHazard =
  anyOf(String.raw`<(flam|corr|tox|ox(id)?|react|reactiv[oa]s?|ignitable)>
  ^(cyanide|sul(f|ph)ide|peroxide|mercury|halogen|heavy_metal)s?\W*$`);

/** The heading of a column that gives each substance's hazard. */
export const introducesHazards =
  anyOf(String.raw`danger \brisks?\b compatib allerg signal_wor[dt] pi[ck]togram
  \b(haz|hazmat|ghs|clp|adr|imdg|dg|tdg|nfpa|hmis|whmis|lgk|epa|rcra|ewc|avv|eural)\b
  \b(dot|un|storage|transport)_(class|group|code) \bwaste_codes?\b \bpacking_group abfallschlüssel
  \bun_(no|nr|number|nummer)\b \bh_(codes?|phrases?|statements?|sätze)\b ^(bases?|health|fire|instability)$
  gefahr gefähr lagerklasse gevaar risque riesgo peligr perigo pericol zagroż niebezp опасн 危险 危険`);

const NOTE_WORDS = `note comment remark memo observation info(rmation)? bemerkung(en)? anmerkung(en)?
  notiz(en)? kommentare? remarque commentaire nota observaci[oó]n(es)? comentario opmerking(en)?
  uwagi примечани[ея] 备注 備考`;
/** "Notes" and "Other remarks". Under "Safety notes", a word that we do not know may be a hazard. */
export const headsNotes = anyOf(
  String.raw`^((other|additional|general|extra)_)?${oneOf(NOTE_WORDS)}s?\W*\d?$`,
);

/** Too common to show that a column tells of hazards, but enough for a note in a column that does. */
export const hintsAtHazard =
  anyOf(String.raw`\b(acid|alkali|cyanide|sul(f|ph)ide|peroxide|bleach|ammonia)
  \b(bases?|basic|reacts?|fum(es|ing)|fire|burns?|unstable|volatile|warning|caution)\b \bclass_[1-9]`);

/** "Hazard 2" and "Subsidiary risk", but not "Risk (1-5)" or "Hazard in lab 2". */
export const headsFurtherHazards = anyOf(String.raw`\b(subsidiary|secondary|second|third|2nd|3rd)\b
  \b(other|additional|further|extra)\b \bsub_(risk|hazard|class) nebengefahr
  (hazard|risk|class|code|ghs|pictogram|symbol|statement|gefahr|peligro|danger)s?[\s#(]{0,2}([2-9]|\biii?)\)?$`);

const LEVELS = `high medium moderate low severe serious slight minimal mild extreme hoch mittel niedrig
  gering alt[oa] medi[oa] baj[oa]`;
/** A step on a scale, which means nothing without its heading. */
export const namesLevel = anyOf(`^(very_)?${oneOf(LEVELS)}$`);

const CLASS_WORDS = `class classes classification category categories group type family klasse kategorie
  gruppe classe catégorie groupe clase categoría grupo klasa kategoria grupa`;
/** Above names for kinds of substance, which need not be hazards. */
export const headsClasses = anyOf(`<${oneOf(CLASS_WORDS)}s?>`);
