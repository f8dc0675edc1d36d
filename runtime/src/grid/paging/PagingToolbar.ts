import { builtin } from '../../class/define'
import type { Destroyable } from '../../class/Observable'
import { toList } from '../../class/plain'
import { Toolbar } from '../../containers/Toolbar'
import { ToolbarText } from '../../containers/toolbarItems'
import { lookupStore } from '../../data/storeManager'
import { isLegacy } from '../../edition'
import { Strings } from '../../lang/Strings'
import type { Foreign, Options } from '../../types'
import { ITEM_IDS, pagingItems } from './pagingItems'

/** Buttons that load a store's pages. */
export class PagingToolbar extends Toolbar {
  static {
    builtin(this, 'Ext.toolbar.Paging', {
      toolkit: 'classic',
      alternateClassName: 'Ext.PagingToolbar',
      xtype: ['pagingtoolbar', 'paging'],
      values: {
        defaultBindProperty: 'store',
        store: null,
        pageSize: isLegacy ? 20 : null,
        cursor: 0,
        displayInfo: false,
        prependButtons: false,
        displayMsg: 'Displaying {0} - {1} of {2}',
        emptyMsg: 'No data to display',
        beforePageText: 'Page',
        afterPageText: 'of {0}',
        firstText: 'First Page',
        prevText: 'Previous Page',
        nextText: 'Next Page',
        lastText: 'Last Page',
        refreshText: 'Refresh',
        inputItemWidth: 50,
      },
    })
  }

  declare $binding?: Destroyable
  declare store: Foreign
  declare pageSize: number
  /** In Ext 3, the index of the page's first record. */
  declare cursor: number
  declare displayInfo: boolean
  declare prependButtons: boolean
  declare displayMsg: string
  declare emptyMsg: string
  declare beforePageText: string
  declare afterPageText: string
  declare inputItemWidth: number

  getPagingItems(): Foreign[] {
    return pagingItems(this)
  }

  initComponent(): void {
    this.store = lookupStore(this.store) ?? lookupStore('ext-empty-store')
    const own = toList<Foreign>(this.items ?? (this as Options).buttons)
    const info = this.displayInfo ? ['->', { xtype: ToolbarText, itemId: 'displayItem' }] : []
    const paging = this.getPagingItems()
    Object.assign(this, { items: this.prependButtons ? [...own, ...paging, ...info] : [...paging, ...own, ...info] })
    super.initComponent()
    if (isLegacy) {
      // Ext 2's `bind` takes a store, where later versions have a config of that name.
      Object.assign(this, { bind: this.bindStore })
      for (const id of ITEM_IDS) (this as Options)[id] = this.getComponent(id)
    }
    this.bindStore(this.store)
  }

  /** Without a store of its own, it follows that of the grid that it is docked in. */
  beforeRender(): void {
    super.beforeRender()
    const owner = this.getRefOwner()
    if (this.store?.isEmptyStore && owner?.store && !isLegacy) {
      this.bindStore(owner.store)
      this.mon(owner, 'storechange', (_: unknown, store: Foreign) => this.bindStore(store))
    }
    this.updateBarInfo()
  }

  afterRender(): void {
    super.afterRender()
    if (isLegacy && !this.store?.isEmptyStore) this.fireEvent('change', this, this.getPageData())
  }

  bindStore(given: Foreign): void {
    const store = (this.store = given ? lookupStore(given) : null)
    const updateInfo = (): void => this.updateInfo()
    this.$binding?.destroy()
    this.$binding =
      store &&
      this.mon(store, {
        load: (...args: Foreign[]) => this.onLoad(...args),
        add: updateInfo,
        remove: updateInfo,
        clear: updateInfo,
      })
    if (this.rendered) this.updateBarInfo()
  }

  getBind(): Foreign {
    return isLegacy ? null : super.getBind()
  }

  unbind(): void {
    this.bindStore(null)
  }

  setStore(store: Foreign): void {
    this.bindStore(store)
  }

  getStore(): Foreign {
    return this.store
  }

  getPageData(): Options {
    const total = this.store?.getTotalCount() ?? 0
    const size = (isLegacy ? this.pageSize : this.store?.pageSize) || total || 1
    const currentPage = isLegacy ? Math.floor(this.cursor / size) + 1 : (this.store?.currentPage ?? 1)
    const pageCount = Math.ceil(total / size)
    if (isLegacy) return legacyPageData(total, currentPage, Math.max(1, pageCount))
    return {
      total,
      currentPage,
      pageCount,
      fromRecord: (currentPage - 1) * size + 1,
      toRecord: Math.min(currentPage * size, total),
    }
  }

  onLoad(...args: Foreign[]): void {
    if (isLegacy) this.cursor = args[2]?.params?.[paramNames(this).start] ?? 0
    const page = this.getPageData()
    // The last page may have gone since it was asked for.
    if (!isLegacy && page.pageCount > 0 && page.currentPage > page.pageCount)
      return void this.store.loadPage(page.pageCount)
    this.updateBarInfo()
    if (this.rendered) this.fireEvent('change', this, page)
  }

  updateBarInfo(): void {
    const { currentPage, pageCount } = this.getPageData()
    const isEmpty = !isLegacy && !this.store?.getCount()
    const item = (id: string): Foreign => this.getComponent(id)
    item('afterTextItem')?.setText(Strings.format(this.afterPageText, isEmpty ? 0 : pageCount))
    item('inputItem')?.setDisabled(isEmpty)
    item('inputItem')?.setValue(isEmpty ? 0 : currentPage)
    for (const id of ['first', 'prev']) item(id)?.setDisabled(isEmpty || currentPage <= 1)
    for (const id of ['next', 'last']) item(id)?.setDisabled(isEmpty || currentPage >= pageCount)
    this.updateInfo()
  }

  updateInfo(): void {
    const count = this.store?.getCount() ?? 0
    const { total, fromRecord = this.cursor + 1, toRecord = this.cursor + count } = this.getPageData()
    this.getComponent('displayItem')?.setText(
      count ? Strings.format(this.displayMsg, fromRecord, toRecord, total) : this.emptyMsg,
    )
  }

  moveFirst(): boolean {
    return goTo(this, 1)
  }

  movePrevious(): boolean {
    const { currentPage } = this.getPageData()
    return currentPage > 1 && goTo(this, currentPage - 1)
  }

  moveNext(): boolean {
    const { currentPage, pageCount } = this.getPageData()
    return currentPage < pageCount && goTo(this, currentPage + 1)
  }

  moveLast(): boolean {
    return goTo(this, this.getPageData().pageCount)
  }

  doRefresh(): boolean {
    return goTo(this, this.getPageData().currentPage)
  }

  readPage(): number | false {
    return this.getComponent('inputItem')?.getValue() || false
  }

  changePage(page: number): void {
    goTo(this, page)
  }

  doLoad(start: number): void {
    const names = paramNames(this)
    const params = { [names.start]: start, [names.limit]: this.pageSize }
    if (this.fireEvent('beforechange', this, params)) this.store.load({ params })
  }
}

const paramNames = (toolbar: Options): Options => ({
  start: 'start',
  limit: 'limit',
  ...toolbar.store.paramNames,
  ...toolbar.paramNames,
})

/** The later names are there for the toolbar's own use, out of the sight of Ext 3's listeners. */
function legacyPageData(total: number, activePage: number, pages: number): Options {
  return Object.assign(Object.create({ currentPage: activePage, pageCount: pages }), { total, activePage, pages })
}

function goTo(toolbar: PagingToolbar, page: number): boolean {
  if (isLegacy) toolbar.doLoad((page - 1) * toolbar.pageSize)
  else if (toolbar.fireEvent('beforechange', toolbar, page)) toolbar.store.loadPage(page)
  else return false
  return true
}
