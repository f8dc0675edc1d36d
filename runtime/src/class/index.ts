export { Base } from './Base'
export { callback } from './callback'
export { create, requireClass, widget } from './create'
export { define, singleton } from './define'
export { Factory, factory } from './factories'
export { Factoryable } from './Factoryable'
export { gap } from './gap'
export { Identifiable } from './Identifiable'
export { lateClass, whenCreated } from './late'
export { Mixin } from './Mixin'
export { Evented, Observable, PlainObservable } from './Observable'
export { override, superOf } from './override'
export { ComponentPlugin } from './Plugin'
export {
  ClassManager,
  classNamed,
  ExtNamespace,
  getClass,
  getClassName,
  namespace,
  register,
  undefine,
} from './registry'
