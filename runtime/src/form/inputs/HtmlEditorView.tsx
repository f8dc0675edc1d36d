import { Button, ButtonGroup, HTMLSelect, TextArea } from '@blueprintjs/core'
import {
  AlignCenterIcon,
  AlignLeftIcon,
  AlignRightIcon,
  BoldIcon,
  CodeIcon,
  ItalicIcon,
  LinkIcon,
  NumberedListIcon,
  PropertiesIcon,
  UnderlineIcon,
  ZoomInIcon,
  ZoomOutIcon,
} from '@blueprintjs/icons'
import type { ComponentType, ReactNode } from 'react'
import { Render, type ViewProps } from '../../components/Render'
import { textProps, useInputRef } from '../field/inputProps'
import { LabelFrame } from '../field/LabelFrame'
import { keepFocus } from '../field/TriggerButtons'
import type { HtmlEditor } from './HtmlEditor'
import './htmlEditor.css'

type Tool = [
  option: keyof HtmlEditor,
  title: string,
  icon: ComponentType,
  action: string | ((editor: HtmlEditor) => void),
]

const TOOLS: Tool[] = [
  ['enableFormat', 'Bold', BoldIcon, 'bold'],
  ['enableFormat', 'Italic', ItalicIcon, 'italic'],
  ['enableFormat', 'Underline', UnderlineIcon, 'underline'],
  ['enableFontSize', 'Grow text', ZoomInIcon, editor => editor.adjustFont(1)],
  ['enableFontSize', 'Shrink text', ZoomOutIcon, editor => editor.adjustFont(-1)],
  ['enableAlignments', 'Align left', AlignLeftIcon, 'justifyLeft'],
  ['enableAlignments', 'Center', AlignCenterIcon, 'justifyCenter'],
  ['enableAlignments', 'Align right', AlignRightIcon, 'justifyRight'],
  ['enableLinks', 'Hyperlink', LinkIcon, editor => editor.createLink()],
  ['enableLists', 'Numbered list', NumberedListIcon, 'insertOrderedList'],
  ['enableLists', 'Bullet list', PropertiesIcon, 'insertUnorderedList'],
]

const COLORS = { foreColor: 'Font color', backColor: 'Highlight color' }

export function HtmlEditorView({ handle }: ViewProps<HtmlEditor>): ReactNode {
  const inputRef = useInputRef(handle)
  const isSource = handle.sourceEditMode
  return (
    <LabelFrame handle={handle}>
      <div className="e2r-html-editor">
        <Tools editor={handle} />
        <iframe
          title={String(handle.getFieldLabel() || 'Rich text')}
          sandbox="allow-same-origin"
          srcDoc="<!doctype html><body></body>"
          hidden={isSource}
          onLoad={event => handle.initEditor(event.currentTarget.contentDocument!)}
        />
        <TextArea {...textProps(handle)} inputRef={inputRef} hidden={!isSource} />
      </div>
    </LabelFrame>
  )
}

function Tools({ editor }: { editor: HtmlEditor }): ReactNode {
  const disabled = editor.sourceEditMode || editor.readOnly || editor.disabled
  return (
    <ButtonGroup
      variant="minimal"
      size="small"
      className="e2r-html-tools"
      role="toolbar"
      hidden={Boolean(editor.$toolbar?.hidden)}
    >
      {editor.enableFont && (
        <HTMLSelect
          minimal
          aria-label="Font"
          options={editor.fontFamilies}
          disabled={disabled}
          onChange={event => editor.execCmd('fontName', event.target.value)}
        />
      )}
      {TOOLS.filter(([option]) => editor[option]).map(([, title, ToolIcon, action]) => (
        <Button
          key={title}
          title={title}
          icon={<ToolIcon />}
          disabled={disabled}
          onMouseDown={keepFocus}
          onClick={() => (typeof action === 'string' ? editor.execCmd(action) : action(editor))}
        />
      ))}
      {editor.enableColors &&
        Object.entries(COLORS).map(([command, title]) => (
          <input
            key={command}
            type="color"
            title={title}
            disabled={disabled}
            onChange={event => editor.execCmd(command, event.target.value)}
          />
        ))}
      {editor.enableSourceEdit && (
        <Button
          title="Source edit"
          icon={<CodeIcon />}
          active={editor.sourceEditMode}
          onClick={() => editor.toggleSourceEdit()}
        />
      )}
      {editor.$toolbar && <Render handle={editor.$toolbar} />}
    </ButtonGroup>
  )
}
