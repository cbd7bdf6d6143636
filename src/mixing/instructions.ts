// What a heading or a cell says about mixing itself, such as "Keep apart" or "Safe to mix".
import { anyOf, oneOf, without } from './patterns.js';

/**
 * What a heading says of each substance that has a "yes" under it.
 * - `alone` is an order, such as "Alone" or "Do not mix".
 * - `apart` is the same, but may stand above classes just as well as above ticks.
 * - `mayNotMix` and `mayMix` are statements, such as "Cannot mix" and "Safe to mix".
 */
export type Instruction = 'alone' | 'apart' | 'mayNotMix' | 'mayMix';

const ALONE = String.raw`\b(alone|on_its_own|own_(container|bottle)|by_itself)\b
  \b(do_not|don.?t|never|no)_(mix|combine)\b incompatib(le|ility|ilities) \breacts_with
  \b(apart|separate)_from \ballein nicht_mischen unverträglich ne_pas_mélanger no_mezclar nie_mieszać`;
const APART = String.raw`^(apart|separate(ly)?|segregate|isolate)\W*$
  \b(keep|store|pack)_(it_)?(apart|separate|isolated) getrennt osobno à_part por_separado`;
/** These count only in a heading. A remark is more often "keep away from light". */
const ALONE_IN_HEADING = String.raw`\baway_from \bavoid\b`;
const APART_IN_HEADING = String.raw`\b(apart|separate(ly)?|separation|isolation|solo)\b segregat`;
const APART_IN_CELL = String.raw`\b(keep|kept|stored|packed|stays?|remains?)_(apart|separate|isolated|segregated)
  \b(collect|dispose|handle|bottle)_(of_)?separately
  \baway_from_(all|every|any|other|acid|base|alkali|oxidi|bleach) \b(segregate|isolate)_from
  \bavoid_(mixing|contact_with) \bnever_mixed`;

/** "Mixed" counts only after "be": what is "not mixed yet" may still be. */
const MIX =
  oneOf(`mix(ing|able)? combin(e|ing|able) shar(e|ing|e?able) blend(ing)? pool(ing)? compatible
  bulk(ing|able) co_m?mingl(e|ing) consolidate (pour|put|store|pack)_(together|with)
  be_(mixed|combined|shared|blended|pooled|bulked|consolidated|co_m?mingled|(poured|put)_(together|with))
  (ver)?misch(en|bar) (ge|ver)mischt_werden mélang(er|eable) être_mélangée? mezcla(r|rse|ble)
  misturar mescolare miscelare mengen mieszać смешивать`);
const NOT = oneOf(`not? non never cannot (ca|do|does|is|wo|must|should|may)n['’]?t
  un(safe|suitable|fit|able) nicht kein pas niet nie não не`);
const ALLOWED = oneOf(
  'allowed permitted possible safe ok(ay)? fine suitable advis(ed|able) recommended',
);
const FORBIDDEN = oneOf(
  'forbidden prohibit(ed)? excluded?_from ban(ned)? unsafe dangerous verboten interdit prohibido',
);
/** "No mixing problems" is no ban. */
const TROUBLE = oneOf('restriction limit problem issue concern risk hazard danger ban');

/** "Cannot mix", "not safe to mix", "must not be mixed" and "mixing forbidden". */
const BAN = `<(${NOT}|${FORBIDDEN})(_(${ALLOWED}|to|be|for|ever)){0,3}_${MIX}>(?!_${TROUBLE})
  <${MIX}_(is_)?(${FORBIDDEN}|${NOT}_${ALLOWED})> <un${MIX}>
  <not_${ALLOWED}_with_others> <do_not_bulk> <(separate|own|dedicated)_(container|bottle|drum) ^isolated$`;
const PERMISSION = String.raw`\b(can|may|${ALLOWED}_(to|for))_(be_)?(mix|shar|combin)
  \b(mix|share?|combin)able \b(mix(ing)?|sharing)_(is_)?${ALLOWED}> ^mischbar\W*$`;
/** "Mix?", "Mixing" and "Risky to mix", but neither "Mix well" nor "Cake mix". */
const QUESTION = `^(mix(ing)?|shar(e|ing)|combine|compatibility|mischen|mezclar|mélanger)>(?!_(well|before|first))
  <to_${MIX}> <(if|when)_mixed> <${NOT}>.{0,40}<${MIX}>`;

/** Any cell that says so keeps its substance alone: "keep separate", or "must not be mixed". */
export const asksAlone = anyOf(`${ALONE} ${APART} ${APART_IN_CELL} ${BAN}`);

/** Above answers it is a permission, and above other words it has classes. */
export const asksIfCompatible = anyOf(String.raw`^compatible(_with_(others?|all))?\W*$`);

const headsAlone = anyOf(`${ALONE} ${ALONE_IN_HEADING}`);
const headsApart = anyOf(`${APART} ${APART_IN_HEADING}`);
const bansMixing = anyOf(BAN);
const allowsMixing = anyOf(PERMISSION);
const asksAboutMixing = anyOf(QUESTION);
const negates = anyOf(`<(${NOT}|without|unless|except|exempt|waived|unnecessary|optional)>`);
const withoutProhibitions = without(`${BAN} ${ALONE}`);
const withoutYesOrNo = without('<yes>.{1,12}<no> <no>.{1,12}<yes>');

export function instructionIn(heading: string): Instruction | undefined {
  if (headsAlone(heading)) return 'alone';
  if (headsApart(heading)) return 'apart';
  if (bansMixing(heading)) return 'mayNotMix';
  return allowsMixing(heading) ? 'mayMix' : undefined;
}

/**
 * Whether a "yes" under a heading could mean either that a substance may mix or that it may not.
 * That is so under "Mixing", and where more words may turn an instruction round: "Need not be alone".
 */
export function cutsBothWays(heading: string): boolean {
  const instruction = instructionIn(heading);
  if (!instruction) return asksAboutMixing(heading);
  const rest = withoutYesOrNo(withoutProhibitions(heading));
  return negates(rest) || (instruction !== 'mayMix' && allowsMixing(rest));
}
