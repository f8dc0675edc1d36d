// Gives an ES class what Ext adds to it: names, aliases, prototype values, configs and mixins.
import { isLegacy } from '../edition'
import { toolkit } from '../project'
import type { Foreign, Options } from '../types'
import type { Class } from './Base'
import { builtinMethods } from './config'
import { declareConfigs, declareValues } from './members'
import { extendHooksOf, mixInto, onExtended } from './mixins'
import { toList } from './plain'
import { platformOverrides } from './platform'
import { publish, registerClass } from './registry'

export interface Declaration {
  alternateClassName?: string | string[]
  alias?: string | string[]
  xtype?: string | string[]
  mixins?: Foreign[] | Options
  /** Configs with their defaults. Each gets a getter and a setter, unless the class has its own. */
  config?: object
  cachedConfig?: object
  eventedConfig?: object
  /** Configs whose name the class also uses for a plain property, so that they get no ES accessor. */
  withoutAccessor?: string[]
  /** Values on the prototype. One that names an inherited config sets its default. */
  values?: object
  platformConfig?: Record<string, Options>
  /** Ext's statics belong to one class; these reach subclasses too. */
  inheritableStatics?: string[]
}

export interface BuiltinDeclaration extends Declaration {
  /** Registers the names for one toolkit only, where the other gives them to another class. */
  toolkit?: 'classic' | 'modern'
  /** Names that the runtime acts on without a member on this class, such as what an owner reads from its child. */
  readElsewhere?: string[]
  /**
   * Configs that need no code, because they change neither what a user can do nor what application code observes: hints
   * to Ext's own layout and rendering, buffer sizes, animation and hover delays, theme decoration, and names that Ext
   * JS 6.2 ignores too. Leave out any other that the runtime ignores, so that the compiler reports it as a gap.
   */
  moot?: string[]
  /** Methods that application code can call, but that the runtime does not call where Ext would. Overrides are gaps. */
  uncalled?: string[]
  /** How the class departs from Ext's, for the reference page. */
  differs?: string
}

/** Declares a class of the application. Call it from the class's first static block. */
export function define(cls: Class, name: string | null, declaration: Declaration = {}): void {
  defineBody(cls, name, declaration)
  enlist(cls, name, declaration)
}

/** Lets late lookups find an application's class, or what stands for one, by its names and aliases. */
export function enlist(cls: Class, name: string | null, declaration: Declaration): void {
  const names = namesOf(name, declaration)
  registerClass(cls, names, ownAliases(declaration))
  for (const each of names) publish(each, cls)
}

/** Declares a class that lives no longer than its one instance, so nothing may keep hold of it. */
export function defineUnlisted(cls: Class, name: string | null, declaration: Declaration): void {
  const heirs: object[] = Object.getPrototypeOf(cls.prototype).$heirs
  defineBody(cls, name, declaration)
  heirs.splice(heirs.lastIndexOf(cls.prototype), 1)
}

function defineBody(cls: Class, name: string | null, declaration: Declaration): void {
  exposeMethods(cls)
  exposeMethods(cls.prototype)
  hideParentStatics(cls)
  declare(cls, name, announceSubclass(cls, name, declaration), false)
  // A method can be the value of an inherited config, as `handler` and `renderer` often are.
  for (const key of Object.keys(cls.prototype)) {
    const isMethod = cls.prototype.$configs.has(key) && typeof cls.prototype[key] === 'function'
    if (isMethod) declareValues(cls.prototype, { [key]: cls.prototype[key] })
  }
}

/** Declares a class of the runtime, under the names of the Ext classes that it stands for. */
export function builtin(cls: Class, name: string, declaration: BuiltinDeclaration = {}): void {
  for (const { value } of Object.values(Object.getOwnPropertyDescriptors(cls.prototype))) {
    if (typeof value === 'function') builtinMethods.add(value)
  }
  declare(cls, name, declaration, true)
  Object.defineProperty(cls, '$builtin', { value: declaration, configurable: true })
  if ((declaration.toolkit ?? toolkit) === toolkit) {
    registerClass(cls, namesOf(name, declaration), ownAliases(declaration), true)
  }
}

/** Makes a class's one instance, and lets it stand under the class's names. */
export function singleton<T>(cls: Class<T>): T {
  const instance = new cls()
  const { $names = [], $builtin } = Object.getOwnPropertyDescriptors(cls) as Options
  registerClass(instance, $names.value ?? [], [], Boolean($builtin))
  if (!$builtin) for (const name of $names.value ?? []) publish(name, instance)
  return instance
}

function namesOf(name: string | null, declaration: Declaration): string[] {
  return name ? [name, ...toList(declaration.alternateClassName)] : []
}

function ownAliases(declaration: Declaration): string[] {
  return [...toList(declaration.xtype).map(xtype => `widget.${xtype}`), ...toList(declaration.alias)]
}

export function ownXTypes(declaration: Declaration): string[] {
  const widgets = ownAliases(declaration).filter(alias => alias.startsWith('widget.'))
  return widgets.map(alias => alias.slice('widget.'.length))
}

function defineHidden(target: object, values: Options): void {
  for (const key in values)
    Object.defineProperty(target, key, { value: values[key], writable: true, configurable: true })
}

/** Applies a declaration without registering the class. */
export function declare(cls: Class, name: string | null, declaration: Declaration, isBuiltin: boolean): void {
  const prototype = cls.prototype
  const parent = Object.getPrototypeOf(prototype)
  const aliases = ownAliases(declaration)
  const xtypes = ownXTypes(declaration)

  defineHidden(cls, {
    $className: name,
    $isClass: true,
    $names: namesOf(name, declaration),
    $inheritable: [...((cls as Foreign).$inheritable ?? []), ...(declaration.inheritableStatics ?? [])],
    superclass: parent,
  })
  defineHidden(prototype, {
    $className: name,
    $configs: new Map(parent.$configs),
    defaultConfig: { ...parent.defaultConfig },
    $ownDefaults: new Set(),
    $heirs: [],
    self: cls,
    superclass: parent,
  })
  parent.$heirs?.push(prototype)
  if (!isLegacy) defineHidden(prototype, { config: prototype.defaultConfig })
  if (aliases.length) defineHidden(prototype, { alias: aliases })
  if (xtypes.length) {
    const xtypesChain = [...(parent.xtypesChain ?? []), ...xtypes]
    const xtypesMap = Object.fromEntries(xtypesChain.map(xtype => [xtype, true]))
    defineHidden(prototype, { xtype: xtypes[0], xtypes, xtypesChain, xtypesMap })
    defineHidden(cls, { xtype: xtypes[0] })
  }

  declareMembers(cls, declaration, isBuiltin)
}

/** The part of a declaration that an override may also have. */
export function declareMembers(cls: Class, declaration: Declaration, isBuiltin: boolean): void {
  const prototype = cls.prototype
  const values: Options = { ...declaration.values }
  if ('$configPrefixed' in values) prototype.$configPrefixed = values.$configPrefixed
  // A class's own config block wins over a value of the same name.
  if (!isBuiltin) for (const name in declaration.config) delete values[name]
  const mixins = mixInto(cls, declaration.mixins)
  declareConfigs(prototype, declaration, isBuiltin)
  declareValues(prototype, values)
  if (declaration.platformConfig) declareValues(prototype, platformOverrides(declaration.platformConfig))
  mixins.finish()
}

/** Shows a class's body to the hooks of its ancestors, and gives the declaration with their changes. */
function announceSubclass(cls: Class, name: string | null, declaration: Declaration): Declaration {
  const hooks = extendHooksOf(Object.getPrototypeOf(cls))
  const own = Object.hasOwn(cls.prototype, 'onClassExtended') && cls.prototype.onClassExtended
  if (own) onExtended(cls, (subclass, body) => own.call(cls, subclass, body))
  if (!hooks.length) return declaration
  const body: Options = { ...declaration.values, config: declaration.config, $className: name }
  defineHidden(cls, { $className: name })
  for (const hook of hooks) hook(cls, body)
  const { config, $className: _name, ...values } = body
  return { ...declaration, config, values }
}

/** Lets statics that are added to a class later reach the subclasses that are defined from then on. */
export function markInheritable(cls: Foreign, names: string[]): void {
  defineHidden(cls, { $inheritable: [...(cls.$inheritable ?? []), ...names] })
}

/** Ext's methods are enumerable, and code copies them with for-in. */
function exposeMethods(owner: object): void {
  for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
    if (key !== 'constructor' && typeof value === 'function') Object.defineProperty(owner, key, { enumerable: true })
  }
}

function hideParentStatics(cls: Foreign): void {
  const parent = Object.getPrototypeOf(cls)
  if (!Object.hasOwn(parent, '$isClass') || Object.hasOwn(parent, '$builtin')) return
  const inherited = new Set<string>(parent.$inheritable)
  let framework = parent
  while (framework.$isClass && !Object.hasOwn(framework, '$builtin')) framework = Object.getPrototypeOf(framework)
  for (const key of Object.getOwnPropertyNames(parent)) {
    const reserved = key.startsWith('$') || key === 'superclass' || key === 'xtype'
    if (reserved || inherited.has(key) || Object.hasOwn(cls, key)) continue
    defineHidden(cls, { [key]: framework[key] })
  }
}
