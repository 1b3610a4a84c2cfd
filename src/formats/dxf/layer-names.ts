import { DEFAULT_MATERIAL } from '../../plan/catalogues/materials';
import { plainName } from '../../plan/words';

/** An external reference puts its own name, up to a dollar sign or a bar, before each layer's. */
const ownName = (name: string): string => name.replace(/^.*[$|]/, '');

/** Lower case and without accents. A capital within a word starts a new one. */
const wordsOf = (name: string): string[] =>
  plainName(ownName(name).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'))
    .normalize()
    .split(/\P{L}+/u);

/** Whether a name has one of these words. `\p{L}*` is written `*`, for languages that join words or inflect them. */
export function anyOf(words: string): (name: string) => boolean {
  const plain = plainName(words).normalize();
  const pattern = new RegExp(`^(?:${plain.trim().replaceAll('*', '\\p{L}*').split(/\s+/).join('|')})$`, 'u');
  return (name) => wordsOf(name).some((word) => pattern.test(word));
}

/** A drawing has few names, and very many things that bear them. */
export function remembered<T>(read: (name: string) => T): (name: string) => T {
  const answers = new Map<string, { value: T }>();
  return (name) => {
    const answer = answers.get(name) ?? { value: read(name) };
    answers.set(name, answer);
    return answer.value;
  };
}

const WHERE =
  '(?:a|s|ex|ext|exterior|external|in|int|interior|internal|inner|outer|outside|inside|new|old|exist|existing|main|dry|fire|curtain|shear|party|stud|brick|block|glass|stone|core|half|side|partition|concrete|arch|prht|full)';

const namesWall = anyOf(`
  ${WHERE}?walls?${WHERE}? *walls? walling wall(?:lines?|hatch|fill) partitions? (?:load)?bearing masonry brickwork blockwork facades? fassaden?
  (?!lein|auf|ge|vor|ein)*wa(?:e)?nd(?:e|en)? vorwand wand(?:innen|aussen|neu|bestand|tragend|schraffur) *mauer(?:n|werk)?
  *schall?en? trockenbau murs? muros? muri muratur[ae] cloisons? voiles? pared(?:es?)? parets? paret[ei] tabiques?
  tabiqueria tramezz[io] alvenarias? *muur *muren *va(?:e)?gg?(?:ar|er|e) *vagg *vegg *væg(?:ge)? *seina(?:t)?
  scian(?:a|y|ki)? sten[ay] zdi zdivo pricky zid(?:ovi|uri)? pereti falak fal duvar(?:lar)?
  стен[аыи]? стін[аи]? перегородк[аи] τοιχ* *[墙牆壁벽]*`);

const namesGlass = anyOf(`
  glass* glas *verglasung curtainwall(?:s|ing)? vorhangfassaden? storefronts? glas(?:wand|waende|wande|fassade|tur|tuer)* glaz* crystal cristal(?:es)? *windows?* *fenster*
  vitr(?:e|es|age|ages) vidrios? vidros? vetr[oi] ventanas? fenetres? finestr[ae] janelas? окн[ао] *[窗窓]* *玻璃* *ガラス*`);

export const namesDoor = anyOf(`
  doors? *tuer(?:en)? (?:innen|aussen|haus)?tur(?:en)? puertas? port[ae]s? deur(?:en)? dorr(?:ar)? drzwi двер[иь] *[门門扉]* ドア`);

/** Said of a wall, these make it something that does not stand on this floor, or something that hangs on it. */
const namesOther = anyOf(`
  stem stemwalls? found foundations? fndn footings? foot fundament* fondations? demo demol* abbruch* abriss* removed?
  dims? dimensions? *bemassung* masse cotes? cotas? cotations? te?xte?s? textos? anno annot* *beschriftung* labels?
  iden tags? symb* notes? sockets? outlets? switch(?:es)? lights? lighting lamps? sconces? racks? mount(?:ed|s)?
  shelf shelves cabinets? units art clocks? signs? signage elec electric* elektr* steckdosen? furn furniture
  ovhd overhead virtual e?light(?:ing)?walls? walllights? elev elevations? ansicht* размер* *标注* *寸法* *文字*`);

const namesFill = anyOf('*hatch* *schraff* patt patterns? hachures? штриховка *填充*');

const namesOtherWork = anyOf(`
  grids? axis axes achsen? raster ejes? floor(?:ing)? flor tiles? paving boden* roofs? dach* ceilings? clng stairs? strs
  treppen? site land* trees? plants? roads? parking title* border frame rahmen defpoints *mobel* moebel* mobili* muebles
  fixt* equip* eqpm sanit* plumb* pipes? ducts? hvac beams? joists? framing slabs? deck* sections? details? pool water`);

/** In the American standard, these letters start the electrical, mechanical, plumbing and telecom layers. */
const isServices = (name: string): boolean => /^[empt]-wall-./i.test(ownName(name));

/** In that standard, a last letter D marks what is to be demolished. */
const isDemolished = (name: string): boolean => /^[a-z]{1,2}(-\w{4})+-d$/i.test(ownName(name));

export type LayerRole = 'wall' | 'wall fill' | 'glass' | 'other' | 'unknown';

/** What a layer's name says that it holds. */
export function roleOf(name: string): LayerRole {
  if (namesOther(name) || isServices(name) || isDemolished(name)) return 'other';
  if (namesWall(name)) return namesFill(name) ? 'wall fill' : 'wall';
  if (namesFill(name)) return 'other';
  if (namesGlass(name)) return 'glass';
  return namesDoor(name) || namesOtherWork(name) ? 'other' : 'unknown';
}

const namesConcrete = anyOf('concrete* conc *beton* hormigon бетон* *混凝土*');
const namesBrick = anyOf('brick* *mauer* masonry *ziegel* *schall?en? ladrillos? briques? кирпич*');

const namesCurtain = anyOf('curt curtain rideaux? cortinas?');

/** From the name of a layer, or of a kind of wall. */
export function guessMaterial(layerName: string): string {
  if (namesGlass(layerName) || (namesCurtain(layerName) && namesWall(layerName))) return 'glass';
  if (namesConcrete(layerName)) return 'concrete';
  if (namesBrick(layerName)) return 'brick';
  return namesDoor(layerName) ? 'door' : DEFAULT_MATERIAL;
}

const namesStairs = anyOf(`
  stair* strs *treppe* escaliers? escaleras? escadas? scala trap(?:pen|pa|por|pe|per)? schody лестниц* *楼梯* *樓梯* *階段* *계단*`);
const namesLift = anyOf(`
  lifts? elev elevators? evtr aufzug* aufzuege? fahrstuhl ascenseurs? ascensor(?:es?|i)? elevador(?:es)? hiss лифт*
  *电梯* *電梯* エレベータ*`);

/** What to call a room that is filled by a layer or block of this name. */
export function shaftNamed(name: string): string | undefined {
  if (namesStairs(name)) return 'Stairs';
  return namesLift(name) ? 'Lift' : undefined;
}
