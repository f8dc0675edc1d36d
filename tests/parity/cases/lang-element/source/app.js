function square(spec) {
  return Ext.getBody().createChild(Ext.apply({ style: 'position: absolute; left: 400px; top: 20px; width: 50px; height: 40px' }, spec))
}

function traceHelpers() {
  var box = square({ html: ' <b>a</b> <i>b</i> c' })
  box.clean()
  trace('cleaned', box.dom.innerHTML)

  var proxy = box.createProxy('stand-in', null, true)
  trace('proxy', proxy.hasCls('stand-in'), proxy.dom.parentNode.tagName, proxy.isVisible(), proxy.show().getSize())
  proxy.destroy()

  box.setHtml('<div style="height: 30px; overflow: auto"><p style="height: 200px">a</p><p>b</p></div>')
  var pane = box.first().setScrollTop(30)
  var restore = box.cacheScrollValues()
  Ext.getBody().appendChild(box)
  var lost = pane.getScrollTop()
  restore()
  trace('scroll', lost, pane.getScrollTop())

  var lines = box.select('p')
  lines.replaceElement(0, square({ html: 'c' }), true)
  trace('replaced', lines.getCount(), lines.first().getHtml(), box.dom.textContent)
  box.destroy()
}

function tracePlacing() {
  var anchor = Ext.widget('component', { renderTo: Ext.getBody(), width: 30, height: 30 })
  var moved = square().alignTo(anchor, 'tl-br')
  trace('aligned to a component', moved.getOffsetsTo(anchor))
  anchor.destroy()

  moved.position('absolute', 3, 407, 8)
  moved.move('r', 5)
  moved.move('up', 2)
  var kept = moved.getPositioning()
  moved.clearPositioning().setPositioning(kept)
  trace('moved', moved.getXY(), kept, moved.translatePoints(100, 100))
  trace('constrained', moved.getConstrainVector(new Ext.util.Region(10, 440, 200, 0)), moved.getConstrainVector(Ext.getBody().getRegion().adjust(0, 900, 900, 0)))
  moved.setStyle({ padding: '3px', border: '1px solid', boxSizing: 'border-box' })
  trace('regions', moved.getViewRegion().getSize(), moved.getViewRegion().left)

  var frame = square({ style: 'height: 50px; overflow: auto; margin-top: 3000px', cn: [{ style: 'height: 200px' }, { style: 'height: 10px' }] })
  frame.last().scrollIntoView(frame)
  trace('scrolled', frame.getScrollTop(), window.scrollY)
  frame.scrollChildIntoView(frame.first())
  trace('scrolled back', frame.getScrollTop())
  Ext.destroy(frame, moved)
}

function mouse(node, type) {
  node.dispatchEvent(new PointerEvent('pointer' + type, { bubbles: true, pointerType: 'mouse' }))
  node.dispatchEvent(new MouseEvent('mouse' + type, { bubbles: true }))
}

function traceListening() {
  var outer = square({ cn: {} })
  var inner = outer.first()
  var heard = []
  function listener(name, result) {
    return function () {
      heard.push(name)
      return result
    }
  }
  outer.on('click', listener('outer'))
  inner.on('click', listener('vetoes', false))
  inner.on('click', listener('never'))
  inner.on('click', listener('urgent'), null, { priority: 1 })
  inner.dom.click()
  trace('heard', heard)

  outer.addClsOnClick('down')
  mouse(outer.dom, 'down')
  var wasDown = outer.hasCls('down')
  mouse(document.body, 'up')
  trace('released elsewhere', wasDown, outer.hasCls('down'))

  inner.getData().note = 'kept'
  trace('data', inner.getData().note)
  inner.replaceWith({ tag: 'p', id: 'successor' })
  trace('replaced', Ext.get('successor') === inner)
  outer.destroy()
}

/** Plays effects in a row on one element, and then calls `done`. */
function traceEffects(done) {
  var moving = square()
  function then(name) {
    return { duration: 30, callback: Ext.Function.bind(trace, null, ['effect', name]) }
  }
  moving.fadeOut(then('out')).fadeIn(then('in')).setWidth(70, then('width'))
  moving.setXY([500, 30], then('place'))
  trace('queued', moving.getWidth())
  moving.animate({
    duration: 30,
    height: 60,
    listeners: {
      afteranimate: {
        delay: 50,
        fn: function () {
          trace('after the effects', moving.isVisible(), moving.getSize(), moving.getXY(), !!moving.getActiveAnimation())
          done()
        },
      },
    },
  })
}

Ext.application({
  name: 'App',
  launch: function () {
    tracePlacing()
    traceHelpers()
    traceListening()

    var list = Ext.DomHelper.append(
      Ext.getBody(),
      {
        tag: 'ul',
        id: 'list',
        style: { width: '200px', padding: '5px', margin: '10px', boxSizing: 'border-box' },
        children: [
          { tag: 'li', cls: 'item first', 'data-id': 1, html: 'One' },
          { tag: 'li', cls: 'item', 'data-id': 2, cn: { tag: 'b', html: 'Two' } },
        ],
      },
      true,
    )
    trace('same', Ext.get('list') === list, Ext.get(list.dom) === list, Ext.get('missing'), Ext.fly('missing'))
    trace('ids', Ext.fly(list.dom.firstChild).dom.id, list.first().dom.id.replace(/\d+/, ''), Ext.getDom(list).id)

    var bold = list.down('b')
    trace('up', bold.up('ul') === list, bold.parent().getAttribute('data-id'), bold.findParent('.item', 1))
    trace('down', list.child('b'), list.child('li') === list.first(), list.last().prev().getHtml(), list.contains(bold))
    trace('query', Ext.query('#list li').length, list.query('li[data-id="2"]').length, Ext.DomQuery.is(bold.dom, 'b'))
    trace('dialect', Ext.DomQuery.selectValue('li:first', list.dom), Ext.DomQuery.select('li:contains(Two)').length)
    list.set({ lang: 'a:first/#1' })
    trace('quoted', Ext.query('ul[lang="a:first/#1"]').length)

    list.addCls(['a', 'b']).removeCls('a').toggleCls('c').replaceCls('b', 'd e')
    list.setStyle({ color: 'red', 'font-size': '20px' }).setHeight(80).set({ title: 'A list' })
    trace('style', list.dom.className, list.getStyle('color'), list.getStyle('fontSize'), list.dom.title)
    trace('box', list.getSize(), list.getWidth(true), list.getPadding('lr'), list.getMargin('t'))
    trace('hidden', list.hide().isVisible(), list.getWidth(), list.show().isVisible())
    trace('shown again', list.setDisplayed(false).show().isVisible())
    trace('hidden by offsets', list.setVisibilityMode(Ext.Element.OFFSETS).hide().getWidth(), list.isVisible(), list.show().isVisible())

    var three = list.createChild({ tag: 'li', cls: 'item', html: 'Three' })
    list.insertFirst({ tag: 'li', html: 'Zero' })
    three.insertSibling({ tag: 'li', html: 'Four' }, 'after').wrap({ tag: 'div', cls: 'wrapper' })
    three.destroy()
    var items = list.select('.item').addCls('seen')
    items.each(function (item, all, index) {
      trace('each', item.dom.className, index)
    })
    trace('changed', list.dom.textContent, items.getCount(), list.query('.wrapper > li').length)

    var card = Ext.widget('component', { id: 'card', renderTo: Ext.getBody(), html: '<i class="old">Old</i>' })
    var face = Ext.get('card')
    trace('component', face.component === card, face.first().dom.className, face.child('i').parent() === face)
    face.setHtml('Plain')
    trace('written to the element', face.getHtml())
    card.setHtml('<u>New</u>')
    trace('written to the component', face.getHtml())

    var panel = Ext.getBody().createChild({ style: 'height: 80px', html: 'Covered' })
    panel.mask('Working')
    trace('masked', panel.isMasked())

    list.on('click', function (event, target) {
      trace('delegated', target.tagName, event.getTarget().tagName, event.getTarget('li').className, this === list)
      panel.unmask()
      event.stopEvent()
    }, null, { delegate: '.item' })
    Ext.getDoc().on('click', function (event) {
      trace('document', event.type, event.target.tagName, event.within(list))
    })

    var input = Ext.getBody().createChild({ tag: 'input', name: 'note' })
    new Ext.util.KeyMap({
      target: input,
      binding: [{ key: 'a', ctrl: false, fn: Ext.Function.bind(trace, null, ['plain a']) }],
    })
    new Ext.util.KeyNav({
      target: input,
      tab: function (event) {
        trace('tab', event.getKey() === event.TAB, event.isSpecialKey(), input.getValue())
        return true
      },
    })
    var button = Ext.getBody().createChild({ tag: 'button', html: 'Finish' })
    button.on('tap', function () {
      panel.fadeOut({ duration: 50, callback: Ext.Function.bind(traceEffects, null, [Ext.Function.pass(trace, 'done')]) })
    })
  },
})
