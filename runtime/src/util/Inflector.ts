// English plurals and singulars. Associations name their methods with these, so their quirks are Ext's.
import { upperFirst } from '../class/plain'
import { ordinalSuffix } from '../lang/text'

type Rule = [RegExp, string]

function inflect(word: string, rules: Rule[]): string {
  const rule = Inflector.isTransnumeral(word) ? undefined : rules.find(([pattern]) => pattern.test(word))
  return rule ? word.replace(...rule) : word
}

export const Inflector = {
  plurals: [
    [/^(p)erson$/i, '$1eople'],
    [/^((?:wo)?m)an$/i, '$1en'],
    [/^(child)$/i, '$1ren'],
    [/^(criteri|phenomen)on$/i, '$1a'],
    [/^(gen)us$/i, '$1era'],
    [/^(corp)us$/i, '$1ora'],
    [/^(ox)$/i, '$1en'],
    [/(quiz)$/i, '$1zes'],
    [/([ml])ouse$/i, '$1ice'],
    [/(matr|vert|append)(?:ix|ex)$/i, '$1ices'],
    [/(eau)$/i, '$1x'],
    [/^(antenna|formula|nebula|vertebra|vita)$/i, '$1e'],
    [/^([fgt])oo(t|se|th)$/i, '$1ee$2'],
    [/(alumn|cact|foc|fung|nucle|radi|stimul|syllab|termin|octop|vir)us$/i, '$1i'],
    [/(ax|test)is$/i, '$1es'],
    [/sis$/i, 'ses'],
    [/(x|ch|ss|sh|bus|alias|status|buffalo|tomato|potato)$/i, '$1es'],
    [/([^aeiouy]|qu)y$/i, '$1ies'],
    [/(?:([^f])fe|([lr])f)$/i, '$1$2ves'],
    [/(curricul|memorand|[ti])um$/i, '$1a'],
    [/s?$/i, 's'],
  ] as Rule[],

  singulars: [
    [/(p)eople$/i, '$1erson'],
    [/^((?:wo)?m)en$/i, '$1an'],
    [/^(child)ren$/, '$1'],
    [/^(criteri|phenomen)a$/i, '$1on'],
    [/^(gen|corp)[eo]ra$/i, '$1us'],
    [/^(ox)en/i, '$1'],
    [/(address)$/i, '$1'],
    [/(quiz)zes$/i, '$1'],
    [/(matr|append)ices$/i, '$1ix'],
    [/(eau)x$/i, '$1'],
    [/^(antenna|formula|nebula|vertebra|vita)e$/i, '$1'],
    [/^([fgt])ee(t|se|th)$/i, '$1oo$2'],
    [/(vert|ind)ices$/i, '$1ex'],
    [/(alumn|cact|foc|fung|nucle|radi|stimul|syllab|termin|octop|vir)i$/i, '$1us'],
    [/(cris|ax|test|analys|paralys|ellips|oas|bas|diagnos|parenthes|prognos|synops|thes)es$/i, '$1is'],
    [/(shoe|movie|hive|tive)s$/i, '$1'],
    [/(series|news)$/i, '$1'],
    [/(alias|status|bus|o|x|ch|ss|sh)es$/i, '$1'],
    [/([ml])ice$/i, '$1ouse'],
    [/([^aeiouy]|qu)ies$/i, '$1y'],
    [/([lr])ves$/i, '$1f'],
    [/([^f])ves$/i, '$1fe'],
    [/(curricul|memorand|[ti])a$/i, '$1um'],
    [/s$/i, ''],
  ] as Rule[],

  uncountable: 'sheep fish series species money rice information equipment grass mud offspring deer means'.split(' '),

  /** Adds a rule, ahead of the others. */
  plural: (pattern: RegExp, replacement: string): void => void Inflector.plurals.unshift([pattern, replacement]),
  singular: (pattern: RegExp, replacement: string): void => void Inflector.singulars.unshift([pattern, replacement]),
  clearPlurals: (): void => void (Inflector.plurals = []),
  clearSingulars: (): void => void (Inflector.singulars = []),
  isTransnumeral: (word: string): boolean => Inflector.uncountable.includes(word),
  pluralize: (word: string): string => inflect(word, Inflector.plurals),
  singularize: (word: string): string => inflect(word, Inflector.singulars),
  classify: (word: string): string => upperFirst(Inflector.singularize(word)),
  ordinalize: (number: number | string): string => number + ordinalSuffix(parseInt(String(number))),
}
