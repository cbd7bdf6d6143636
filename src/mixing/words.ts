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

const withoutCodes = without(CODES);

/** "Toxic, corrosive" and "Flam. Liq. 2", but not "Caustic soda", which is a name. */
export function namesOnlyHazards(text: string): boolean {
  return namesHazard(text) && (withoutCodes(text).match(/\p{L}{2,}/gu) ?? []).every(namesHazard);
}

/** As a heading, "Reactivo" is the Spanish for a reagent. */
export const withoutReagents = without('<reactivos?>');

/** These are hazards only above ticks. */
export const headsTickedHazard =
  anyOf(String.raw`<(flam|corr|tox|ox(id)?|react|reactiv[oa]s?|ignitable)>
  ^(cyanide|sul(f|ph)ide|peroxide|mercury|halogen|heavy_metal)s?\W*$`);

/** The heading of a column that gives each substance's hazard. */
export const introducesHazards =
  anyOf(String.raw`danger \brisks?\b compatib allerg signal_wor[dt] pi[ck]togram
  \b(haz(_(mat|class|code|waste))?|ghs|clp|adr|imdg|dg|tdg|nfpa|hmis|whmis|lgk|epa|rcra|ewc|avv|eural)\b
  \b(dot|un|storage|transport)_(class|group|code) \bwaste_codes?\b \bpacking_group abfallschlüssel
  \bun_(no|nr|number|nummer)\b \bh_(codes?|phrases?|statements?|sätze)\b ^(bases?|health|fire|instability)$
  gefahr gefähr lagerklasse gevaar risque riesgo peligr perigo pericol zagroż niebezp опасн 危险 危険`);

const NOTE_WORDS = `note comment remark memo observation info(rmation)? bemerkung(en)? anmerkung(en)?
  notiz(en)? kommentare? remarque commentaire nota observaci[oó]n(es)? comentario opmerking(en)?
  uwagi примечани[ея] 备注 備考`;
const mentionsNotes = anyOf(`<${oneOf(NOTE_WORDS)}s?>`);
const mentionsSafety = anyOf('safety sicherheit handling storage disposal mixing');

/** Not "Safety notes", under which a word that we do not know may be a hazard. */
export function headsNotes(heading: string): boolean {
  const isOfSafety = mentionsSafety(heading) || namesHazard(heading) || introducesHazards(heading);
  return mentionsNotes(heading) && !isOfSafety;
}

/** Too common to show that a column tells of hazards, but enough for a note in a column that does. */
export const hintsAtHazard =
  anyOf(String.raw`\b(acid|alkali|cyanide|sul(f|ph)ide|peroxide|bleach|ammonia)
  \b(bases?|basic|reacts?|fum(es|ing)|fire|burns?|unstable|volatile|warning|caution)\b \bclass_[1-9]
  \bun(known|identified|labell?ed) \b(do_not|don.?t|must_not|never|separate(ly)?)\b`);

const NUMBERED_HAZARDS = `hazard(_(type|category))? risk risque class code ghs pictogram symbol statement
  gefahr peligro danger`;
/** "Hazard 2" and "Subsidiary risk", but not "Risk (1-5)" or "Hazard in lab 2". */
export const headsFurtherHazards =
  anyOf(String.raw`\b(subsid(iary|iaire)?|secondary|secundario|tertiary)\b
  \b(second|third|2nd|3rd|other|additional|further|extra)\b \bsub\.?_(risk|hazard|class) nebengefahr
  ${oneOf(NUMBERED_HAZARDS)}s?[\s#(]{0,2}([2-9]|1\d|\biii?)\)?$`);

const LEVELS = `high medium moderate low severe serious slight minimal mild extreme hoch mittel niedrig
  gering alt[oa] medi[oa] baj[oa]`;
/** A step on a scale, which means nothing without its heading. */
export const namesLevel = anyOf(`^(very_)?${oneOf(LEVELS)}$`);

const CLASS_WORDS = `class classes classification category categories group type family klasse kategorie
  gruppe classe catégorie groupe clase categoría grupo klasa kategoria grupa`;
/** Above names for kinds of substance, which need not be hazards. */
export const headsClasses = anyOf(`<${oneOf(CLASS_WORDS)}s?>`);
