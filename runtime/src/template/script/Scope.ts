import type { Foreign, Options } from '../../types'

/** A chain of objects that hold variables. It ends in the page's globals. */
export class Scope {
  constructor(
    readonly self: Foreign,
    readonly variables: Options,
    readonly outer: Scope | null,
    readonly isFunction = false,
  ) {}

  static ofFunction(self: Foreign, variables: Options, outer: Scope | null): Scope {
    return new Scope(self, Object.assign(Object.create(null), variables), outer, true)
  }

  /** A block within this scope, or the body of `with (variables)`. */
  nested(variables: Options = Object.create(null)): Scope {
    return new Scope(this.self, variables, this)
  }

  /** The object that holds `name`. For an undeclared name, that is the global object. */
  owner(name: string): Options {
    return name in this.variables ? this.variables : (this.outer?.owner(name) ?? globalThis)
  }

  /** Where a `var` lives. */
  get functionVariables(): Options {
    return this.isFunction ? this.variables : this.outer!.functionVariables
  }
}
