import { create, findClass, instantiate, requireClass } from '../class/create'
import { builtin } from '../class/define'
import { namespace } from '../class/registry'
import { configureViewport, showMainView } from '../containers/Viewport'
import { isModern, isTouch } from '../edition'
import { setGlyphFontFamily } from '../env/settings'
import { MixedCollection } from '../util/MixedCollection'
import type { Foreign, Options } from '../types'
import { Controller } from './Controller'
import { HashHistory } from './HashHistory'
import type { Profile } from './Profile'
import { Router } from './Router'
import { ActionHistory } from './touchHistory'

/** The running application: its controllers, its profile and its main view. */
export class Application extends Controller {
  static {
    builtin(this, 'Ext.app.Application', {
      config: {
        name: '',
        appProperty: 'app',
        profiles: null,
        currentProfile: null,
        mainView: null,
        defaultToken: null,
        router: null,
        glyphFontFamily: null,
        viewport: null,
      },
      values: { isApplication: true, scope: null, autoCreateViewport: false, launched: false },
      // The bundler loads the classes.
      moot: ['appFolder', 'paths', 'namespaces'],
      differs: 'Nothing looks for a newer build, so `onAppUpdate` and `onUpdated` are never called.',
    })
  }

  declare static instance: Application | undefined

  declare name: string
  declare appProperty: string | null
  declare currentProfile: Profile | null
  declare mainView: Foreign
  declare defaultToken: string | null
  declare glyphFontFamily: string | null
  declare router: Options | null
  declare viewport: Options | null
  declare scope: Foreign
  declare autoCreateViewport: Foreign
  declare launched: boolean
  /** The names of the controllers in the config, and the instances from then on. */
  declare controllers: Foreign
  declare $started?: boolean
  declare $history?: ActionHistory

  construct(config?: Options): void {
    Application.instance = Router.application = this
    super.construct({ ...config, id: config?.name ?? this.name })
    if (this.name) {
      const members = namespace(this.name)
      members.getApplication = () => this
      if (this.appProperty) members[this.appProperty] ??= this
    }
    if (this.router?.hashbang) HashHistory.hashbang = true
    if (this.router?.multipleToken) Router.multipleToken = this.router.multipleToken
    Router.listen()
    if (this.glyphFontFamily) setGlyphFontFamily(this.glyphFontFamily)
    if (this.viewport && isModern) configureViewport(this.viewport)
    const names = this.namesOf('controller')
    this.controllers = new MixedCollection()
    this.chooseProfile()
    this.doInit(this)
    this.initControllers([...names, ...(this.currentProfile?.classNamesOf('controller') ?? [])])
    this.onBeforeLaunch()
  }

  private chooseProfile(): void {
    const profiles = this.namesOf('profile').map(name =>
      create(this.classNameFor(name, 'profile'), { application: this }),
    )
    const profile: Profile | undefined = profiles.find(each => each.isActive())
    if (!profile) return
    this.currentProfile = profile
    profile.init()
    for (const name of profile.classNamesOf('store')) this.getStore(name)
  }

  private initControllers(names: string[]): void {
    for (const name of names) this.getController(name)
    this.$started = true
    for (const controller of this.controllers.getRange()) controller.doInit(this)
  }

  onBeforeLaunch(): void {
    const token = HashHistory.getToken()
    const controllers = this.controllers.getRange()
    this.initMainView()
    this.currentProfile?.launch()
    this.launch.call(this.scope ?? this)
    this.launched = true
    this.fireEvent('launch', this)
    for (const controller of controllers) {
      if (isTouch) controller.launch?.(this)
      else controller.onLaunch(this)
    }
    for (const controller of controllers) controller.finishInit(this)
    if (HashHistory.getToken() !== token) return
    if (token || isTouch) Router.redirect(token, true)
    else if (this.defaultToken) HashHistory.add(this.defaultToken)
  }

  launch(): void {}

  initMainView(): void {
    const automatic = this.autoCreateViewport === true ? 'Viewport' : this.autoCreateViewport
    const declared = this.currentProfile?.getMainView() ?? this.mainView ?? automatic
    this.$started = true
    this.mainView = null
    if (declared) this.setMainView(declared)
  }

  setMainView(declared: Foreign): this {
    this.mainView = declared
    if (!this.$started || !declared) return this
    this.mainView = declared.isInstance ? declared : this.createMainView(declared)
    showMainView(this.mainView)
    return this
  }

  private createMainView(declared: Foreign): Foreign {
    if (typeof declared === 'object') return create(declared)
    const cls = typeof declared === 'string' ? (this.getView(declared) ?? findClass(declared, 'widget')) : declared
    return instantiate(cls ?? requireClass(declared, 'widget'), {})
  }

  getApplication(): this {
    return this
  }

  /** The controller with this name or id. It is created, and initialized, when it is first asked for. */
  getController(name: string, preventCreate?: boolean): Foreign {
    const className = this.classNameFor(name, 'controller')
    const known =
      this.controllers.get(name) ?? this.controllers.findBy((each: Foreign) => each.$className === className)
    if (known || preventCreate) return known
    const controller = create(className, { application: this })
    this.controllers.add(controller.getId?.() ?? name, controller)
    if (this.$started) controller.doInit(this)
    return controller
  }

  createController(name: string): Foreign {
    return this.getController(name)
  }

  destroyController(given: Foreign): void {
    const controller = typeof given === 'string' ? this.getController(given, true) : given
    this.controllers.remove(controller)
    controller?.destroy()
  }

  getControllerInstances(): Options {
    return Object.fromEntries(this.controllers.getRange().map((each: Foreign) => [each.$className, each]))
  }

  getHistory(): ActionHistory {
    return (this.$history ??= new ActionHistory())
  }

  getRouter(): typeof Router {
    return Router
  }

  /** Calls a controller's method, as Sencha Touch's routes do. */
  dispatch({ controller, action, args = [] }: Options): void {
    const target = typeof controller === 'string' ? this.getController(controller) : controller
    target[action](...args)
  }

  destroy(): void {
    for (const controller of this.controllers.getRange()) controller.destroy()
    if (this.mainView?.isInstance) this.mainView.destroy()
    if (Application.instance === this) Application.instance = Router.application = undefined
    super.destroy()
  }
}

export function getApplication(): Application | undefined {
  return Application.instance
}
