import { dialect } from '../project'
import type { Foreign } from '../types'

/** What follows the numbers, in the order of maturity. A plain release comes after `rc`. */
const RELEASES = [['dev'], ['alpha', 'a'], ['beta', 'b'], ['rc'], [''], ['pl', 'p']]

/** A version such as `6.2.0.981` or `1.0beta`. The class system reads versions, so this is a plain class. */
export class Version {
  isVersion = true
  gt = this.isGreaterThan
  gtEq = this.isGreaterThanOrEqual
  lt = this.isLessThan
  ltEq = this.isLessThanOrEqual
  declare version: string
  declare shortVersion: string
  declare parts: number[]
  declare major: number
  declare minor: number
  declare patch: number
  declare build: number
  declare release: string

  static compare(first: Foreign, second: Foreign): number {
    return new Version(first).compareTo(second)
  }

  constructor(given: Foreign) {
    this.version = String(given).toLowerCase().replaceAll('_', '.').replace(/[-+]/g, '')
    const [, numbers, release] = /^([\d.]*)(.*)$/.exec(this.version)!
    this.parts = numbers.split('.').filter(Boolean).map(Number)
    const [major = 0, minor = 0, patch = 0, build = 0] = this.parts
    Object.assign(this, { major, minor, patch, build, release, shortVersion: this.parts.join('') })
  }

  compareTo(given: Foreign): number {
    const other = new Version(given)
    const maturity = ({ release }: Version) => RELEASES.findIndex(names => names.includes(release))
    const differences = [0, 1, 2, 3].map(at => (this.parts[at] ?? 0) - (other.parts[at] ?? 0))
    return Math.sign(differences.find(Boolean) ?? maturity(this) - maturity(other))
  }

  equals(other: Foreign): boolean {
    return this.compareTo(other) === 0
  }

  isGreaterThan(other: Foreign): boolean {
    return this.compareTo(other) > 0
  }

  isGreaterThanOrEqual(other: Foreign): boolean {
    return this.compareTo(other) >= 0
  }

  isLessThan(other: Foreign): boolean {
    return this.compareTo(other) < 0
  }

  isLessThanOrEqual(other: Foreign): boolean {
    return this.compareTo(other) <= 0
  }

  /** Whether this version starts with the other. */
  match(other: Foreign): boolean {
    return this.version.startsWith(String(other))
  }

  getMajor(): number {
    return this.major
  }

  getMinor(): number {
    return this.minor
  }

  getPatch(): number {
    return this.patch
  }

  getBuild(): number {
    return this.build
  }

  getRelease(): string {
    return this.release
  }

  getShortVersion(): string {
    return this.shortVersion
  }

  toArray(): unknown[] {
    return [this.major, this.minor, this.patch, this.build, this.release]
  }

  toString(): string {
    return this.version
  }

  valueOf(): string {
    return this.version
  }
}

/** The release whose behaviour the runtime follows. */
const framework = new Version({ ext1: '1.1.1', ext3: '3.3.1', touch: '2.4.2', ext6: '6.2.0.981' }[dialect])

export const versions: Record<string, Version> =
  dialect === 'touch' ? { touch: framework } : { ext: framework, extjs: framework, core: framework }

export function getVersion(name?: string): Version | undefined {
  return name ? versions[name.toLowerCase()] : framework
}

export function setVersion(name: string, version: Foreign): void {
  versions[name.toLowerCase()] = new Version(version)
}
