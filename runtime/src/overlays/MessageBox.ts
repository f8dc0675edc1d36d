import { callback } from '../class/callback'
import { builtin } from '../class/define'
import { isPlainObject } from '../class/plain'
import { byToolkit } from '../components/configs'
import { Container } from '../components/Container'
import { Toolbar } from '../containers/Toolbar'
import { isLegacy, isModern } from '../edition'
import type { Foreign, Options } from '../types'
import { FloatingWindow } from './FloatingWindow'
import { addStandardButtons, BUTTON_SETS, showButtons } from './messageButtons'
import { MessageView } from './MessageView'

const ICONS = {
  INFO: 'x-message-box-info',
  WARNING: 'x-message-box-warning',
  QUESTION: 'x-message-box-question',
  ERROR: 'x-message-box-error',
}

/** A window with a message, and perhaps a field or a progress bar. It calls back with the button that closed it. */
export class MessageBox extends FloatingWindow {
  static {
    builtin(this, 'Ext.window.MessageBox', {
      alternateClassName: isModern ? 'Ext.MessageBox' : [],
      xtype: 'messagebox',
      values: {
        $content: MessageView,
        ...ICONS,
        ...BUTTON_SETS,
        componentCls: byToolkit('x-message-box', 'x-messagebox'),
        closeAction: 'hide',
        resizable: false,
        scrollable: true,
        bodyPadding: 16,
        minWidth: 250,
        maxWidth: 600,
        maxHeight: 500,
        buttonText: { ok: 'OK', yes: 'Yes', no: 'No', cancel: 'Cancel' },
        titleText: { confirm: 'Confirm', prompt: 'Prompt', wait: 'Loading...', alert: 'Attention' },
        defaultTextHeight: 75,
        message: null,
      },
      moot: ['minProgressWidth', 'minPromptWidth'],
      differs: 'It draws its own input and progress bar, so it has no `textField`, `textArea` or `progressBar`.',
    })
    Object.assign(this, ICONS, BUTTON_SETS)
  }

  declare buttonText: Record<string, string>
  declare defaultTextHeight: number
  declare message: Foreign
  /** The options of the present message. */
  declare cfg: Options
  declare typed: string
  declare bar?: { value?: number; text?: string }
  declare bottomTb: Toolbar
  /** The standard buttons, by index and by id. */
  declare msgButtons: Foreign[] & Options
  /** Takes the components that a subclass wants under the message. */
  declare promptContainer: Container

  initComponent(): void {
    this.cfg = { buttons: this.buttons }
    this.buttons = null
    this.header ??= {}
    this.closable = true
    super.initComponent()
    const bar = { xtype: Toolbar, dock: 'bottom', ui: 'footer', minButtonWidth: 75, layout: { pack: 'center' } }
    this.bottomTb = this.addDocked(bar)[0]
    this.promptContainer = this.add({ xtype: Container })
    this.msgButtons = addStandardButtons(this)
  }

  show(given?: Foreign): Foreign {
    const { title, message, cfg } = this
    const options: Options = isPlainObject(given) ? given : { ...cfg, title, message }
    this.reconfigure(options)
    if (this.isVisible() && !isModern) this.center().toFront()
    else super.show()
    this.focus(true)
    return this
  }

  reconfigure(options: Options): void {
    const defaults = this.self.prototype
    this.cfg = options
    this.message = options.message ?? options.msg
    this.typed = options.value ?? options.prompt?.value ?? ''
    this.bar = options.wait ? { text: options.waitConfig?.text } : options.progress && { value: 0 }
    if (this.bar) this.bar.text ??= options.progressText
    Object.assign(this, { modal: options.modal !== false, x: options.x, y: options.y, userCls: options.cls })
    for (const name of ['width', 'height', 'minWidth', 'maxWidth', 'maxHeight']) {
      this.setConfig(name, options[name] ?? this.initialConfig[name] ?? defaults[name])
    }
    this.setTitle(options.title ?? '').setIconCls(options.iconCls ?? null)
    this.setClosable(!isModern && options.closable !== false && !options.wait && !(isLegacy && options.progress))
    this.ensureHeader().setHidden(!options.title && !this.closable)

    showButtons(this, options)
    this.redraw()
  }

  getFocusEl(): Foreign {
    const shown = this.bottomTb.query('[hidden=false]')
    const ids = [String(this.cfg.defaultFocus).replace('#', ''), 'ok', 'yes']
    const button = ids.map(id => shown.find(each => each.itemId === id)).find(Boolean)
    return (this.cfg.prompt && this.elementAt('input, textarea')) || button || this.el
  }

  btnCallback(button: Foreign): void {
    this.answer(button.itemId ?? button.text)
  }

  /** Closes the box, and tells the application with which button. */
  answer(id: string): void {
    const { cfg, typed } = this
    this.hide()
    const value = cfg.prompt || cfg.multiline || cfg.multiLine ? typed : isLegacy ? '' : byToolkit(undefined, null)
    callback(cfg.fn ?? cfg.callback, cfg.scope ?? window, [id, value, cfg])
  }

  doClose(): void {
    this.fireEvent('close', this)
    this.answer('cancel')
  }

  alert(title: Foreign, message?: Foreign, fn?: Foreign, scope?: unknown): Foreign {
    return this.show(optionsFrom(title, { message, fn, scope, buttons: BUTTON_SETS.OK }))
  }

  confirm(title: Foreign, message?: Foreign, fn?: Foreign, scope?: unknown): Foreign {
    const icon = isModern ? undefined : ICONS.QUESTION
    return this.show(optionsFrom(title, { message, fn, scope, icon, buttons: BUTTON_SETS.YESNO }))
  }

  prompt(title: Foreign, message?: Foreign, fn?: Foreign, scope?: unknown, ...more: Foreign[]): Foreign {
    const [multiline, value, prompt = true] = more
    const buttons = BUTTON_SETS.OKCANCEL
    return this.show(optionsFrom(title, { message, fn, scope, multiline, value, prompt, buttons }))
  }

  wait(message: Foreign, title?: string, waitConfig?: Options): Foreign {
    return this.show(isPlainObject(message) ? message : { title, message, wait: true, waitConfig })
  }

  progress(title: Foreign, message?: Foreign, progressText?: string): Foreign {
    return this.show(optionsFrom(title, { message, progress: true, progressText }))
  }

  updateProgress(value: number, text?: string, message?: Foreign): this {
    this.bar = { value, text: text ?? this.bar?.text }
    return this.updateText(message || this.message)
  }

  updateText(message: Foreign): this {
    this.message = message
    this.redraw()
    return this
  }

  setMessage(message: Foreign): this {
    return this.updateText(message)
  }

  getMessage(): Foreign {
    return this.message
  }

  setIcon(icon: string | null): this {
    this.cfg = { ...this.cfg, icon }
    return this.updateText(this.message)
  }

  getDialog(): this {
    return this
  }
}

function optionsFrom(title: Foreign, rest: Options): Options {
  return isPlainObject(title) ? title : { title, ...rest }
}

export const Msg = /* @__PURE__ */ new MessageBox()
