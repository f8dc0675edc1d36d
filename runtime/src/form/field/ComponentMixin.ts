import { Mixin } from '../../class/Mixin'
import type { Box } from '../../components/Box'

/** The parent of a mixin whose methods run on a component, and so may use all that a component has. */
export const ComponentMixin = Mixin as unknown as typeof Box
