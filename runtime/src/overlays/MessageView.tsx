import { InputGroup, type Intent, ProgressBar, TextArea } from '@blueprintjs/core'
import { Error as ErrorSign, Help, InfoSign, type SVGIconProps, WarningSign } from '@blueprintjs/icons'
import type { ChangeEvent, ComponentType, KeyboardEvent, ReactNode } from 'react'
import { classes } from '../components/css'
import { Icon } from '../components/Icon'
import { Render, type ViewProps } from '../components/Render'
import { Html } from '../template/Html'
import type { MessageBox } from './MessageBox'

const SIGNS: Record<string, [ComponentType<SVGIconProps>, Intent]> = {
  info: [InfoSign, 'primary'],
  warning: [WarningSign, 'warning'],
  question: [Help, 'primary'],
  error: [ErrorSign, 'danger'],
}

export function MessageView({ handle }: ViewProps<MessageBox>): ReactNode {
  const { cfg, bar } = handle
  const textId = `${handle.id}-msg`
  return (
    <div className="e2r-message">
      <Sign name={cfg.icon} />
      <div id={textId} className="x-window-text">
        <Html value={handle.message} />
      </div>
      <Prompt handle={handle} labelId={textId} />
      {handle.promptContainer.items.length > 0 && <Render handle={handle.promptContainer} />}
      {bar && <ProgressBar intent="primary" value={bar.value} stripes={bar.value === undefined} />}
      {bar?.text && (
        <div className="x-progress-text">
          <Html value={bar.text} />
        </div>
      )}
    </div>
  )
}

function Sign({ name }: { name?: string }): ReactNode {
  const [Known, intent] = SIGNS[name?.replace(/^(x-message-box|ext-mb)-/, '') ?? ''] ?? []
  if (!Known) return <Icon iconCls={name} className="e2r-message-icon" />
  return <Known size={32} className={classes('e2r-message-icon', `bp6-intent-${intent}`)} />
}

function Prompt({ handle, labelId }: ViewProps<MessageBox> & { labelId: string }): ReactNode {
  const { prompt, multiline = handle.cfg.multiLine } = handle.cfg
  const props = {
    value: handle.typed,
    placeholder: prompt?.placeHolder ?? prompt?.placeholder,
    'aria-labelledby': labelId,
    onChange(event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) {
      handle.typed = event.target.value
      handle.redraw()
    },
  }
  if (multiline) {
    return <TextArea {...props} fill style={{ height: multiline === true ? handle.defaultTextHeight : multiline }} />
  }
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return
    // The key would otherwise press the button that gets the focus back.
    event.preventDefault()
    handle.answer('ok')
  }
  const type = prompt?.xtype === 'passwordfield' ? 'password' : 'text'
  return prompt && <InputGroup {...props} type={type} onKeyDown={onKeyDown} />
}
