import { isLegacy, isModern } from '../../edition'
import { AnchorLayout } from '../../layout/AnchorLayout'
import { FormLayout } from '../../layout/FormLayout'
import { Layout } from '../../layout/Layout'

/** The layout of a form panel or a fieldset that names none. */
export const formLayout = isLegacy ? FormLayout : isModern ? Layout : AnchorLayout
