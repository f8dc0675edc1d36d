import { type ReactNode, useEffect, useState } from 'react'
import { widget } from '../class/create'
import { isPlainObject } from '../class/plain'
import type { Box } from '../components/Box'
import { Render } from '../components/Render'
import { later } from '../components/rendering'
import type { Foreign, Options } from '../types'

/** Builds a component for one record. Its bindings read `record`, from a ViewModel that `viewModel` may describe. */
export function createForRecord(
  given: Options,
  owner: Box,
  record: Foreign,
  defaultType: Foreign,
  viewModel?: Foreign,
): Foreign {
  const described = given.viewModel ?? viewModel
  const own = isPlainObject(described) ? described : described && described !== true ? { type: described } : {}
  const config = { ...given, $initParent: owner, ownerCmp: owner, viewModel: { ...own, data: { ...own.data, record } } }
  return widget(given.xclass ? config : defaultType, config)
}

interface Props {
  /** Builds the component. It runs once for each mount, outside React. */
  create: () => Box
  /** Brings the component up to date, at first and whenever `version` changes. */
  update?: (component: Foreign) => void
  version?: number | string
}

/** A component that lives as long as its row is rendered. */
export function RowComponent({ create, update, version }: Props): ReactNode {
  const [first] = useState({ create, update })
  const [component, setComponent] = useState<Box>()
  useEffect(() => {
    let made: Box | undefined
    later(() => {
      made = first.create()
      first.update?.(made)
      setComponent(made)
    })
    return () => later(() => made?.destroy())
  }, [first])
  useEffect(() => {
    if (component) later(() => component.destroyed || first.update?.(component))
  }, [first, component, version])
  return component && <Render handle={component} />
}
