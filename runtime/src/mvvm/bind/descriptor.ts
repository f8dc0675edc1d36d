// Turns a bind descriptor, which is a string or a structure of them, into a function that reads its value.
import { isPlainObject } from '../../class/plain'
import type { Foreign, Options } from '../../types'
import type { ViewModel } from '../ViewModel'
import { evaluateParts, pathsOf } from './evaluate'
import { type Part, parseBindString } from './parser'
import { isLoading, PENDING, UNREACHABLE } from './paths'
import { ANYTHING, track } from './tracking'

export interface Reader {
  /** The value, or PENDING while any part of it is. */
  read(): unknown
  /** Set where the descriptor is one path and nothing else, which alone can be written to. */
  path?: string
  /** The descriptor refers to no data. */
  isStatic: boolean
}

const parsed = new Map<string, Part[]>()

/** Splits `{ bindTo, deep, single, twoWay }` into the descriptor and its options. */
export function unwrap(descriptor: Foreign, options?: Options | null): [Foreign, Options] {
  const hasOptions = isPlainObject(descriptor) && 'bindTo' in descriptor
  return hasOptions ? [descriptor.bindTo, { ...options, ...descriptor }] : [descriptor, options ?? {}]
}

export function compile(descriptor: Foreign, owner: ViewModel, options: Options, scope?: Foreign): Reader {
  if (typeof descriptor === 'string') return compileString(descriptor, owner, options, scope)
  if (Array.isArray(descriptor) || isPlainObject(descriptor)) return compileStructure(descriptor, owner, options, scope)
  return { read: () => descriptor, isStatic: true }
}

/** Reads `{ reference: 'User', id: 17 }`, which stands for a record or for one of its associations. */
export function compileRecordLink({ reference, id, association }: Options, owner: ViewModel): Reader {
  const record = owner.getRecord(reference, id)
  const read = (): unknown => {
    if (isLoading(record)) return PENDING
    const value = association ? record[record.associations[association].getterName]() : record
    return isLoading(value) ? PENDING : value
  }
  return { read, isStatic: false }
}

function compileString(text: string, owner: ViewModel, options: Options, scope: Foreign): Reader {
  if (!parsed.has(text)) parsed.set(text, parseBindString(text))
  const parts = parsed.get(text)!
  const paths = [...new Set(parts.flatMap(pathsOf))]
  const [first] = parts

  const valueAt = (path: string): unknown => {
    const value = owner.resolvePath(path)
    if (options.deep) track(value, ANYTHING)
    // Once a path has had a value, losing it is a change like any other.
    if (value !== undefined && value !== UNREACHABLE && value !== PENDING) owner.$hadValue.add(path)
    if (!owner.$hadValue.has(path)) return PENDING
    return value === UNREACHABLE ? null : value
  }
  const read = (): unknown => {
    const values = new Map(paths.map(path => [path, valueAt(path)]))
    if ([...values.values()].includes(PENDING)) return PENDING
    return evaluateParts(parts, { valueAt: path => values.get(path), scope: () => formatterScope(scope, owner) })
  }
  const path = parts.length === 1 && typeof first !== 'string' && first.kind === 'path' ? first.path : undefined
  return { read, path, isStatic: !paths.length }
}

function formatterScope(scope: Foreign, owner: ViewModel): Foreign {
  const origin = scope?.isComponent ? scope : owner.getView()
  return origin?.resolveSatelliteScope() ?? scope ?? owner
}

function compileStructure(structure: Options, owner: ViewModel, options: Options, scope: Foreign): Reader {
  const entries = Object.entries(structure).map(([key, item]) => {
    const [inner, innerOptions] = unwrap(item, options)
    return [key, compile(inner, owner, innerOptions, scope)] as const
  })
  const read = (): unknown => {
    const values = entries.map(([key, reader]) => [key, reader.read()])
    if (values.some(([, value]) => value === PENDING)) return PENDING
    return Array.isArray(structure) ? values.map(([, value]) => value) : Object.fromEntries(values)
  }
  return { read, isStatic: entries.every(([, reader]) => reader.isStatic) }
}

/** Whether two values of a descriptor are the same. The arrays and objects of a structure are new at each reading. */
export function isSameValue(descriptor: Foreign, first: Foreign, second: Foreign): boolean {
  const [inner] = unwrap(descriptor)
  if (first && second && (Array.isArray(inner) || isPlainObject(inner))) {
    return Object.entries(inner).every(([key, item]) => isSameValue(item, first[key], second[key]))
  }
  if (first instanceof Date && second instanceof Date) return first.getTime() === second.getTime()
  return Object.is(first, second)
}
