export { Base } from './Base'
export { callback } from './callback'
export { create, Factory, factory, requireClass, widget } from './create'
export { define, singleton } from './define'
export { gap } from './gap'
export { lateClass, whenCreated } from './late'
export { Factoryable, Identifiable, Mixin } from './Mixin'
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
